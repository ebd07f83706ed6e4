import { type Dialect, type EngineOptions, type JsonObject, parsePointer, valueAt } from '@polyschema/core';
import { isObject, splitFragment } from '@polyschema/core/toolkit';
import { draftNumber } from './drafts';
import { effectOf, isNullable, namesIn, subschemasIn, takes } from './keywords';

/** What a dialect can lose of a schema, the worst first. To ignore a check in silence is worse than to refuse a value. */
const UNKNOWN_CHECK = 0;
const REFUSED = 1;
const IDENTIFIER = 2;
const HIDDEN_CHECK = 3;
const NULLABLE = 4;
const DEFAULT = 5;

interface Candidate {
  readonly dialect: Dialect;
  /** How often it suffers each kind of loss. */
  readonly losses: number[];
}

/**
 * The dialect that loses least of a schema without `$schema`. Among equals that is the first of `dialects`, or else
 * the latest published draft. Of the options, `refSiblings` and `assertContent` count.
 */
export function guessDialect(
  schema: unknown,
  dialects: readonly Dialect[],
  options: Readonly<EngineOptions> = {},
): Dialect | undefined {
  let best = dialects.map((dialect) => ({ dialect, losses: [0, 0, 0, 0, 0, 0] }));
  const usesIdentifiers = countLosses(schema, best, options);
  for (let kind = UNKNOWN_CHECK; kind <= DEFAULT; kind++) {
    if (kind === IDENTIFIER && !usesIdentifiers) continue;
    const least = Math.min(...best.map(({ losses }) => losses[kind] as number));
    best = best.filter(({ losses }) => losses[kind] === least);
  }
  const equals = best.map(({ dialect }) => dialect);
  return equals[0] === dialects[0] ? equals[0] : equals.sort((a, b) => draftNumber(b) - draftNumber(a))[0];
}

/** Visits whatever any candidate takes for a subschema. Says whether a reference needs an identifier. */
function countLosses(root: unknown, candidates: readonly Candidate[], options: Readonly<EngineOptions>): boolean {
  let usesIdentifiers = false;
  // Each subschema, with the candidates that find it by its keywords: only they see the identifiers in it.
  const found = new Map([[root, candidates]]);
  const pointers = new Set<string>();
  const add = (schema: unknown, finders: readonly Candidate[]) => {
    if (isObject(schema) && !found.has(schema) && !Object.hasOwn(schema, '$schema')) found.set(schema, finders);
  };

  function read(schema: JsonObject, finders: readonly Candidate[]): void {
    const names = namesIn(schema);
    const readings = candidates.map((candidate) => {
      const { dialect } = candidate;
      const hider = options.refSiblings ? undefined : names.find((name) => dialect.keywords.get(name)?.hidesSiblings);
      return { schema, dialect, options, candidate, hider };
    });
    for (const name of names) {
      const value = schema[name];
      const takers: Candidate[] = [];
      let loss: number | undefined;
      let isUnderstood = false;
      for (const reading of readings) {
        const keyword = reading.dialect.keywords.get(name);
        if (!keyword || !takes(keyword, value, reading)) continue;
        isUnderstood = true;
        const isHidden = (reading.hider ?? name) !== name && keyword.subschemas?.target !== 'none';
        // Even a hidden identifier names the root.
        if (isHidden && !(keyword.identifies && schema === root)) continue;
        takers.push(reading.candidate);
        const effect = effectOf(keyword, reading);
        if (keyword.identifies) loss = IDENTIFIER;
        else if (effect === 'helps') loss = isNullable(name) ? NULLABLE : DEFAULT;
        // Whether a format asserts is a matter of options, and no sign of a dialect.
        else if (effect && name !== 'format') loss = UNKNOWN_CHECK;
        if (keyword.refers && typeof value === 'string') {
          if (/^#(\/|$)/.test(value)) pointers.add(value);
          else usesIdentifiers = true;
        }
      }
      const innerFinders = takers.filter((taker) => finders.includes(taker));
      for (const keyword of new Set(takers.map(({ dialect }) => dialect.keywords.get(name)))) {
        if (keyword) for (const subschema of subschemasIn(keyword, value)) add(subschema, innerFinders);
      }
      for (const { candidate, dialect, hider } of isUnderstood ? readings : []) {
        if ((loss === IDENTIFIER ? innerFinders : takers).includes(candidate)) continue;
        const isHidden = (hider ?? name) !== name;
        const isRefused = dialect.keywords.has(name) && !takers.includes(candidate) && !isHidden;
        const kind = isRefused ? REFUSED : isHidden && loss === UNKNOWN_CHECK ? HIDDEN_CHECK : loss;
        if (kind !== undefined) (candidate.losses[kind] as number)++;
      }
    }
  }

  let visited = 0;
  for (const [schema, finders] of found) {
    if (isObject(schema)) read(schema, finders);
    if (++visited < found.size) continue;
    // What is left can only be reached by a pointer.
    for (const pointer of pointers) add(valueAt(root, parsePointer(splitFragment(pointer)[1])), candidates);
    pointers.clear();
  }
  return usesIdentifiers;
}
