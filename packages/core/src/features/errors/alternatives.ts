// The message of a choice in which no branch is likelier than another.

import type { IssueOf } from '../../kernel/values/issue';
import type { Fault } from './fault';
import { MOST_CAUSES } from './meant-branch';
import { withActual } from './shown';
import { previewOfPattern, previews } from './step-traits';
import type { Wording } from './wording';

const MOST_ALTERNATIVES = 4;
const MOST_PATTERNS = 8;
const MOST_REASONS = 3;
const MOST_NESTED_CHOICES = 3;
const LONGEST_REASON = 160;

type Faults = readonly Fault[];

/** What one way out asks for. */
interface Demands {
  readonly missing: readonly unknown[];
  readonly others: Faults;
}

/** Ways out that share a text. */
interface Group {
  readonly names: unknown[];
  /** Whether any one of the names would do. */
  readonly isShared: boolean;
  readonly reasons: readonly string[];
  /** Whether its text is one simple message, which is short enough by itself. */
  readonly isSimple: boolean;
}

export function reasonOf(cause: Fault, base: string, wording: Wording): string {
  const message = wording.messageOf(cause);
  return cause.instanceLocation === base ? message : `${cause.instanceLocation.slice(base.length)} ${message}`;
}

/** Whether a fault is about the choice's own value, and has no words of the user's that joining it would lose. */
function isJoinable(fault: Fault, choice: Fault, wording: Wording): boolean {
  const { at, code, instanceLocation } = fault;
  return instanceLocation === choice.instanceLocation && at.kind !== 'call' && !wording.isReplaced(code);
}

function isUnconditioned({ at: { route } }: Fault, choice: Fault): boolean {
  return !route.hasMessages && route.condition === choice.at.route.condition;
}

/** The faults of each branch. A failed choice inside a branch gives a way out for each of its own. */
function waysOut(choice: Fault, wording: Wording, levels = MOST_NESTED_CHOICES): Faults[] {
  const ways: Faults[] = [];
  for (const faults of choice.alternatives ?? []) {
    const isOpened = (fault: Fault) =>
      fault.alternatives?.length && isJoinable(fault, choice, wording) && isUnconditioned(fault, choice);
    const inner = levels > 0 && ways.length < MOST_CAUSES ? faults.find(isOpened) : undefined;
    if (!inner) ways.push(faults);
    else
      for (const way of waysOut(inner, wording, levels - 1))
        ways.push(faults.length === 1 ? way : faults.flatMap((fault) => (fault === inner ? way : fault)));
  }
  return ways;
}

function demandsOf(faults: Faults, choice: Fault, wording: Wording): Demands {
  const missing: unknown[] = [];
  const others: Fault[] = [];
  for (const fault of faults) {
    const isMissing =
      fault.code === 'missing-property' && !fault.template.details && isJoinable(fault, choice, wording);
    if (!isMissing) others.push(fault);
    else if (!missing.includes(fault.expected)) missing.push(fault.expected);
  }
  return { missing, others };
}

function mustHave(names: readonly unknown[], conjunction: 'and' | 'or', { phrases }: Wording): string {
  return phrases.must('have', phrases.properties(previews([...new Set(names)], phrases), conjunction));
}

/** Ways out that differ only in the one member that they miss share a group. */
function groupsOf(all: readonly Demands[], base: string, areMany: boolean, wording: Wording): Group[] {
  const groups: Group[] = [];
  for (const { missing, others } of all) {
    const reasons = others.slice(0, MOST_REASONS).map((fault) => reasonOf(fault, base, wording));
    if (others.length > MOST_REASONS) reasons.push(wording.phrases.errorsCut());
    const isShared = missing.length === 1 && (areMany || reasons.length > 0);
    const isAlike = (other: Group) =>
      other.isShared &&
      other.reasons.length === reasons.length &&
      other.reasons.every((reason, index) => reason === reasons[index]);
    const earlier = isShared ? groups.find(isAlike) : undefined;
    const isSimple = missing.length === 0 && others.length === 1 && !others[0]?.causes;
    if (earlier) earlier.names.push(missing[0]);
    else groups.push({ names: [...missing], isShared, reasons, isSimple });
  }
  return groups;
}

function textOf({ names, isShared, reasons }: Group, wording: Wording): string {
  const demands = names.length > 0 ? [mustHave(names, isShared ? 'or' : 'and', wording), ...reasons] : reasons;
  return wording.phrases.list(demands, 'and');
}

export function noneMatched({ expected, actual }: IssueOf<'none-matched'>, choice: Fault, wording: Wording): string {
  const { phrases } = wording;
  if (expected) {
    const kinds = previews(expected.values, phrases);
    for (const type of expected.types) kinds.push(phrases.typeName(type));
    return withActual(phrases.must('be', phrases.list(kinds, 'or')), 'be', actual, phrases);
  }
  const ways = waysOut(choice, wording);
  const areAll = (code: string) =>
    ways.every((faults) => {
      const fault = faults.length === 1 ? (faults[0] as Fault) : undefined;
      return (
        fault?.code === code &&
        !fault.template.details &&
        isJoinable(fault, choice, wording) &&
        isUnconditioned(fault, choice)
      );
    });
  const wanted = () => ways.map(([fault]) => fault?.expected as string);
  // Spelt out one by one, these would be nested or cut.
  const areMany = ways.length > Math.min(choice.alternatives?.length ?? 0, MOST_ALTERNATIVES);
  if (areMany && areAll('missing-property')) return mustHave(wanted(), 'or', wording);
  if (ways.length > 2 && ways.length <= MOST_PATTERNS && areAll('pattern-mismatch')) {
    const patterns = phrases.list(
      [...new Set(wanted())].map((source) => previewOfPattern({ source })),
      'or',
    );
    return withActual(phrases.must('match', phrases.pattern(patterns)), 'be', actual, phrases);
  }
  const tried = ways.slice(0, MOST_CAUSES).map((faults) => demandsOf(faults, choice, wording));
  const texts: string[] = [];
  const shown: string[] = [];
  for (const group of groupsOf(tried, choice.instanceLocation, areMany, wording)) {
    const text = textOf(group, wording);
    if (texts.includes(text)) continue;
    texts.push(text);
    // A group is not left out for the names that it has gathered.
    const { length } = group.isShared ? group.reasons.join() : text;
    if (shown.length < MOST_ALTERNATIVES && (group.isSimple || length < LONGEST_REASON)) shown.push(text);
  }
  return phrases.noneMatched(shown, texts.length - shown.length + ways.length - tried.length);
}
