import { button, element } from '../dom';
import { SYNTAXES, type Syntax } from '../state';
import type { Conversion } from '../workers/convert.worker';
import { TimedWorker } from '../workers/timed-worker';
import { Editor } from './editor';

const CONVERSION_SECONDS = 10;

/** An editor under a heading, with the switch between JSON and YAML. */
export class Pane {
  readonly editor: Editor;
  readonly caption = element('span', { class: 'caption' });
  private readonly converter = new TimedWorker<Conversion, string>('convert');

  constructor(section: HTMLElement, title: string, onChange: () => void) {
    const host = element('div', { class: 'editor' });
    const switches = SYNTAXES.map((syntax) =>
      button({ value: syntax }, () => this.switchTo(syntax), syntax.toUpperCase()),
    );
    const group = element('div', { class: 'segments', role: 'group', 'aria-label': `${title} syntax` }, ...switches);
    section.append(element('header', {}, element('h2', {}, title), this.caption, group), host);

    const showSyntax = () => {
      for (const choice of switches) choice.ariaPressed = String(choice.value === this.editor.source.syntax);
    };
    this.editor = new Editor(host, title, () => {
      showSyntax();
      onChange();
    });
    showSyntax();
  }

  private switchTo(syntax: Syntax): void {
    const source = this.editor.source;
    if (source.syntax === syntax) return;
    this.converter.run({ source, syntax }, CONVERSION_SECONDS, (outcome) => {
      // Text that does not convert stays as it is: it may be in the other syntax already. So does newer text.
      const { text } = this.editor.source;
      this.editor.source = { syntax, text: outcome.kind === 'done' && text === source.text ? outcome.result : text };
    });
  }
}
