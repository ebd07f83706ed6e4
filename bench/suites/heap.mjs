import { setImmediate } from 'node:timers/promises';
import { createEngine } from 'polyschema';
import { atMost, bytes, count } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { BACK_ENDS } from '../lib/shapes.mjs';

const COMPILES = { thorough: 100_000, quick: 5000 };
const WARM_UP_COMPILES = 3000;
/** Ten bytes a compile: less than any object that could be kept. */
const NO_GROWTH = 1_000_000;
/** V8 keeps the code of `new Function` in a cache that empties over several collections. */
const COLLECTIONS = 12;

/** Every schema differs in all that could be cached: its URI, a name, a pattern, a constant. */
const schemaFor = (number) => ({
  $id: `https://example.com/schemas/${number}`,
  properties: { [`name${number}`]: { $ref: '#/definitions/name' }, kind: { const: number } },
  definitions: { name: { type: 'string', pattern: `^[a-z]+${number}$` } },
});

async function settledHeap() {
  for (let round = 0; round < COLLECTIONS; round++) {
    globalThis.gc();
    await setImmediate();
  }
  return process.memoryUsage().heapUsed;
}

/** The table of that cache does not shrink again, whoever calls `new Function`. This shows its share. */
const withoutEngine = (number) => new Function(`return (data) => data.kind === ${number}`)()({ kind: number });

function withEngine(codegen, shared) {
  const engine = createEngine({ codegen });
  return (number) => {
    const validator = (shared ? engine : createEngine({ codegen })).compile(schemaFor(number));
    return validator.is({ [`name${number}`]: `a${number}`, kind: number });
  };
}

export async function measure({ codegen, shared, compiles }) {
  const compileAndUse = codegen ? withEngine(codegen, shared) : withoutEngine;
  let number = 0;
  function compileAndDrop(total) {
    for (const end = number + total; number < end; number++) {
      if (!compileAndUse(number)) throw new Error('a wrong answer');
    }
  }
  compileAndDrop(WARM_UP_COMPILES);
  const before = await settledHeap();
  compileAndDrop(compiles);
  const growth = (await settledHeap()) - before;
  // The engine is used once more, so that it was alive when the heap was measured.
  compileAndDrop(1);
  return { before, growth };
}

export function run(context) {
  const compiles = context.quick ? COMPILES.quick : COMPILES.thorough;
  const measured = [true, false].flatMap((shared) =>
    Object.entries(BACK_ENDS).map(([backEnd, codegen]) => ({
      engines: shared ? 'One for all' : 'One each',
      backEnd,
      ...isolate(context, { codegen, shared, compiles }),
    })),
  );
  const control = { engines: 'None', backEnd: 'new Function alone', ...isolate(context, { compiles }) };
  const data = [...measured, control];
  const worst = (name) =>
    Math.max(
      ...measured.filter(({ backEnd }) => backEnd === name).map(({ growth }) => growth ?? Number.POSITIVE_INFINITY),
    );
  return {
    title: `The heap after ${count(compiles)} dropped compiles`,
    table: {
      head: ['Engines', 'Back end', 'Heap before', 'Growth'],
      body: data.map(({ engines, backEnd, before, growth }) => [engines, backEnd, bytes(before), bytes(growth)]),
    },
    notes: data.filter(({ failure }) => failure).map(({ backEnd, failure }) => `Failed: ${backEnd}: ${failure}`),
    targets: [
      atMost('Heap growth, evaluator', NO_GROWTH, worst('evaluator'), bytes),
      atMost(
        'Heap growth, generated, beyond that of new Function alone',
        NO_GROWTH,
        worst('generated') - (control.growth ?? 0),
        bytes,
      ),
    ],
    data,
  };
}
