import {
  type Dialect,
  type Keyword,
  nearest,
  SchemaError,
  type SchemaGraph,
  type Subschema,
  toPointer,
} from '@polyschema/core';
import { encodeFragment, preview } from '@polyschema/core/toolkit';
import type { PreparedSchema } from './schemas';
import { follow, type Member, membersOf } from './subschemas';

/** Something in a schema that is allowed, but is seldom what its author meant. */
export interface Mistake {
  readonly code: string;
  readonly message: string;
  /** From the subschema. */
  readonly pointer: string;
  readonly mark: 'name' | 'value';
}

/** What a dialect has in place of a keyword of another. */
const COUNTERPARTS: Readonly<Record<string, string>> = {
  $defs: 'definitions',
  definitions: '$defs',
  id: '$id',
  $id: 'id',
  const: 'enum',
  prefixItems: 'items',
  additionalItems: 'prefixItems',
  dependentRequired: 'dependencies',
  dependentSchemas: 'dependencies',
  dependencies: 'dependentRequired',
  $recursiveRef: '$dynamicRef',
  $recursiveAnchor: '$dynamicAnchor',
  example: 'examples',
};

const didYouMean = (near: string | undefined) => (near === undefined ? '' : ` (did you mean ${preview(near)}?)`);
const onName = (code: string, name: string, message: string): Mistake[] => [
  { code, message, pointer: toPointer([name]), mark: 'name' },
];

function oldest(dialects: Dialect[]): Dialect | undefined {
  return dialects.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))[0];
}

/** The keyword that a dialect does not know is mostly one of a few, used over and over. */
const verdictsOnUnknown = new WeakMap<readonly Dialect[], Map<string, Mistake[]>>();

function unknownKeyword({ name }: Member, { dialect }: Subschema, dialects: readonly Dialect[]): Mistake[] {
  if (name === '$schema' || name.startsWith('x-')) return [];
  const known = verdictsOnUnknown.get(dialects) ?? new Map<string, Mistake[]>();
  const key = `${dialect.uri} ${name}`;
  const mistakes = known.get(key) ?? judgeUnknown(name, dialect, dialects);
  verdictsOnUnknown.set(dialects, known.set(key, mistakes));
  return mistakes;
}

function judgeUnknown(name: string, dialect: Dialect, dialects: readonly Dialect[]): Mistake[] {
  const owner = oldest(dialects.filter(({ keywords }) => keywords.has(name)));
  if (owner) {
    const counterpart = Object.hasOwn(COUNTERPARTS, name) ? (COUNTERPARTS[name] as string) : '';
    const advice = dialect.keywords.has(counterpart) ? `; see "${counterpart}"` : '';
    const message = `${preview(name)} is a keyword of ${owner.name}, and means nothing in ${dialect.name}${advice}`;
    return onName('other-dialect', name, message);
  }
  const near = nearest(name, ['$schema', ...dialect.keywords.keys()]);
  const message = `${preview(name)} is not a keyword, and checks nothing${didYouMean(near)}`;
  return near === undefined ? [] : onName('misspelt-keyword', name, message);
}

/** A title or a description beside a reference is for the reader of the schema, and misleads nobody. */
function hasEffect({ plan, validate, expand, subschemas, onlyFor }: Keyword): boolean {
  return subschemas ? subschemas.target !== 'none' : Boolean(plan ?? validate ?? expand ?? onlyFor);
}

function unknownFormat(name: string, { dialect }: Subschema, { options, engine }: PreparedSchema): Mistake[] {
  const known = Object.keys({ ...dialect.formats, ...options.formats });
  if (known.includes(name)) return [];
  const owner = oldest(engine.dialects.filter(({ formats }) => Object.hasOwn(formats, name)));
  const hint = owner ? `; ${owner.name} has it` : didYouMean(nearest(name, known));
  const message = `The format ${preview(name)} is not known in ${dialect.name}, so every value passes it${hint}`;
  return [{ code: 'unknown-format', message, pointer: '/format', mark: 'value' }];
}

function failingSamples({ name, value }: Member, node: Subschema, { engine }: PreparedSchema): Mistake[] {
  let samples: [pointer: string, sample: unknown][] = [];
  if (name === 'default' || name === 'example') samples = [[`/${name}`, value]];
  if (name === 'examples' && Array.isArray(value)) samples = value.map((item, index) => [`/examples/${index}`, item]);
  if (samples.length === 0) return [];
  const noun = name === 'default' ? 'default' : 'example';
  try {
    const { validate } = engine.compile(`${node.document.uri}#${encodeFragment(node.pointer)}`, { firstError: true });
    return samples.flatMap(([pointer, sample]) =>
      validate(sample).errors.map(({ instanceLocation, message }) => ({
        code: `invalid-${noun}`,
        message: `The ${noun} fails its own schema: ${instanceLocation || 'it'} ${message}`,
        pointer: pointer + instanceLocation,
        mark: 'value' as const,
      })),
    );
  } catch (error) {
    // A subschema that cannot work has an error of its own.
    if (error instanceof SchemaError) return [];
    throw error;
  }
}

/** The engine reports only those that can be reached, and fetches no document for the others. */
function danglingReferences(node: Subschema, graph: SchemaGraph): Mistake[] {
  return node.references.flatMap(({ text, keyword }) => {
    const target = follow(graph, text, node);
    if (!(target instanceof SchemaError) || target.missing) return [];
    return [{ code: target.code, message: target.reason, pointer: toPointer([keyword.name]), mark: 'value' as const }];
  });
}

/** Where a subschema checks less than it says. */
export function weaknessesIn(node: Subschema, _: SchemaGraph, schema: PreparedSchema): Mistake[] {
  const { hiddenBy, dialect } = node;
  return membersOf(node).flatMap((member) => {
    const { name, value, keyword } = member;
    if (!keyword) return unknownKeyword(member, node, schema.engine.dialects);
    if (hiddenBy && keyword !== hiddenBy) {
      const message = `${preview(name)} is ignored beside "${hiddenBy.name}" in ${dialect.name}; put the reference into an "allOf"`;
      return hasEffect(keyword) ? onName('ignored-sibling', name, message) : [];
    }
    return name === 'format' && typeof value === 'string' ? unknownFormat(value, node, schema) : [];
  });
}

export function mistakesIn(node: Subschema, graph: SchemaGraph, schema: PreparedSchema): Mistake[] {
  const inForce = node.hiddenBy ? [] : membersOf(node).filter(({ keyword }) => keyword);
  return [
    ...weaknessesIn(node, graph, schema),
    ...inForce.flatMap((member) => failingSamples(member, node, schema)),
    ...danglingReferences(node, graph),
  ];
}
