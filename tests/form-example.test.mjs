// Builds the form of docs/ahead-of-time.md from the blocks of that page, and fills it in under its own policy.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inFolder, run, serve, textOf } from '../packages/cli/test/run';
import { describeWithChromium } from '../playground/test/browser';
import { root } from '../scripts/workspace.mjs';

const [, section] = readFileSync(join(root, 'docs/ahead-of-time.md'), 'utf8').split(/^## A form .*/m);
const block = (language) => new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\``, 'ms').exec(section)[1];

describeWithChromium('the form in the manual', (browser) => {
  test('shows errors and sends data, with no violation of its policy', async () => {
    inFolder({ 'signup.schema.json': block('json') });
    expect(await run(block('sh').replace('polyschema ', ''))).toMatchObject({ status: 0, stderr: '' });
    const policy = block('http').replace('Content-Security-Policy: ', '');
    const as = (type, text) => (response) =>
      response.writeHead(200, { 'content-type': `text/${type}`, 'content-security-policy': policy }).end(text);
    const { url } = await serve({
      '/': as('html', block('html')),
      '/form.mjs': as('javascript', block('javascript')),
      '/signup.mjs': as('javascript', textOf('signup.mjs')),
      '/signup': as('plain', ''),
    });
    const page = await browser().newPage();
    await page.addInitScript(() => {
      window.violations = [];
      document.addEventListener('securitypolicyviolation', ({ blockedURI }) => window.violations.push(blockedURI));
    });
    await page.goto(url);
    await page.fill('[name=email]', 'ann.example.com');
    await page.fill('[name=plan]', 'taem');
    await page.fill('[name=password]', 'hunter2');
    // More often than would make a live validator try `eval`.
    await page.evaluate(() => Array.from({ length: 300 }, () => document.forms[0].requestSubmit()));
    expect(await page.locator('li').allTextContents()).toEqual(block('text').split('\n'));

    await page.fill('[name=name]', 'Ann');
    await page.fill('[name=email]', 'ann@example.com');
    await page.fill('[name=age]', '36');
    await page.fill('[name=plan]', '');
    await page.fill('[name=password]', 'correct horse');
    const [request] = await Promise.all([page.waitForRequest('**/signup'), page.click('button')]);
    expect(request.postDataJSON()).toEqual({
      name: 'Ann',
      email: 'ann@example.com',
      age: 36,
      password: 'correct horse',
      plan: 'free',
    });

    // Violations come in order, so one that is provoked shows that there was none before.
    await page.evaluate(() => document.body.append(Object.assign(new Image(), { src: 'data:,' })));
    await expect.poll(() => page.evaluate(() => window.violations), { timeout: 30_000 }).toEqual(['data']);
  });
});
