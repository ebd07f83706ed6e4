import { GCProfiler, getHeapStatistics } from 'node:v8';
import { compile } from 'polyschema';
import { atMost, bytes, count, duration, times } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import * as shapes from '../lib/shapes.mjs';
import { sum } from '../lib/statistics.mjs';
import { timeWarm } from '../lib/timing.mjs';

/** "About ten times", with room for caches and garbage collection. A quadratic cost would be a hundred. */
const ABOUT_TEN = 15;
/** Below this, what is allocated is the measuring itself. */
const NEGLIGIBLE_BYTES = 200_000;

/** A task gives the function to time, which says whether the answer was right. */
const compiled = (work) => (shape, codegen) => {
  const validator = compile(shape.schema, { codegen });
  return () => work(validator, shape);
};
const bothVerdicts = (validator, { valid, invalid }) => validator.is(valid) && !validator.validate(invalid).valid;
const fromScratch = (shape, codegen) => () => bothVerdicts(compile(shape.schema, { codegen }), shape);

const CASES = {
  'Records: is': [shapes.manyRecords, 10_000, compiled((validator, { valid }) => validator.is(valid))],
  'Records: errors': [
    shapes.manyRecords,
    10_000,
    compiled((validator, { invalid }) => !validator.validate(invalid).valid),
  ],
  'Records: annotate': [
    shapes.manyRecords,
    10_000,
    compiled((validator, { valid }) => validator.annotate(valid).annotations.all().length > 0),
  ],
  'Records: normalize': [
    shapes.manyRecords,
    10_000,
    compiled((validator, { valid }) => validator.normalize(valid).valid),
  ],
  'Unique objects': [shapes.uniqueObjects, 10_000, compiled((validator, { valid }) => validator.is(valid))],
  'Schema: definitions': [shapes.manyDefinitions, 500, fromScratch],
  'Schema: properties': [shapes.manyProperties, 1000, fromScratch],
  'Schema: enum values': [shapes.longEnum, 5000, fromScratch],
  'Schema: anyOf branches': [shapes.manyBranches, 200, fromScratch],
};

/** The growth of the heap, plus whatever was collected on the way. */
function bytesAllocatedBy(work) {
  globalThis.gc();
  const profiler = new GCProfiler();
  const before = getHeapStatistics().used_heap_size;
  profiler.start();
  work();
  const growth = getHeapStatistics().used_heap_size - before;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  return growth + sum(profiler.stop().statistics.map(({ beforeGC, afterGC }) => used(beforeGC) - used(afterGC)));
}

export async function measure({ name, codegen, quick }) {
  const [shape, size, task] = CASES[name];
  const passes = [size, size * 10].map((length) => task(shape(length), codegen));
  if (!passes.every((pass) => pass())) return { failure: 'a wrong answer' };
  const time = timeWarm(passes, size, quick).map((each) => each * size);
  const memory = passes.map(bytesAllocatedBy);
  const memoryRatio = memory[1] < NEGLIGIBLE_BYTES ? undefined : memory[1] / memory[0];
  return { size, time, memory, timeRatio: time[1] / time[0], memoryRatio };
}

export function run(context) {
  const data = Object.keys(CASES).flatMap((name) =>
    Object.entries(shapes.BACK_ENDS).map(([backEnd, codegen]) => ({
      name,
      backEnd,
      ...isolate(context, { name, codegen }),
    })),
  );
  function worst(kind, key) {
    const ratioOf = (row) => (row.failure ? Number.POSITIVE_INFINITY : (row[key] ?? 0));
    const [row] = data.toSorted((a, b) => ratioOf(b) - ratioOf(a));
    return atMost(`Ten times the size: ${kind}, worst case (${row.name}, ${row.backEnd})`, ABOUT_TEN, ratioOf(row));
  }
  return {
    title: 'Ten times the size',
    caption:
      'Time and allocated memory at ten times the given size, and their growth. The schema cases include compiling.',
    table: {
      head: ['Case', 'Back end', 'Size', 'Time', 'Growth', 'Memory', 'Growth'],
      body: data.map(({ name, backEnd, size, time, timeRatio, memory, memoryRatio }) => [
        name,
        backEnd,
        count(size),
        duration(time?.[1]),
        times(timeRatio),
        bytes(memory?.[1]),
        times(memoryRatio),
      ]),
    },
    notes: data
      .filter(({ failure }) => failure)
      .map(({ name, backEnd, failure }) => `Failed: ${name}, ${backEnd}: ${failure}`),
    targets: [worst('time', 'timeRatio'), worst('memory', 'memoryRatio')],
    data,
  };
}
