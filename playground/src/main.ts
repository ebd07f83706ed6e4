import { Address } from './address';
import { button, byId, element, fill } from './dom';
import { Pane } from './editor/pane';
import { DiagramPanel } from './panels/diagram';
import { keywordsPanel } from './panels/keywords';
import { type Preset, presets } from './presets';
import { Results } from './results';
import type { State } from './state';
import { Tabs } from './tabs';
import { Toolbar } from './toolbar';

const TYPING_PAUSE_MS = 150;
const CONFIRMATION_MS = 2000;

const panes = { schema: new Pane(byId('schema'), 'Schema', onEdit), data: new Pane(byId('data'), 'Data', onEdit) };
const toolbar = new Toolbar(onEdit, choosePreset);
const tabs = new Tabs(byId('tabs'), byId('results'), showAndRecord);
const results = new Results(panes, tabs);
const diagram = new DiagramPanel(tabs.parts.diagram.panel);
const address = new Address(notify);
const share = byId('share');
let pendingEdit: number | undefined;

function currentState(): State {
  return { schema: panes.schema.editor.source, data: panes.data.editor.source, ...toolbar.options, tab: tabs.current };
}

function notify(message: string): void {
  const notice = byId('notice');
  const dismiss = button({ class: 'plain' }, () => fill(notice), 'Dismiss');
  fill(notice, element('p', {}, message), dismiss);
}

function showDiagram(): void {
  if (tabs.current === 'diagram') diagram.show(currentState());
}

function showAndRecord(): void {
  showDiagram();
  address.write(currentState());
}

function onEdit(): void {
  results.expire();
  clearTimeout(pendingEdit);
  pendingEdit = window.setTimeout(() => {
    results.update(currentState());
    showAndRecord();
  }, TYPING_PAUSE_MS);
}

function open(state: State): void {
  panes.schema.editor.source = state.schema;
  panes.data.editor.source = state.data;
  toolbar.options = state;
  toolbar.showPreset(presets.find((preset) => preset.state.schema.text === state.schema.text));
  tabs.select(state.tab);
  // This is no edit, so the address stays: a link that could not be read is still there to be mended.
  clearTimeout(pendingEdit);
  results.update(currentState());
  showDiagram();
}

function choosePreset({ state }: Preset): void {
  fill(byId('notice'));
  address.write(currentState());
  address.write(state, 'pushState');
  open(state);
}

async function openAddress(): Promise<void> {
  clearTimeout(pendingEdit);
  fill(byId('notice'));
  open((await address.read()) ?? presets[0].state);
}

async function copyLink(): Promise<void> {
  const link = await address.write(currentState());
  if (!link) return;
  try {
    await navigator.clipboard.writeText(link);
    fill(share, 'Copied');
    setTimeout(() => fill(share, 'Copy link'), CONFIRMATION_MS);
  } catch {
    notify('The browser keeps the clipboard closed. Copy the link from the address bar.');
  }
}

fill(tabs.parts.keywords.panel, ...keywordsPanel());
share.addEventListener('click', copyLink);
addEventListener('hashchange', openAddress);
await openAddress();
