// Measures the built command: its start-up, its speed and memory on JSON Lines, and what one error in a large file costs.
// Run `npm run build` first. `--against` sets another build's start-up and JSON Lines beside this one's.
// Usage: node bench/cli.mjs [--megabytes 1000] [--runs 3] [--schema FILE --lines FILE.jsonl] [--against OTHER/bin.js]
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const productSchema = inRepository('examples/data/product.schema.json');
const product = inRepository('examples/data/good-product.json');

const { values: options } = parseArgs({
  options: {
    megabytes: { type: 'string', default: '1000' },
    runs: { type: 'string', default: '3' },
    schema: { type: 'string', default: productSchema },
    lines: { type: 'string' },
    against: { type: 'string' },
    bin: { type: 'string', default: inRepository('dist/bin.js') },
  },
});

const START_UP_RUNS = 31;

/** Two loops that only parse each line: the one that people write, and the fastest that we know. */
const LOOPS = {
  'readline and JSON.parse': `(async () => {
    const input = fs.createReadStream(process.argv[1]);
    for await (const line of readline.createInterface({ input, crlfDelay: Infinity })) JSON.parse(line);
  })()`,
  'readSync, split and JSON.parse': `
    const [file, buffer] = [fs.openSync(process.argv[1]), Buffer.allocUnsafe(65536)];
    const decoder = new string_decoder.StringDecoder();
    for (let rest = '', length; (length = fs.readSync(file, buffer)) > 0; ) {
      const lines = (rest + decoder.write(buffer.subarray(0, length))).split('\\n');
      rest = lines.pop();
      for (const line of lines) JSON.parse(line);
    }`,
};

const BINS = [options.bin, options.against].filter(Boolean);

/** A command that names the file `invalid.json` must find it so. */
function run(args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== (args.at(-1).endsWith('invalid.json') ? 1 : 0))
    throw new Error(`node ${args.join(' ')} ended with ${status}:\n${stdout.slice(0, 999)}${stderr}`);
  return { time: performance.now() - start, peak: Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024 };
}

/** The median time and the highest peak of each command. They take turns, so that all meet the same load. */
function compare(commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map(run));
  return commands.map((_, index) => ({
    time: rounds.map((round) => round[index].time).sort((a, b) => a - b)[runs >> 1],
    peak: Math.max(...rounds.map((round) => round[index].peak)),
  }));
}

function productLines() {
  const model = JSON.parse(readFileSync(product, 'utf8'));
  const line = (_, index) => {
    const id = model.id.slice(0, -8) + index.toString(16).padStart(8, '0');
    return `${JSON.stringify({ ...model, id, name: `${model.name} ${index}`, price: (index + 1) / 100 })}\n`;
  };
  return Array.from({ length: 20_000 }, line).join('');
}

function measureStartUp() {
  const commands = BINS.map((bin) => [bin, 'validate', '--schema', productSchema, product]);
  const [bare, command, other] = compare([['-e', '0'], ...commands], START_UP_RUNS).map(({ time }) => time);
  console.log(`Start-up, median of ${START_UP_RUNS}`);
  console.log(`  node -e 0: ${bare.toFixed(0)} ms`);
  console.log(`  validate, one small file: ${command.toFixed(0)} ms (target: ${(2 * bare + 30).toFixed(0)} ms)`);
  if (other) console.log(`  ${options.against}: ${other.toFixed(0)} ms`);
}

function measureJsonLines(folder, probe) {
  const file = join(folder, 'data.jsonl');
  const block = Buffer.from(options.lines ? `${readFileSync(options.lines, 'utf8').trimEnd()}\n` : productLines());
  let bytes = 0;
  for (; bytes < Number(options.megabytes) * 1e6; bytes += block.length) appendFileSync(file, block);

  const commands = [
    ...BINS.map((bin) => [bin, 'validate', '--schema', options.schema, file]),
    ...Object.values(LOOPS).map((loop) => ['-e', loop, file]),
  ];
  const [ours, ...loops] = compare(
    commands.map((args) => ['--require', probe, ...args]),
    Number(options.runs),
  );
  const figures = ({ time, peak }) => `${(bytes / 1000 / time).toFixed(0)} MB/s, peak ${(peak / 1e6).toFixed(0)} MB`;
  console.log(`JSON Lines, ${(bytes / 1e6).toFixed(0)} MB, median of ${options.runs}`);
  console.log(`  validate: ${figures(ours)} (target: under 200 MB, and 70% of the speed of a loop)`);
  [...BINS.slice(1), ...Object.keys(LOOPS)].forEach((name, index) => {
    const share = ((100 * loops[index].time) / ours.time).toFixed(0);
    console.log(`  ${name}: ${figures(loops[index])}; validate has ${share}% of its speed`);
  });
}

function measureOneError(folder, probe) {
  const items = productLines().repeat(10).trimEnd().split('\n');
  const [schema, valid, invalid] = ['list.json', 'valid.json', 'invalid.json'].map((name) => join(folder, name));
  appendFileSync(schema, JSON.stringify({ items: { $ref: pathToFileURL(productSchema).href } }));
  appendFileSync(valid, `[${items.join(',\n')}]`);
  appendFileSync(invalid, `[${items.with(-1, items[0].replace(/"price":[\d.]+/, '"price":"free"')).join(',\n')}]`);
  const validate = (file) => [
    '--max-old-space-size=256',
    '--require',
    probe,
    options.bin,
    'validate',
    '--schema',
    schema,
    file,
  ];
  const [good, bad] = compare([valid, invalid].map(validate), Number(options.runs));
  const ratio = (measure) => (bad[measure] / good[measure]).toFixed(2);
  console.log(
    `An array of ${(statSync(valid).size / 1e6).toFixed(0)} MB in a heap of 256 MB, median of ${options.runs}`,
  );
  console.log(`  valid: ${good.time.toFixed(0)} ms, peak ${(good.peak / 1e6).toFixed(0)} MB`);
  console.log(
    `  with a bad last item: ${ratio('time')} times the time, ${ratio('peak')} times the memory (target: 1.5)`,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'polyschema-bench-'));
try {
  const probe = join(folder, 'peak.cjs');
  appendFileSync(probe, `process.on('exit', () => console.error('peak ' + process.resourceUsage().maxRSS));`);
  measureStartUp();
  measureJsonLines(folder, probe);
  measureOneError(folder, probe);
} finally {
  rmSync(folder, { recursive: true });
}
