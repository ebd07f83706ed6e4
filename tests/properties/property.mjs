import { inspect, isDeepStrictEqual } from 'node:util';
import { caseCount } from '../quick.mjs';
import { casesOf } from './cases.mjs';
import { shrink } from './shrink.mjs';

export const SEED = Number(process.env.FUZZ_SEED ?? 2026);
/** How many failing cases of each claim are shrunk and shown. */
const EXAMPLES = Number(process.env.FUZZ_EXAMPLES ?? 1);

class Broken extends Error {}

/** `claim` says what should hold, in the same words for every case. */
export function demand(claim, holds, details) {
  if (!holds) throw Object.assign(new Broken(claim), { details });
}

export const demandEqual = (claim, found, expected) =>
  demand(claim, isDeepStrictEqual(found, expected), { found, expected });

function failureOf(work) {
  try {
    work();
    return undefined;
  } catch (error) {
    return error instanceof Broken
      ? { claim: error.message, details: error.details }
      : { claim: `nothing throws (${error.message})`, details: error.stack };
  }
}

function describe(claim, example, prepare) {
  const failureFor = ({ schema, data }) => failureOf(() => prepare(schema, [data])(data));
  const small = shrink(example, (candidate) => failureFor(candidate)?.claim === claim);
  const details = inspect((failureFor(small) ?? example).details, { depth: 6, breakLength: 200 });
  return `  schema: ${JSON.stringify(small.schema)}\n  data: ${JSON.stringify(small.data)}\n  ${details}`;
}

/**
 * Checks seeded cases of a kind, and throws a shrunk example of each claim that fails. `prepare` gets a schema and its
 * documents, and gives the check for one document. `vary` changes each document first.
 *
 * The check returns true where the case put the property to the test. There must be one such case for every two schemas
 * that were asked for. Where chance gave fewer, the series goes on, to at most twice the length of a full run.
 */
export function forAll({ kind, count, vary = (document) => document }, prepare) {
  const failures = new Map();
  const asked = caseCount(count);
  const needed = Math.ceil(asked / 2);
  const seen = { schemas: 0, all: 0, telling: 0 };
  for (const { schema, documents: drawn, random } of casesOf(kind, 2 * Math.max(asked, count), SEED)) {
    const documents = drawn.map((document) => vary(document, random));
    let check;
    for (const data of documents) {
      seen.all++;
      const failure = failureOf(() => {
        check ??= prepare(schema, documents);
        if (check(data)) seen.telling++;
      });
      if (!failure) continue;
      failures.set(failure.claim, [...(failures.get(failure.claim) ?? []), { schema, data, details: failure.details }]);
      break;
    }
    if (++seen.schemas >= asked && (seen.telling >= needed || failures.size > 0)) break;
  }
  const report = [...failures].flatMap(([claim, all]) => [
    `Not so for ${all.length} schemas: ${claim}`,
    ...all.slice(0, EXAMPLES).map((example) => describe(claim, example, prepare)),
  ]);
  if (report.length > 0) throw new Error(report.join('\n'));
  if (seen.telling < needed)
    throw new Error(`Only ${seen.telling} of ${seen.all} cases put the property to the test, and ${needed} must`);
}
