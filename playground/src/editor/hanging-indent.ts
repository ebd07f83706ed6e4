import { Decoration, EditorView } from '@codemirror/view';

const HANG = 2;
/** Deeper lines would have no room left on a narrow screen. */
const MAX_INDENT = 16;

function hanging(text: string): Decoration {
  const columns = Math.min(text.length - text.trimStart().length, MAX_INDENT) + HANG;
  return Decoration.line({ attributes: { style: `padding-left: ${columns + 1}ch; text-indent: -${columns}ch` } });
}

/** Wraps long lines and indents their rest, which at the margin would look like another level of the document. */
export const hangingIndent = [
  EditorView.lineWrapping,
  EditorView.decorations.of(({ state, viewport }) => {
    const [first, last] = [state.doc.lineAt(viewport.from).number, state.doc.lineAt(viewport.to).number];
    const lines = Array.from({ length: last - first + 1 }, (_, index) => state.doc.line(first + index));
    return Decoration.set(lines.map(({ text, from }) => hanging(text).range(from)));
  }),
];
