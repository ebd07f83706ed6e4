import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

// The colours are the page's variables, so the editors follow it into the dark.
const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--code-key)' },
  { tag: [tags.string, tags.content], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.labelName, tags.typeName], color: 'var(--code-literal)' },
  { tag: [tags.comment, tags.meta, tags.punctuation], color: 'var(--muted)' },
]);

const marked = (colour: string) => ({
  backgroundImage: 'none',
  backgroundColor: `var(--${colour}-wash)`,
  textDecoration: `underline wavy var(--${colour}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

const layout = EditorView.theme({
  '&': { height: '100%', maxHeight: 'var(--editor-max-height, none)', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text)' },
  '.cm-foldGutter .cm-gutterElement': { lineHeight: '1.1', paddingLeft: '2px' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '24px', paddingLeft: '0' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: 'var(--hover)' },
  '.cm-foldPlaceholder': { background: 'var(--hover)', borderColor: 'var(--line)', color: 'var(--muted)' },
  '.cm-lintRange-error': marked('bad'),
  '.cm-lintRange-warning': marked('warn'),
  '.cm-gutter-lint': { width: '18px' },
  '.cm-lint-marker': { content: 'normal', width: '7px', height: '7px', margin: '0.35em 0 0 5px', borderRadius: '50%' },
  '.cm-lint-marker-error': { background: 'var(--bad)' },
  '.cm-lint-marker-warning': { background: 'var(--warn)' },
  '.cm-tooltip': {
    maxWidth: 'min(36rem, 90vw)',
    overflow: 'hidden',
    background: 'var(--surface)',
    border: '1px solid var(--line)',
    borderRadius: '6px',
    boxShadow: '0 4px 16px #0003',
  },
  '.cm-diagnostic': { padding: '6px 10px' },
  '.cm-diagnostic-error': { borderLeft: '4px solid var(--bad)' },
  '.cm-diagnostic-warning': { borderLeft: '4px solid var(--warn)' },
});

export const theme = [layout, syntaxHighlighting(colours)];
