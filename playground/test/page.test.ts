import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toFragment } from '../src/link';
import { presets } from '../src/presets';
import { describeInBrowser } from './browser';
import { eventually } from './playground';
import { stateOf, VERSION_1 } from './states';

describeInBrowser('the playground', (open) => {
  const openWith = async (...state) => open(await toFragment(stateOf(...state)));
  const svgOf = async (image) => decodeURIComponent(await image.getAttribute('src'));

  test('marks errors as the user types, and takes the marks away', async () => {
    const app = await openWith({ items: { type: 'integer' } }, '[1]');
    expect(await app.verdict()).toBe('Valid');
    await app.editor('Data').press('End');
    await app.page.keyboard.press('ArrowLeft');
    await app.page.keyboard.type(', 2.5');
    await eventually(() => app.marks('Data')).toEqual(['2.5']);
    expect(await app.verdict()).toBe('Invalid: 1 error');
    await app.page.keyboard.press('F8');
    expect(await app.page.locator('.cm-diagnostic').textContent()).toMatch(/integer/);
    await app.page.keyboard.type('3');
    await eventually(() => app.verdict()).toBe('Valid');
    expect(await app.marks('Data')).toEqual([]);
  });

  test('takes edits across lines within the policy', async () => {
    const app = await open();
    await app.editor('Data').press('ArrowDown');
    for (const key of ['End', 'Delete', 'Enter', 'Backspace', 'Shift+ArrowDown', 'Shift+ArrowDown', 'x']) {
      await app.page.keyboard.press(key);
    }
    await eventually(() => app.verdict()).toBe('No verdict');
    await app.page.keyboard.press('ControlOrMeta+a');
    await app.page.keyboard.type('null');
    await eventually(() => app.marks('Data')).toEqual(['null']);
    await app.page.keyboard.press('ControlOrMeta+a');
    await app.page.keyboard.type('[');
    await eventually(() => app.marks('Data')).toEqual(['[null]']);
  });

  test('marks faults of the schema and of syntax', async () => {
    const app = await open();
    await app.write('Schema', '{ "minimum": "one" }');
    expect([await app.verdict(), await app.marks('Schema')]).toEqual(['Schema error', ['"one"']]);
    await app.write('Schema', '{}');
    await app.write('Data', '[1, oops]');
    expect([await app.verdict(), await app.marks('Schema')]).toEqual(['No verdict', []]);
    expect(await (await app.panel()).textContent()).toContain('line 1, column 5');
  });

  test('leads from an error to its value and to its keyword', async () => {
    const app = await open();
    const selection = (name) => app.editor(name).evaluate((editor) => String(editor.getRootNode().getSelection()));
    await app.press('/maker/email');
    await eventually(() => selection('Data')).toBe('"sales at example.com"');
    await app.press('#/properties/maker/properties/email/format');
    await eventually(() => selection('Schema')).toBe('"format"');
  });

  test('converts to YAML, marks errors in it, and undoes the conversion', async () => {
    const app = await open();
    const json = await app.text('Data');
    await app.switchSyntax('Data', 'YAML');
    expect(await app.text('Data')).toContain('name: Desk lamp\n');
    expect(await app.marks('Data')).toEqual(['-24.5', 'activ', 'sales at example.com']);
    await app.editor('Data').press('ControlOrMeta+z');
    await eventually(() => app.text('Data')).toBe(json);
    expect(await app.page.getByRole('button', { name: 'JSON', pressed: true }).count()).toBe(2);
  });

  test('keeps text that is in the other syntax already', async () => {
    const app = await open();
    await app.write('Schema', 'type: array # of anything');
    await app.switchSyntax('Schema', 'YAML');
    expect([await app.text('Schema'), await app.verdict()]).toEqual(['type: array # of anything', 'Invalid: 1 error']);
  });

  test('follows the options', async () => {
    const app = await openWith({ format: 'date' }, '"soon"');
    expect(await app.verdict()).toBe('Invalid: 1 error');
    await app.page.getByLabel('Default draft').selectOption('2020-12');
    expect(await app.verdict()).toBe('Valid');
    await app.page.getByLabel('Always check formats').check();
    expect(await app.verdict()).toBe('Invalid: 1 error');
  });

  test('preset: boolean against numeric exclusiveMaximum', async () => {
    const app = await open();
    const verdicts = async () => (await app.rows()).map(([, verdict]) => verdict);
    await app.press('exclusiveMaximum');
    expect(await verdicts()).toEqual([...Array(2).fill('Invalid: 1 error'), ...Array(5).fill('Schema error')]);
    await app.write('Schema', (await app.text('Schema')).replace('true', '100'));
    expect(await verdicts()).toEqual([...Array(2).fill('Schema error'), ...Array(5).fill('Invalid: 1 error')]);
  });

  test('preset: if, then and else under each draft', async () => {
    const app = await open();
    await app.press('if / then / else');
    expect((await app.rows()).map(([draft, verdict, , ignored]) => [draft, verdict, ignored])).toEqual([
      // There `required` is a boolean.
      ['Draft 3', 'Schema error', ''],
      ['Draft 4', 'Valid', 'if then else'],
      ['Draft 6', 'Valid', 'if then else'],
      ['Draft 7 in use', 'Invalid: 1 error', ''],
      ['2019-09', 'Invalid: 1 error', ''],
      ['2020-12', 'Invalid: 1 error', ''],
      ['v1', 'Invalid: 1 error', ''],
    ]);
    expect(await app.marks('Data')).toEqual(['K1A 0B1']);
    await app.write('Data', (await app.text('Data')).replace('US', 'CA'));
    expect(await app.verdict()).toBe('Valid');
  });

  test('preset: merged annotations by location', async () => {
    const app = await open();
    await app.press('Merged annotations');
    expect(await app.rows()).toEqual([
      ['/id', 'title', '["Account number","Key"]', '#/properties/id/title\n#/$defs/key/title'],
      ['readOnly', 'true', '#/properties/id/readOnly\n#/$defs/key/readOnly'],
      ['examples', '[1,2,3]', '#/properties/id/examples\n#/$defs/key/examples'],
      ['/fax', 'deprecated', 'true', '#/properties/fax/deprecated'],
    ]);
  });

  test('preset: custom keywords, with their source', async () => {
    const app = await open();
    await app.press('Custom keyword');
    const source = readFileSync(new URL('../src/keywords.ts', import.meta.url), 'utf8');
    expect(await (await app.panel()).locator('pre').textContent()).toBe(source);
    expect(await (await app.panel('Errors')).textContent()).toContain('must be divisible by 6');
    expect(await app.rows('Annotations')).toEqual([['/storeAt', 'unit', '"°C"', '#/properties/storeAt/unit']]);
    await app.write('Data', '{ "eggs": 18, "storeAt": 9 }');
    expect(await app.marks('Data')).toEqual(['9']);
    await app.page.getByLabel('Custom keywords').uncheck();
    expect(await app.verdict()).toBe('Valid');
  });

  test('goes back from a preset to the text that it replaced', async () => {
    const app = await open();
    await app.write('Data', '"mine"');
    const entries = () => app.page.evaluate(() => history.length);
    const before = await entries();
    await app.press('Custom keyword');
    await eventually(entries).toBe(before + 1);
    await app.page.goBack();
    await eventually(() => app.text('Data')).toBe('"mine"');
  });

  test('loads the diagram on demand, and redraws it', async () => {
    const app = await open();
    const diagramRequests = () => app.requests.filter((url) => url.includes('diagram'));
    expect(diagramRequests()).toEqual([]);
    const image = (await app.panel('Diagram')).getByRole('img', { name: 'Diagram of the schema' });
    expect(await svgOf(image)).toMatch(/>Product<.*>price</s);
    await eventually(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(100);
    expect(diagramRequests()).toHaveLength(1);
    await app.write('Schema', '{');
    await app.page.getByText('The schema cannot be read').waitFor();
    await app.write('Schema', '{ "properties": { "colour": {} } }');
    expect(await svgOf(image)).toContain('>colour<');
  });

  test('copies a link that opens the same state', async () => {
    const app = await open();
    await app.switchSyntax('Data', 'YAML');
    await app.write('Data', 'name: Café 🌍');
    await app.page.getByLabel('Default draft').selectOption('2019-09');
    const rows = await app.rows('Drafts');
    await app.press('Copy link');
    await eventually(() => app.page.evaluate(() => navigator.clipboard.readText())).toContain('#v1.');
    const other = await open(new URL(await app.page.evaluate(() => navigator.clipboard.readText())).hash);
    expect([await other.text('Data'), await other.rows()]).toEqual(['name: Café 🌍', rows]);
  });

  test('opens a link of version 1', async () => {
    const app = await open(VERSION_1.fragment);
    expect([await app.text('Data'), await app.marks('Data')]).toEqual([VERSION_1.state.data.text, ['7']]);
    expect(await app.page.getByRole('tab', { selected: true }).textContent()).toBe('Drafts');
  });

  test.each([
    [VERSION_1.fragment.slice(0, -20), /damaged/],
    ['#v2.abc', /newer playground/],
  ])('explains a link that it cannot open (%#)', async (fragment, message) => {
    const app = await open(fragment);
    expect(await app.page.getByRole('alert').textContent()).toMatch(message);
    expect([await app.verdict(), new URL(app.page.url()).hash]).toEqual(['Invalid: 3 errors', fragment]);
  });

  test('works by keyboard, with no trap in either direction', async () => {
    const app = await open();
    const walk = async (key, count) => {
      const stops = [];
      while (stops.length < count) stops.push(await app.page.keyboard.press(key).then(() => app.focused()));
      return stops;
    };
    const order = [
      ...presets.map(({ name }) => name),
      ...['share', 'draft', 'assert-formats', 'custom-keywords'],
      ...['JSON', 'YAML', 'Schema', 'JSON', 'YAML', 'Data', 'errors-tab', 'errors-panel', '/price'],
    ];
    expect(await walk('Tab', order.length)).toEqual(order);
    expect(await walk('Shift+Tab', order.length - 1)).toEqual(order.toReversed().slice(1));
    await walk('Tab', 1);
    await app.page.keyboard.press('Enter');
    await eventually(() => app.text('Data')).toContain('percent');
    await app.page.getByRole('tab', { selected: true }).focus();
    expect(await walk('ArrowLeft', 3)).toEqual(['annotations-tab', 'errors-tab', 'keywords-tab']);
    expect(await walk('ArrowRight', 1)).toEqual(['errors-tab']);
    expect(await walk('End', 1)).toEqual(['keywords-tab']);
    expect(await walk('Tab', 1)).toEqual(['keywords-panel']);
  });

  test('has the editors side by side, and on a narrow screen stacked with nothing cut off', async () => {
    const app = await open();
    const boxes = () => Promise.all(['#schema', '#data'].map((id) => app.page.locator(id).boundingBox()));
    const [left, right] = await boxes();
    expect(right.x).toBeGreaterThan(left.x + left.width);
    await app.page.setViewportSize({ width: 320, height: 640 });
    const [upper, lower] = await boxes();
    expect(lower.y).toBeGreaterThan(upper.y + upper.height);
    for (const tab of ['Errors', 'Annotations', 'Drafts', 'Keywords', 'Diagram']) {
      await (await app.panel(tab)).locator('li, table, pre, img').first().waitFor();
      expect(await app.page.evaluate(() => document.documentElement.scrollWidth), tab).toBeLessThanOrEqual(320);
    }
  });

  test('shows markup in schema and data as text', async () => {
    const markup = '<b id=injected>bold</b>';
    const schema = { title: markup, properties: { [markup]: { const: markup }, ok: { title: markup } } };
    const app = await openWith(schema, JSON.stringify({ [markup]: 1, ok: 1 }));
    for (const tab of ['Errors', 'Annotations', 'Drafts']) {
      expect(await (await app.panel(tab)).textContent()).toContain(markup);
    }
    expect(await svgOf((await app.panel('Diagram')).getByRole('img'))).toContain('&lt;b id=injected&gt;');
    expect(await app.page.locator('#injected').count()).toBe(0);
  });

  test('holds page and worker to a policy without eval, and fetches no reference', async () => {
    const app = await open();
    const policy = await app.page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
    expect(policy).toContain("default-src 'none'");
    const sources = new Set(policy.split(';').flatMap((directive) => directive.trim().split(' ').slice(1)));
    expect(sources).toEqual(new Set(["'none'", "'self'", "'wasm-unsafe-eval'", 'blob:', 'data:']));

    const reference = new URL('other.json', app.page.url()).href;
    await app.write('Schema', JSON.stringify({ $ref: reference }));
    expect(await (await app.panel()).textContent()).toContain('the playground fetches nothing');
    expect(app.requests).not.toContain(reference);

    // The driver's own code is exempt from the policy until it yields.
    const tryEval = () => new Promise((resume) => setTimeout(resume)).then(() => new Function('')).catch(String);
    expect(await app.page.workers().at(-1).evaluate(tryEval)).toMatch(/^EvalError/);
  });

  test('stops a runaway pattern, and stays usable during it and after it', async () => {
    const app = await openWith({ pattern: '^(a+)+$' }, '"aa"');
    const runaway = `"${'a'.repeat(80)}!"`;
    await app.write('Data', runaway);
    await app.page.getByRole('tab', { name: 'Drafts' }).click();
    expect(await app.verdict()).toBe('Stopped');
    expect(await (await app.panel()).textContent()).toContain('Stopped after 5 seconds');
    await eventually(() => app.page.workers()).toEqual([]);

    await app.press('Try for 30 seconds');
    await eventually(() => app.page.workers().length).toBe(1);
    await app.write('Data', '"b"');
    expect(await app.verdict()).toBe('Invalid: 1 error');
  });
});
