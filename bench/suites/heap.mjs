import { setFlagsFromString } from 'node:v8';
import { createEngine } from 'polyschema';
import { atMost, bytes, count } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { settledHeap } from '../lib/memory.mjs';

const COMPILES = { thorough: 100_000, quick: 5000 };
const WARM_UP_COMPILES = 3000;
/** Ten bytes a compile: less than any object that could be kept. */
const NO_GROWTH = 1_000_000;

/** Every schema differs in all that could be cached: its URI, a name, a pattern, a constant. */
const schemaFor = (number) => ({
  $id: `https://example.com/schemas/${number}`,
  properties: { [`name${number}`]: { $ref: '#/definitions/name' }, kind: { const: number } },
  definitions: { name: { type: 'string', pattern: `^[a-z]+${number}$` } },
});

export async function measure({ codegen, shared, compiles, withoutCache }) {
  if (withoutCache) setFlagsFromString('--no-compilation-cache');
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

/** The table of V8's cache does not shrink again, whoever calls `new Function`. The last set-up shows the rest. */
const SET_UPS = {
  evaluator: { codegen: 'never' },
  generated: { codegen: 'always' },
  "generated, V8's code cache off": { codegen: 'always', withoutCache: true },
};

export function run(context) {
  const compiles = context.quick ? COMPILES.quick : COMPILES.thorough;
  const groups = Object.entries(SET_UPS).map(([backEnd, setUp]) =>
    [true, false].map((shared) => ({ backEnd, shared, ...isolate(context, { ...setUp, shared, compiles }) })),
  );
  const data = groups.flat();
  const worst = (group) => Math.max(...group.map(({ growth }) => growth ?? Number.POSITIVE_INFINITY));
  return {
    title: `The heap after ${count(compiles)} dropped compiles`,
    table: {
      head: ['Back end', 'Engines', 'Heap before', 'Growth'],
      body: data.map(({ backEnd, shared, before, growth }) => [
        backEnd,
        shared ? 'one for all' : 'one each',
        bytes(before),
        bytes(growth),
      ]),
    },
    notes: data.filter(({ failure }) => failure).map(({ backEnd, failure }) => `Failed: ${backEnd}: ${failure}`),
    targets: groups.map((group) => atMost(`Heap growth, ${group[0].backEnd}`, NO_GROWTH, worst(group), bytes)),
    data,
  };
}
