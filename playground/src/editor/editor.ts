import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, foldGutter, foldKeymap, indentOnInput } from '@codemirror/language';
import { lintGutter, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Place, Problem } from '../analysis/report';
import type { Source } from '../state';
import { hangingIndent } from './hanging-indent';
import { overtyping } from './overtyping';
import { setSyntax, syntaxField } from './syntax';
import { theme } from './theme';

const editing = [
  syntaxField,
  history(),
  lintGutter(),
  lineNumbers(),
  foldGutter(),
  highlightActiveLine(),
  highlightSpecialChars(),
  bracketMatching(),
  closeBrackets(),
  indentOnInput(),
  hangingIndent,
  overtyping,
  // Tab is left unbound, so that it moves the focus on.
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    ...foldKeymap,
    { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
  ]),
  theme,
];

export class Editor {
  private readonly view: EditorView;

  constructor(host: HTMLElement, label: string, onChange: () => void) {
    this.view = new EditorView({
      // In a shadow root CodeMirror adopts its style sheets. Elsewhere it writes a <style>, which the policy forbids.
      parent: host.attachShadow({ mode: 'open' }),
      extensions: [
        editing,
        EditorView.contentAttributes.of({ 'aria-label': label }),
        EditorView.updateListener.of(({ docChanged, startState, state }) => {
          if (docChanged || startState.field(syntaxField) !== state.field(syntaxField)) onChange();
        }),
      ],
    });
  }

  get source(): Source {
    const { state } = this.view;
    return { text: state.doc.toString(), syntax: state.field(syntaxField) };
  }

  /** One step, which can be undone. */
  set source({ text, syntax }: Source) {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      effects: setSyntax.of(syntax),
      annotations: isolateHistory.of('full'),
    });
    this.mark([]);
  }

  mark(problems: readonly Problem[]): void {
    const diagnostics = problems.map(({ place: { span }, severity, message }) => ({
      from: span.start,
      to: span.end,
      severity,
      message,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  select({ span }: Place): void {
    // The text may have become shorter since the span was found.
    const { length } = this.view.state.doc;
    this.view.focus();
    this.view.dispatch({
      selection: { anchor: Math.min(span.end, length), head: Math.min(span.start, length) },
      scrollIntoView: true,
    });
  }
}
