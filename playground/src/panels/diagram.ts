import { button, element, fill } from '../dom';
import type { Input } from '../state';
import type { DiagramRequest } from '../workers/diagram.worker';
import { TimedWorker } from '../workers/timed-worker';
import { note, setbackNote } from './parts';

const DRAWING_SECONDS = 20;

/** Graphviz is large, so it has a worker of its own, which is loaded when the first diagram is asked for. */
export class DiagramPanel {
  private readonly worker = new TimedWorker<DiagramRequest, string>('diagram');
  /** The last request, as JSON. */
  private drawn = '';

  constructor(private readonly panel: HTMLElement) {
    fill(panel, note('Drawing…'));
  }

  show({ schema, draft, assertFormats, customKeywords }: Input): void {
    const request = { schema, draft, assertFormats, customKeywords };
    if (JSON.stringify(request) !== this.drawn) this.draw(request);
  }

  private draw(request: DiagramRequest, seconds = DRAWING_SECONDS): void {
    this.drawn = JSON.stringify(request);
    this.panel.ariaBusy = 'true';
    this.worker.run(request, seconds, (outcome) => {
      this.panel.ariaBusy = 'false';
      if (outcome.kind === 'done') return this.display(outcome.result);
      if (outcome.kind === 'failed') this.drawn = '';
      const retry = (longer?: number) => this.draw(request, longer);
      fill(this.panel, setbackNote(outcome, 'A large schema takes long to lay out.', retry));
    });
  }

  private display(svg: string): void {
    // As an image, nothing in the SVG can run or load.
    const url = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    const showZoom = () => {
      zoom.ariaPressed = String(this.panel.classList.contains('actual-size'));
    };
    const toggleZoom = () => {
      this.panel.classList.toggle('actual-size');
      showZoom();
    };
    const zoom = button({ class: 'plain' }, toggleZoom, 'Actual size');
    const download = element('a', { class: 'plain', href: url, download: 'schema.svg' }, 'Download SVG');
    showZoom();
    fill(
      this.panel,
      element('div', { class: 'actions' }, zoom, download),
      element('div', { class: 'canvas' }, element('img', { src: url, alt: 'Diagram of the schema' })),
    );
  }
}
