// RFC 5892, appendix A.1 and A.2: where a label may have a zero-width joiner or non-joiner.
// JavaScript has no escape for Joining_Type. These ranges follow Unicode 17, for the letters that a label may have.
import { hasLetter, hasNonspacingMark } from './unicode.js';

const NON_JOINER = '\u200c';
const JOINER = '\u200d';

/** Joining_Type D, L or R. */
const JOINING =
  /[\u0620\u0622-\u0673\u0679-\u06d5\u06ee-\u077f\u07ca-\u07ea\u0840-\u0860\u0862-\u0865\u0867-\u0882\u0886\u0889-\u08ac\u08ae-\u08c8\u1820-\u1878\u1887-\u18aa\ua840-\ua872\u{10ac0}-\u{10ac5}\u{10ac7}-\u{10aca}\u{10acd}-\u{10ae1}\u{10ae4}\u{10b80}-\u{10b91}\u{10d00}-\u{10d23}\u{10ec2}-\u{10ec4}\u{10ec6}\u{10ec7}\u{10f30}-\u{10f44}\u{10f70}-\u{10fb0}\u{10fb2}-\u{10fb6}\u{10fb8}-\u{10fbf}\u{10fc1}-\u{10fc4}\u{1e922}-\u{1e943}]/u;
/** Of those, type R. */
const JOINS_ONLY_PREVIOUS =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0673\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06ef\u0710\u0715-\u0719\u071e\u0728\u072a\u072c\u072f-\u074d\u0759-\u075b\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u0840\u0846\u0847\u0849\u0854\u0856-\u0858\u0867\u0869-\u0882\u088e\u08aa-\u08ae\u08b1\u08b2\u08b9\u{10ac5}-\u{10aca}\u{10ace}-\u{10ad2}\u{10add}\u{10ae1}-\u{10ae4}\u{10b81}\u{10b83}-\u{10b85}\u{10b89}\u{10b8c}\u{10b8e}\u{10b8f}\u{10b91}\u{10d22}\u{10ec2}\u{10f33}\u{10f74}\u{10f75}\u{10fb4}-\u{10fb6}\u{10fb9}\u{10fba}\u{10fbd}\u{10fc2}\u{10fc3}]/u;
/** Of those, type L. */
const JOINS_ONLY_NEXT = /[\ua872\u{10acd}\u{10ad7}\u{10d00}]/u;

/** Normalization sorts marks by combining class, so it shows whether the class of `first` is the higher. */
function sortsAfter(first: string, second: string): boolean {
  return first !== second && (first + second).normalize('NFD') === second + first;
}

/** Combining class 9, found between a mark of class 8 and one of class 10. */
function isVirama(character: string): boolean {
  return sortsAfter(character, '\u3099') && sortsAfter('\u05b0', character);
}

/** Joining_Type T. */
const isTransparent = (character: string): boolean => hasNonspacingMark(character) || character === '\u{1e94b}';

/** Whether the first of `characters` that is not transparent is a letter that joins, and not just on its far side. */
function joins(characters: string[], farSideOnly: RegExp): boolean {
  const nearest = characters.find((character) => !isTransparent(character)) ?? '';
  return hasLetter(nearest) && JOINING.test(nearest) && !farSideOnly.test(nearest);
}

export function hasJoinersInContext(label: string): boolean {
  return [...label].every((character, index, characters) => {
    if (character !== NON_JOINER && character !== JOINER) return true;
    if (index > 0 && isVirama(characters[index - 1] as string)) return true;
    return (
      character === NON_JOINER &&
      joins(characters.slice(0, index).reverse(), JOINS_ONLY_PREVIOUS) &&
      joins(characters.slice(index + 1), JOINS_ONLY_NEXT)
    );
  });
}
