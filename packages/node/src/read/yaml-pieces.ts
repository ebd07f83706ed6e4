import { Composer, CST, type Document, isCollection, isPair, type ParsedNode } from 'yaml';

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

/** The library composes by recursion, and runs out of stack at about three times this depth. */
const PIECE_DEPTH = 250;

/** Repeated keys, merge keys and aliases are the converter's business. With no tags beyond JSON's, dates stay text. */
const OPTIONS = { schema: 'core', resolveKnownTags: false, merge: false, uniqueKeys: false } as const;

/** The collections at each multiple of a depth, innermost first. Keys stay whole. */
function cutsIn({ value }: CST.Document, pieceDepth: number): Collection[] {
  const cuts: Collection[][] = [];
  for (let [level, depth] = [[value].filter(CST.isCollection), 0]; level.length > 0; depth++) {
    if (depth > 0 && depth % pieceDepth === 0) cuts.unshift(level);
    level = level.flatMap(({ items }) => items.map((item) => item.value).filter(CST.isCollection));
  }
  return cuts.flat();
}

/** The directives give the tag handles. Their warnings are left to the whole document. */
function composeAlone(value: Collection, directives: readonly CST.Directive[]): Document.Parsed {
  const { offset, indent } = value;
  const start: CST.SourceToken[] = [
    { type: 'doc-start', source: '', offset, indent },
    { type: 'newline', source: '', offset, indent },
  ];
  const tokens: CST.Token[] = [...directives, { type: 'document', offset, start, value }];
  const [piece] = [...new Composer(OPTIONS).compose(tokens)] as [Document.Parsed];
  piece.warnings = piece.warnings.filter(({ code }) => code !== 'BAD_DIRECTIVE');
  return piece;
}

/** Empties a collection. One without brackets gets a line break at its end, so that it ends where it did. */
function hollowOut(collection: Collection, end: number): void {
  const lineBreak = { type: 'newline', source: '\n', offset: end - 1, indent: collection.indent } as const;
  collection.items = collection.type === 'flow-collection' ? [] : [{ start: [lineBreak] }];
}

/** Puts each piece, which is known by its offset, in the place of its hollow. */
function assemble(document: Document.Parsed, pieces: ReadonlyMap<number, Document.Parsed>): void {
  for (const pending: (ParsedNode | null)[] = [document.contents]; pending.length > 0; ) {
    const node = pending.pop();
    if (!node || !isCollection(node)) continue;
    const piece = node.items.length === 0 ? pieces.get(node.range[0]) : undefined;
    if (piece && isCollection(piece.contents)) {
      Object.assign(node, { items: piece.contents.items, range: piece.contents.range });
      for (const error of piece.errors) document.errors.push(error);
      for (const warning of piece.warnings) document.warnings.push(warning);
    }
    for (const item of node.items) pending.push(isPair(item) ? item.value : item);
  }
  for (const list of [document.errors, document.warnings]) list.sort((a, b) => a.pos[0] - b.pos[0]);
}

/** Composes the documents of a file. Those that are too deep for the library are composed in pieces. */
export function composeInPieces(tokens: Iterable<CST.Token>, end: number, pieceDepth = PIECE_DEPTH): Document.Parsed[] {
  const pieces = new Map<number, Document.Parsed>();

  function* shallowTokens(): Generator<CST.Token> {
    let directives: CST.Directive[] = [];
    for (const token of tokens) {
      if (token.type === 'directive') directives.push(token);
      if (token.type === 'document') {
        for (const collection of cutsIn(token, pieceDepth)) {
          const piece = composeAlone(collection, directives);
          pieces.set(collection.offset, piece);
          hollowOut(collection, piece.range[1]);
        }
        directives = [];
      }
      yield token;
    }
  }

  const documents = [...new Composer(OPTIONS).compose(shallowTokens(), true, end)];
  if (pieces.size > 0) for (const document of documents) assemble(document, pieces);
  return documents;
}
