import { button, element } from './dom';
import { keysOf, TABS, type Tab } from './state';

const NAMES = keysOf(TABS);

function createTab(name: Tab, onClick: () => void) {
  const count = element('span', { class: 'count' });
  const [tabId, panelId] = [`${name}-tab`, `${name}-panel`];
  return {
    count,
    tab: button({ id: tabId, role: 'tab', 'aria-controls': panelId }, onClick, TABS[name], count),
    panel: element('div', { id: panelId, role: 'tabpanel', tabindex: '0', 'aria-labelledby': tabId }),
  };
}

/** The tabs are one stop for the Tab key; the arrows, Home and End move among them. */
export class Tabs {
  current: Tab = 'errors';
  readonly parts: Readonly<Record<Tab, ReturnType<typeof createTab>>>;

  constructor(list: HTMLElement, panels: HTMLElement, onChoice: () => void) {
    const choose = (name: Tab) => {
      this.select(name);
      this.parts[name].tab.focus();
      onChoice();
    };
    const entries = NAMES.map((name) => [name, createTab(name, () => choose(name))]);
    this.parts = Object.fromEntries(entries);
    for (const { tab, panel } of Object.values(this.parts)) {
      list.append(tab);
      panels.append(panel);
    }
    list.addEventListener('keydown', (event) => {
      const at = NAMES.indexOf(this.current);
      const target = { ArrowLeft: at - 1, ArrowRight: (at + 1) % NAMES.length, Home: 0, End: -1 }[event.key];
      if (target === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      choose(NAMES.at(target) as Tab);
    });
  }

  select(name: Tab): void {
    this.current = name;
    for (const [other, { tab, panel }] of Object.entries(this.parts)) {
      tab.ariaSelected = String(other === name);
      tab.tabIndex = other === name ? 0 : -1;
      panel.hidden = other !== name;
    }
  }
}
