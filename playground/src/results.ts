import type { Report } from './analysis/report';
import { byId, fill } from './dom';
import type { Pane } from './editor/pane';
import { annotationsPanel } from './panels/annotations';
import { draftsPanel } from './panels/drafts';
import { errorsPanel } from './panels/errors';
import { badge, type Reveal, type Setback, setbackNote, verdictBadge } from './panels/parts';
import { DRAFTS, type Draft, type Input, keysOf, type Side } from './state';
import type { Tabs } from './tabs';
import { TimedWorker } from './workers/timed-worker';

const ANALYSIS_SECONDS = 5;
const LIKELY_CAUSE = 'The usual cause is a `pattern` that backtracks without end, such as `^(a+)+$`.';
const PANELS = { errors: errorsPanel, annotations: annotationsPanel, drafts: draftsPanel };

/** Has the input analysed, and shows the report in the editors, the panels and the verdict. */
export class Results {
  private readonly worker = new TimedWorker<Input, Report>('analyse');
  private readonly section = byId('results');
  private readonly verdict = byId('verdict');
  /** The input whose report is wanted. */
  private current: Input | undefined;

  constructor(
    private readonly panes: Readonly<Record<Side, Pane>>,
    private readonly tabs: Tabs,
  ) {}

  /** The input has changed: a report that is under way would mark the wrong text. */
  expire(): void {
    this.current = undefined;
    this.section.ariaBusy = 'true';
  }

  update(input: Input, seconds = ANALYSIS_SECONDS): void {
    this.expire();
    this.current = input;
    this.worker.run(input, seconds, (outcome) => {
      if (input !== this.current) return;
      if (outcome.kind === 'done') this.showReport(outcome.result);
      else this.showSetback(outcome, input);
      this.section.ariaBusy = 'false';
    });
  }

  private showReport(report: Report): void {
    const reveal: Reveal = (place) => this.panes[place.side].editor.select(place);
    for (const name of keysOf(PANELS)) fill(this.tabs.parts[name].panel, ...PANELS[name](report, reveal));
    this.summarize(verdictBadge(report), report);
  }

  private showSetback(setback: Setback, input: Input): void {
    const retry = (seconds?: number) => this.update(input, seconds);
    for (const name of keysOf(PANELS)) fill(this.tabs.parts[name].panel, setbackNote(setback, LIKELY_CAUSE, retry));
    this.summarize(badge('warn', setback.kind === 'stopped' ? 'Stopped' : 'Failed'), {});
  }

  private summarize(verdict: HTMLElement, { problems = [], annotations = [], dialect = '' }: Partial<Report>): void {
    // A screen reader reads out every change of the verdict, so one that holds is left alone.
    if (this.verdict.textContent !== verdict.textContent) fill(this.verdict, verdict);
    fill(this.tabs.parts.errors.count, String(problems.length || ''));
    fill(this.tabs.parts.annotations.count, String(annotations.length || ''));
    fill(this.panes.schema.caption, dialect && `read as ${DRAFTS[dialect as Draft] ?? dialect}`);
    for (const side of keysOf(this.panes)) {
      this.panes[side].editor.mark(problems.filter(({ place }) => place.side === side));
    }
  }
}
