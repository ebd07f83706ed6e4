// A phrase of the user's, as a standalone module has it: a table of texts with gaps.

/** Null stands for any text or number, and a list for one with so many items, or with three or more. */
export type Argument = null | undefined | boolean | number | string | readonly [length: number];

/** A text, an argument by its position, or of a list its first or last item, or those between them with a separator. */
export type Piece = string | readonly [position: number, part?: 0 | -1 | string];

/** The first row whose arguments fit gives the text. */
export type PhraseTable = readonly (readonly [readonly Argument[], readonly Piece[]])[];

function fitsArgument(wanted: Argument, given: unknown): boolean {
  if (Array.isArray(wanted)) return wanted[0] === Math.min((given as unknown[]).length, 3);
  return wanted === null ? given !== undefined : wanted === given;
}

function filledPiece([position, part]: Exclude<Piece, string>, given: readonly unknown[]): unknown {
  const items = given[position] as string[];
  return part === undefined ? items : typeof part === 'string' ? items.slice(1, -1).join(part) : items.at(part);
}

/** The advice on a format counts as three arguments. */
function flatArguments(given: readonly unknown[]): unknown[] {
  return given.flatMap((argument) => {
    const { reason, example } = Object(argument);
    return typeof argument === 'object' && !Array.isArray(argument)
      ? [reason?.code, reason?.text, example]
      : [argument];
  });
}

export function phraseFrom(table: PhraseTable): (...given: unknown[]) => string | undefined {
  return (...nested) => {
    const given = flatArguments(nested);
    const [, pieces] = table.find(([wanted]) => wanted.every((each, at) => fitsArgument(each, given[at]))) ?? [];
    return pieces?.map((piece) => (typeof piece === 'string' ? piece : filledPiece(piece, given))).join('');
  };
}
