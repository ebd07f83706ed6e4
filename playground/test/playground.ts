import { expect } from 'vitest';

const PATIENCE_MS = 90_000;

/** An expectation that is tried until it holds. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** The page, as a user sees it. */
export class Playground {
  requests = [];
  /** Uncaught errors, errors in the console, and breaches of the policy. */
  complaints = [];

  constructor(readonly page) {
    page.setDefaultTimeout(PATIENCE_MS);
    page.context().on('request', (request) => this.requests.push(request.url()));
    page.on('pageerror', (error) => this.complaints.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.complaints.push(message.text()));
  }

  async open(url) {
    await this.page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => console.error(`Breach of ${event.effectiveDirective}`)),
    );
    await this.page.goto(url);
    await this.settled();
  }

  settled() {
    return this.page.locator('#results[aria-busy=false]').waitFor();
  }

  editor(name) {
    return this.page.getByRole('textbox', { name });
  }

  async text(name) {
    return (await this.editor(name).locator('.cm-line').allTextContents()).join('\n');
  }

  /** Replaces an editor's text by pasting. */
  async write(name, text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.editor(name).focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.press('ControlOrMeta+v');
    await eventually(() => this.text(name)).toBe(text);
  }

  async marks(name) {
    await this.settled();
    return this.editor(name).locator('.cm-lintRange').allTextContents();
  }

  async verdict() {
    await this.settled();
    return this.page.getByRole('status').textContent();
  }

  press(name) {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  async switchSyntax(name, syntax) {
    const choice = (pressed) =>
      this.page.getByRole('group', { name: `${name} syntax` }).getByRole('button', { name: syntax, pressed });
    await choice(false).click();
    await choice(true).waitFor();
  }

  /** The panel that is shown, after choosing a tab if one is named. */
  async panel(tab?) {
    if (tab) await this.page.getByRole('tab', { name: tab }).click();
    await this.settled();
    return this.page.getByRole('tabpanel');
  }

  async rows(tab?) {
    const rows = (await this.panel(tab)).locator('tbody tr');
    const textsOf = async (row) => (await row.locator('th, td').allInnerTexts()).map((text) => text.trim());
    return Promise.all((await rows.all()).map(textsOf));
  }

  /** The name of what has the focus. */
  focused() {
    return this.page.evaluate(() => {
      const active = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
      return active.role === 'tabpanel' ? active.id : (active.ariaLabel ?? (active.id || active.textContent));
    });
  }
}
