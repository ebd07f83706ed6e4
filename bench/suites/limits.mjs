import { LimitError, SchemaError } from 'polyschema';
import { ReadError } from 'polyschema/node';
import { atMost, bytes, count, duration } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { LIMIT_CASES } from '../lib/limit-cases.mjs';
import { BACK_ENDS } from '../lib/shapes.mjs';

const TIMEOUT_SECONDS = 20;

export async function outcomeOf(work, mayRefuse) {
  try {
    return (await work()) ? { outcome: 'right', acceptable: true } : { outcome: 'wrong answer', acceptable: false };
  } catch (error) {
    const isClear = [LimitError, SchemaError, ReadError].some((kind) => error instanceof kind);
    return { outcome: error.name, message: error.message, acceptable: isClear && mayRefuse };
  }
}

export async function measure({ name, codegen }) {
  const { build, mayRefuse } = LIMIT_CASES[name];
  const work = await build();
  const start = performance.now();
  const outcome = await outcomeOf(() => work({ codegen }), mayRefuse);
  return { ...outcome, time: performance.now() - start, peakMemory: process.resourceUsage().maxRSS * 1024 };
}

export function run(context) {
  const rows = Object.keys(LIMIT_CASES).map((name) =>
    Object.entries(BACK_ENDS).map(([backEnd, codegen]) => ({
      name,
      backEnd,
      ...isolate(context, { name, codegen }, TIMEOUT_SECONDS),
    })),
  );
  const data = rows.flat();
  const faults = data.filter(({ acceptable }) => !acceptable);
  function worst(kind, key, bound, format) {
    const figureOf = (row) => row[key] ?? Number.POSITIVE_INFINITY;
    const [row] = data.toSorted((a, b) => figureOf(b) - figureOf(a));
    return atMost(`Limit cases: ${kind} (${row.name}, ${row.backEnd})`, bound, figureOf(row), format);
  }
  return {
    title: 'Limits',
    caption: 'Each case runs once, cold, with compiling. Memory is the peak of the whole process, input included.',
    table: {
      head: ['Case', 'Evaluator', 'Time', 'Memory', 'Generated', 'Time', 'Memory'],
      body: rows.map((row) => [
        row[0].name,
        ...row.flatMap(({ outcome = 'failed', time, peakMemory }) => [outcome, duration(time), bytes(peakMemory)]),
      ]),
    },
    notes: faults.map(
      ({ name, backEnd, failure, message, outcome }) => `Failed: ${name}, ${backEnd}: ${failure ?? message ?? outcome}`,
    ),
    targets: [
      atMost('Limit cases without a right answer or a clear refusal', 0, faults.length, count),
      worst('longest time', 'time', 1000, duration),
      worst('most memory', 'peakMemory', 1e9, bytes),
    ],
    data,
  };
}
