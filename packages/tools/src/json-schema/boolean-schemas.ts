// The SDKs of OpenAI and Anthropic throw on a boolean as the schema of a member, an item or a branch, so it is said otherwise.
import { isMembers, type Members, members } from '../rewrite/tree';
import type { Definition } from './definition';
import type { Target } from './targets';

const CHOICES = ['anyOf', 'oneOf'];

const listIn = (schema: Members, keyword: string) => (schema.get(keyword) ?? []) as unknown[];
const propertiesOf = (schema: Members) => (schema.get('properties') ?? new Map()) as Members;
const hasType = (schema: Members, type: string) => [schema.get('type')].flat().includes(type);

export function objectForTrue<Schema>(schema: Schema): Schema | Members {
  return schema === true ? new Map() : schema;
}

export function avoidTrue(schema: Members): void {
  const properties = propertiesOf(schema);
  for (const [name, member] of properties) properties.set(name, objectForTrue(member));
  if (schema.get('items') === true && !schema.has('prefixItems')) schema.set('items', new Map());
  for (const keyword of CHOICES)
    if (schema.has(keyword)) schema.set(keyword, listIn(schema, keyword).map(objectForTrue));
}

/** Whether a schema plainly accepts nothing. `known` keeps the answers, and ends loops of references. */
function isFalse(schema: unknown, known: Map<Members, boolean>): boolean {
  if (!isMembers(schema)) return schema === false;
  if (!known.has(schema)) {
    known.set(schema, false);
    const fails = (other: unknown) => isFalse(other, known);
    const referenced = (schema.get('$ref') as Definition | undefined)?.schema;
    const hasNoBranch = (keyword: string) => schema.has(keyword) && listIn(schema, keyword).every(fails);
    known.set(schema, [referenced, ...listIn(schema, 'allOf')].some(fails) || CHOICES.some(hasNoBranch));
  }
  return known.get(schema) as boolean;
}

/** A closed object forbids what it does not list. Any other has to forbid the names. */
function unlist(schema: Members, names: readonly string[], { release }: Target): void {
  if (schema.get('additionalProperties') !== false || schema.has('patternProperties')) {
    // The oldest targets lack `propertyNames`, and the SDKs take no open object without a type.
    if (release < 6 || !hasType(schema, 'object')) return;
    const others = schema.has('propertyNames') ? { allOf: [schema.get('propertyNames')] } : {};
    schema.set('propertyNames', members({ not: members({ enum: names }), ...others }));
  }
  for (const name of names) propertiesOf(schema).delete(name);
}

function limitItems(schema: Members, { release }: Target): void {
  const count = listIn(schema, 'prefixItems').length;
  // Before 2020-12 a tuple ends in `additionalItems`, where `false` is usual.
  if (!hasType(schema, 'array') || (count > 0 && release < 2020)) return;
  // OpenAI wants `items` for every array, and Anthropic a type in it. There is no item left for it to apply to.
  schema.set('items', members({ type: 'null' }));
  schema.set('maxItems', Math.min(count, Number(schema.get('maxItems') ?? count)));
}

/** It looks through references, so all the copies must be finished. */
export function avoidFalse(copies: Iterable<Members>, target: Target): void {
  const known = new Map<Members, boolean>();
  for (const schema of copies) {
    const properties = propertiesOf(schema);
    const forbidden = [...properties.keys()].filter((name) => isFalse(properties.get(name), known));
    if (forbidden.length > 0) unlist(schema, forbidden, target);
    if (isFalse(schema.get('items'), known)) limitItems(schema, target);
    for (const keyword of CHOICES) {
      const branches = listIn(schema, keyword).filter((branch) => !isFalse(branch, known));
      if (branches.length > 0) schema.set(keyword, branches);
    }
  }
}
