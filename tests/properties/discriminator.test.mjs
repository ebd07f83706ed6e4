// Random families and choices under `discriminator: 'select'`, against the rule as the manual states it.
import fc from 'fast-check';
import { compile } from 'polyschema/openapi';
import { compile as compileLean } from 'polyschema/openapi/lean';
import { expect, test } from 'vitest';
import { caseCount } from '../quick.mjs';
import { BACK_ENDS, emitted } from './back-ends.mjs';

const NAMES = ['A', 'B', 'C', 'D', 'E'];
const TAGS = ['kind', 'sort'];
const MARKS = ['a', 'b', 'c'];
const ALIASES = ['x', '__proto__', 'B'];
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const name = fc.constantFrom(...NAMES);

/** A schema extends only earlier ones, so that no loop is real. */
const model = (index) =>
  fc.record({
    bases: fc.subarray(NAMES.slice(0, index), { maxLength: Math.min(index, 2) }),
    needs: fc.subarray(MARKS, { maxLength: 1 }),
    next: maybe(name),
    selects: maybe(
      fc.record({
        choice: maybe(fc.constantFrom('oneOf', 'anyOf')),
        branches: fc.subarray(NAMES, { minLength: 1, maxLength: 3 }),
        mapping: fc.array(fc.tuple(fc.constantFrom(...ALIASES), name, fc.boolean()), { maxLength: 2 }),
        defaultMapping: maybe(name),
      }),
      4,
    ),
  });

/** The first two may select, each by a member of its own. */
const models = fc
  .tuple(...NAMES.map((_, index) => model(index)))
  .map((all) =>
    Object.fromEntries(
      all.map(({ selects, ...rest }, index) => [
        NAMES[index],
        { ...rest, selects: selects && TAGS[index] && { ...selects, member: TAGS[index] } },
      ]),
    ),
  );

const tag = fc.constantFrom(...NAMES, ...NAMES, ...ALIASES, 1, undefined);
const mark = fc.constantFrom(1, 1, 1, 1, 'text', undefined);
const flat = fc.record({ kind: tag, sort: tag, a: mark, b: mark, c: mark });
const value = fc.tuple(flat, maybe(flat)).map(([outer, next]) => JSON.parse(JSON.stringify({ ...outer, next })));

function schemaOf({ bases, needs, next, selects }) {
  const properties = Object.fromEntries(needs.map((mark) => [mark, { type: 'integer' }]));
  const own = { required: needs, properties: { ...properties, next: next && ref(next) } };
  const schema = bases.length > 0 ? { allOf: [...bases.map(ref), own] } : own;
  if (!selects) return schema;
  const { member, choice, branches, defaultMapping } = selects;
  const mapping = Object.fromEntries(selects.mapping.map(([tag, to, byName]) => [tag, byName ? to : ref(to).$ref]));
  const discriminator = { propertyName: member, mapping, defaultMapping };
  return { ...schema, ...(choice && { [choice]: branches.map(ref) }), discriminator };
}

/** An object must pass every schema that is reached by extending and selecting. */
function passes(all, start, data) {
  const isOrExtends = (name, base) => name === base || all[name].bases.some((next) => isOrExtends(next, base));
  const reached = new Set([start]);
  for (const name of reached) {
    const { bases, needs, next, selects } = all[name];
    if (!needs.every((mark) => data[mark] === 1) || (next && data.next && !passes(all, next, data.next))) return false;
    for (const base of bases) reached.add(base);
    if (!selects) continue;
    const { member, choice, branches, mapping, defaultMapping } = selects;
    const named = choice ? branches : NAMES.filter((other) => isOrExtends(other, name));
    if (!choice && named.length === 1 && mapping.length === 0 && !defaultMapping) continue;
    const mapped = mapping.findLast(([tag]) => tag === data[member])?.[1];
    const selected = mapped ?? named.find((other) => other === data[member]) ?? defaultMapping;
    if (!selected) return false;
    reached.add(selected);
  }
  return true;
}

test('every back end selects as the plain rule does', () => {
  const verdicts = new Set();
  function agrees(all, start, values) {
    const schemas = Object.fromEntries(NAMES.map((name) => [name, schemaOf(all[name])]));
    const options = { discriminator: 'select', schemas: { api: { openapi: '3.2.0', components: { schemas } } } };
    const uri = `api${ref(start).$ref}`;
    const live = BACK_ENDS.map((codegen) => compile(uri, { ...options, codegen }));
    const explaining = [
      ...live,
      ...[false, true].map((standalone) => emitted(live[0], { errors: true, normalize: true, standalone })),
    ];
    const judging = [...explaining, emitted(live[0], { errors: false }), compileLean(uri, options)];
    for (const data of values) {
      const expected = passes(all, start, data);
      verdicts.add(expected);
      for (const { is } of judging) expect(is(data)).toBe(expected);
      const [errors, ...others] = explaining.map(({ validate }) => validate(data).errors);
      expect(errors.length === 0).toBe(expected);
      for (const other of others) expect(other).toEqual(errors);
      for (const { normalize } of explaining) expect(normalize(data, { coerce: true }).valid).toBe(expected);
      for (const { annotate } of live) expect(annotate(data).valid).toBe(expected);
    }
  }
  const property = fc.property(models, name, fc.array(value, { minLength: 10, maxLength: 10 }), agrees);
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: caseCount(100) });
  expect(verdicts.size).toBe(2);
});
