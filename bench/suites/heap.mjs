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

export async function measure({ codegen, shared, compiles }) {
  const engine = createEngine({ codegen });
  let number = 0;
  function compileAndDrop(total) {
    for (const end = number + total; number < end; number++) {
      const validator = (shared ? engine : createEngine({ codegen })).compile(schemaFor(number));
      if (!validator.is({ [`name${number}`]: `a${number}`, kind: number })) throw new Error('a wrong answer');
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
  const data = [true, false].flatMap((shared) =>
    Object.entries(BACK_ENDS).map(([backEnd, codegen]) => ({
      shared,
      backEnd,
      ...isolate(context, { codegen, shared, compiles }),
    })),
  );
  const worst = Math.max(...data.map(({ growth }) => growth ?? Number.POSITIVE_INFINITY));
  return {
    title: `The heap after ${count(compiles)} dropped compiles`,
    table: {
      head: ['Engines', 'Back end', 'Heap before', 'Growth'],
      body: data.map(({ shared, backEnd, before, growth }) => [
        shared ? 'One for all' : 'One each',
        backEnd,
        bytes(before),
        bytes(growth),
      ]),
    },
    notes: data.filter(({ failure }) => failure).map(({ backEnd, failure }) => `Failed: ${backEnd}: ${failure}`),
    targets: [atMost(`Heap growth over ${count(compiles)} dropped compiles`, NO_GROWTH, worst, bytes)],
    data,
  };
}
