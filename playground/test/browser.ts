// Builds and serves the playground, and opens it in Chromium. Tests wait for states, never for a length of time.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { isQuickRun } from '../../tests/quick.mjs';
import { bundle } from '../scripts/bundle.mjs';
import { serve } from '../scripts/serve.mjs';
import { Playground } from './playground';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
const MISSING = 'No Chromium was found: put one on the PATH, or name it in the variable CHROMIUM.';

/** Gives `define` a function that gives the browser, once the tests run. */
export function describeWithChromium(title, define) {
  if (!executablePath && !isQuickRun) {
    if (process.env.POLYSCHEMA_BROWSER === 'required') return test(title, () => expect.fail(MISSING));
    process.stderr.write(`The browser tests are skipped. ${MISSING}\n`);
  }
  describe.skipIf(!executablePath)(title, { tags: 'slow' }, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
    });
    afterAll(() => browser?.close());
    define(() => browser);
  });
}

/** Gives `define` a function that opens the page. Each test fails if its page breaks the policy, throws or calls out. */
export function describeInBrowser(title, define) {
  describeWithChromium(title, (browser) => {
    let site: Awaited<ReturnType<typeof serve>>;

    beforeAll(async () => {
      const folder = mkdtempSync(join(tmpdir(), 'playground-'));
      site = await serve(await bundle(folder), 0);
      rmSync(folder, { recursive: true });
    });

    afterAll(() => void site?.server.close());

    define(async (fragment = '') => {
      const context = await browser().newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
      const playground = new Playground(await context.newPage());
      onTestFinished(async () => {
        await context.close();
        expect(playground.complaints).toEqual([]);
        expect(playground.requests.filter((url) => !url.replace(/^blob:/, '').startsWith(site.url))).toEqual([]);
      });
      await playground.open(site.url + fragment);
      return playground;
    });
  });
}
