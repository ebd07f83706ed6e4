import { compile } from 'polyschema';
import { ABOUT_TEN, atMost, bytes, count, duration, times } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { bytesAllocatedBy } from '../lib/memory.mjs';
import * as shapes from '../lib/shapes.mjs';
import { timeWarm } from '../lib/timing.mjs';

/** The normalised records have a member more than the plain copy. */
const ABOUT_A_COPY = 1.5;
const NORMALIZE = 'Records: normalize';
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
  [NORMALIZE]: [shapes.manyRecords, 10_000, compiled((validator, { valid }) => validator.normalize(valid).valid)],
  'Unique objects': [shapes.uniqueObjects, 10_000, compiled((validator, { valid }) => validator.is(valid))],
  'Schema: definitions': [shapes.manyDefinitions, 500, fromScratch],
  'Schema: properties': [shapes.manyProperties, 1000, fromScratch],
  'Schema: enum values': [shapes.longEnum, 5000, fromScratch],
  'Schema: anyOf branches': [shapes.manyBranches, 200, fromScratch],
};

function deepCopy(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(deepCopy);
  const members = {};
  for (const name in value) members[name] = deepCopy(value[name]);
  return members;
}

function bytesOfPlainCopy(data) {
  // The first copy warms the function up, as the timing has done for ours.
  deepCopy(data);
  return bytesAllocatedBy(() => deepCopy(data));
}

export async function measure({ name, codegen, quick }) {
  const [shape, size, task] = CASES[name];
  const passes = [size, size * 10].map((length) => task(shape(length), codegen));
  if (!passes.every((pass) => pass())) return { failure: 'a wrong answer' };
  const time = timeWarm(passes, size, quick).map((each) => each * size);
  const memory = passes.map(bytesAllocatedBy);
  const memoryRatio = memory[1] < NEGLIGIBLE_BYTES ? undefined : memory[1] / memory[0];
  const plainCopy = name === NORMALIZE ? bytesOfPlainCopy(shape(size * 10).valid) : undefined;
  return { size, time, memory, plainCopy, timeRatio: time[1] / time[0], memoryRatio };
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
  const normalizing = data.filter(({ name }) => name === NORMALIZE);
  const allocation = ({ backEnd, memory, plainCopy }) =>
    atMost(
      `Normalising 100,000 records: bytes over a plain copy's ${bytes(plainCopy)} (${backEnd})`,
      ABOUT_A_COPY,
      memory && memory[1] / plainCopy,
    );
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
    targets: [worst('time', 'timeRatio'), worst('memory', 'memoryRatio'), ...normalizing.map(allocation)],
    data,
  };
}
