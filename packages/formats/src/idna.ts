// The rules of IDNA 2008 for labels in Unicode.
// JavaScript has no escape for Bidi_Class. Its ranges follow Unicode 17, for the code points that a label may have.
import { hasJoinersInContext } from './joiners.js';
import {
  hasKanaOrHan,
  hasNonspacingMark,
  hasStrayPunctuation,
  hasSymbolOrUnstable,
  startsWithMark,
} from './unicode.js';

/** The hyphen, the joiners, and the exceptions that are PVALID or CONTEXTO. */
const PERMITTED_BY_NAME = /[\xdf\u03c2\u06fd\u06fe\u0f0b\u3007\xb7\u0375\u05f3\u05f4\u30fb\u200c-\u200d-]/g;
/** The ignorable blocks and old Hangul jamo, then the exceptions that are DISALLOWED. */
const DISALLOWED_BY_NAME =
  /[\u20d0-\u20ff\u{1d100}-\u{1d24f}\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]|[\u302e-\u302f\u0640\u07fa\u3031-\u3035\u303b]/u;
const LEFT_TO_RIGHT_MARK = /\u0cbf|\u0cc6|\u{11a07}|\u{11a08}|\u{11c3f}/u;
const NEUTRAL = /[\xb7\u02b9\u02ba\u02c6-\u02cf\u02ec\u0375\u2e2f\u30fb\ua67f\ua717-\ua71f\ua788\u200c-\u200d-]/;

/** RFC 5892, sections 2 and 3: PVALID, CONTEXTJ or CONTEXTO. */
function hasOnlyPermittedCodePoints(label: string): boolean {
  return !DISALLOWED_BY_NAME.test(label) && !hasSymbolOrUnstable(label.replace(PERMITTED_BY_NAME, 'a'));
}

/** RFC 5892, appendix A.3 to A.9. */
function hasPunctuationAndDigitsInContext(label: string): boolean {
  return !(
    hasStrayPunctuation(label) ||
    (label.includes('\u30fb') && !hasKanaOrHan(label)) ||
    (/[\u0660-\u0669]/.test(label) && /[\u06f0-\u06f9]/.test(label))
  );
}

/** RFC 5891, sections 4.2.2 and 4.2.3, but for the bidi rule, which concerns the whole name. */
export function isULabel(label: string): boolean {
  return (
    label === label.normalize() &&
    !startsWithMark(label) &&
    !/^-|^..--|-$/u.test(label) &&
    hasOnlyPermittedCodePoints(label) &&
    hasPunctuationAndDigitsInContext(label) &&
    hasJoinersInContext(label)
  );
}

/** R stands for R and AL, A for AN, E for EN and N for the neutral classes. NSM, which no rule counts, is left out. */
function bidiClass(character: string): string {
  if (hasNonspacingMark(character) && !LEFT_TO_RIGHT_MARK.test(character)) return '';
  if (/[\d\u06f0-\u06f9]/.test(character)) return 'E';
  if (/[\u0660-\u0669\u{10d30}-\u{10d49}]/u.test(character)) return 'A';
  if (/[\u0590-\u08ff\ufe73\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(character)) return 'R';
  return NEUTRAL.test(character) ? 'N' : 'L';
}

/** RFC 5893, section 2. Once a name has right-to-left text, the rule binds all of its labels. */
export function satisfiesBidiRule(labels: string[]): boolean {
  const classes = labels.map((label) => [...label].map(bidiClass).join(''));
  return !/[RA]/.test(classes.join('')) || classes.every((label) => /^(?:L[LEN]*|R[REN]*|R[RAN]*)(?<!N)$/.test(label));
}
