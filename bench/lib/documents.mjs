import { compile, toPointer } from 'polyschema';

const REPLACEMENTS = ['wrong', 12345, true, null];

/** Numbers in [0, 1) from a linear congruential generator. Each name has its own series, so `--only` changes nothing. */
export function seededRandom(seed, name) {
  let state = [...`${seed}:${name}`].reduce((hash, letter) => Math.imul(hash, 31) + letter.codePointAt(0), 7);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

function* leavesOf(parent, path) {
  for (const [key, value] of Object.entries(parent)) {
    if (typeof value === 'object' && value !== null) yield* leavesOf(value, [...path, key]);
    else yield { parent, key, path: [...path, key] };
  }
}

/** Gives one string, number, boolean or null in the document another of these types. Undefined if there is none. */
export function breakOneLeaf(line, random) {
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const holder = { document: JSON.parse(line) };
  const leaf = pick([...leavesOf(holder, [])]);
  if (!leaf) return undefined;
  const { parent, key, path } = leaf;
  parent[key] = pick(REPLACEMENTS.filter((value) => typeof value !== typeof parent[key]));
  return { line: JSON.stringify(holder.document), leaf: toPointer(path.slice(1)) };
}

/** A schema that we cannot compile keeps its documents, so that the measurement reports the failure. */
function verdictFor(schema) {
  try {
    const validator = compile(schema, { assertFormats: false });
    return (line) => validator.is(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** The schemas with their valid documents alone. */
export function withValidDocuments(schemas) {
  return schemas
    .map((job) => ({ ...job, lines: job.lines.filter(verdictFor(job.schema) ?? (() => true)) }))
    .filter(({ lines }) => lines.length > 0);
}

/** The schemas with those of their valid documents that a broken leaf turns invalid. */
export function withBrokenDocuments(schemas, seed) {
  return withValidDocuments(schemas)
    .map(({ name, schema, lines }) => {
      const [random, isValid] = [seededRandom(seed, name), verdictFor(schema)];
      const broken = lines
        .map((original) => ({ original, ...breakOneLeaf(original, random) }))
        .filter(({ line }) => line !== undefined && !isValid?.(line));
      const column = (key) => broken.map((entry) => entry[key]);
      return { name, schema, lines: column('line'), leaves: column('leaf'), originals: column('original') };
    })
    .filter(({ lines }) => lines.length > 0);
}
