// Serves dist as it is, with no bundler and no import map, and opens a page in headless Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { fileOf, folderOutside, tool, withPackage, withPrograms } from './project.mjs';
import { importOf, PRINT } from './runtimes.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM || onPath.find(existsSync);

/** Our programs name the package's files by URL, as a page without an import map must. */
const withUrls = (code) =>
  code.replace(
    /from 'polyschema(.*?)'/g,
    (_, path) => `from '/node_modules/polyschema/${fileOf(`.${path}`, 'import')}'`,
  );

function siteOf(main, headers) {
  const folder = withPackage(withPrograms(folderOutside()));
  return createServer(function answer(request, response) {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const send = (type, text) =>
      response.writeHead(200, { ...headers, 'content-type': `${type}; charset=utf-8` }).end(text);
    if (pathname === '/') return send('text/html', '<!doctype html><script type="module" src="main.mjs"></script>');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    try {
      const code = pathname === '/main.mjs' ? main : readFileSync(join(folder, pathname), 'utf8');
      send('text/javascript', pathname.startsWith('/node_modules/') ? code : withUrls(code));
    } catch (error) {
      this.emit('failure', error);
      response.writeHead(404).end();
    }
  });
}

/** The first thing that a module logs. */
async function logOf(main, headers) {
  assert.ok(executablePath, 'No Chromium was found: put one on the PATH, or name it in the variable CHROMIUM.');
  const site = siteOf(main, headers);
  const browser = await tool('playwright-core').chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    await once(site.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    const message = await new Promise((resolve, reject) => {
      site.on('failure', reject);
      page.on('pageerror', reject);
      page.waitForEvent('console', (logged) => logged.type() === 'log').then(resolve, reject);
      page.goto(`http://127.0.0.1:${site.address().port}/`).catch(reject);
    });
    return message.text();
  } finally {
    await browser.close();
    site.close();
  }
}

export const chromium = (program) => logOf(importOf(program) + PRINT);

/** Events are counted, since Chromium sends reports that are alike only once. */
const twentyHotValidators = (specifier) => `import { compile } from '${specifier}';
  let violations = 0;
  let valid = 0;
  document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    if (blockedURI === 'inline') console.log(JSON.stringify({ valid, violations }));
    else violations++;
  });
  for (let minimum = 0; minimum < 20; minimum++) {
    const validator = compile({ properties: { n: { minimum } } });
    for (let n = 0; n < 300; n++) if (validator.is({ n })) valid++;
  }
  // Violations come in order, so this one shows that all the others have come.
  document.head.append(Object.assign(document.createElement('script'), { text: '0' }));`;

export async function expectOneViolation(specifier) {
  const log = await logOf(twentyHotValidators(specifier), { 'content-security-policy': "default-src 'self'" });
  // Each validator refuses the numbers below its minimum: 0 + 1 + ... + 19 in all.
  assert.deepEqual(JSON.parse(log), { valid: 20 * 300 - 190, violations: 1 });
}
