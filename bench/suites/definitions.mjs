import { createEngine } from 'polyschema';
import { ABOUT_TEN, atMost, bytes, duration, times } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { settledHeap } from '../lib/memory.mjs';
import { linkedDefinitions, list } from '../lib/shapes.mjs';
import { median } from '../lib/statistics.mjs';

const SIZES = [100, 1000];
const URI = 'https://example.com/api';
const WAYS = { 'by URI': (uri) => uri, 'as { $ref } values': ($ref) => ({ $ref }) };
/** Without a warm-up the small size would pay for V8's compiling, and the growth would look better than it is. */
const WARM_UP_ROUNDS = 10;

/** Compiles every definition in one engine, and asks each validator for two verdicts. */
function compileEach({ schema, valid, invalid }, way) {
  const engine = createEngine().add(schema, URI);
  return Object.keys(schema.definitions).map((name) => {
    const validator = engine.compile(WAYS[way](`${URI}#/definitions/${name}`));
    if (!validator.is(valid) || validator.is(invalid)) throw new Error('a wrong answer');
    return validator;
  });
}

/** The validators of the sample under way, which must be alive when the heap is measured. */
const kept = [];

async function sample(size, way) {
  const shape = linkedDefinitions(size);
  kept.length = 0;
  const before = await settledHeap();
  // The same number of definitions at each size, so that the small one is not lost in the noise of the heap.
  const engines = SIZES.at(-1) / size;
  const start = performance.now();
  for (let made = 0; made < engines; made++) kept.push(compileEach(shape, way));
  const time = (performance.now() - start) / engines;
  return { time, memory: ((await settledHeap()) - before) / engines };
}

export async function measure({ way, quick }) {
  list(WARM_UP_ROUNDS, () => compileEach(linkedDefinitions(SIZES[0]), way).length);
  const samples = SIZES.map(() => []);
  for (let round = 0; round < (quick ? 1 : 3); round++) {
    for (const [index, size] of SIZES.entries()) samples[index].push(await sample(size, way));
  }
  const [time, memory] = ['time', 'memory'].map((key) => samples.map((all) => median(all.map((each) => each[key]))));
  return { time, memory, timeRatio: time[1] / time[0], memoryRatio: memory[1] / memory[0] };
}

export function run(context) {
  const data = Object.keys(WAYS).map((way) => ({ way, ...isolate(context, { way }) }));
  return {
    title: 'Compiling each of many definitions that refer to one another',
    caption: 'The time, and the memory that the engine and the validators keep.',
    table: {
      head: ['Named', 'Time, 100', 'Time, 1,000', 'Growth', 'Memory, 100', 'Memory, 1,000', 'Growth'],
      body: data.map(({ way, time, memory, timeRatio, memoryRatio }) => [
        way,
        ...SIZES.map((_, index) => duration(time?.[index])),
        times(timeRatio),
        ...SIZES.map((_, index) => bytes(memory?.[index])),
        times(memoryRatio),
      ]),
    },
    notes: data.filter(({ failure }) => failure).map(({ way, failure }) => `Failed: ${way}: ${failure}`),
    targets: data.flatMap(({ way, timeRatio, memoryRatio }) => [
      atMost(`Ten times the definitions, ${way}: time`, ABOUT_TEN, timeRatio),
      atMost(`Ten times the definitions, ${way}: memory kept`, ABOUT_TEN, memoryRatio),
    ]),
    data,
  };
}
