// The way down from 2020-12, which a migration does not go. Each step says a keyword in those of the draft before.
import type { Subschema } from '@polyschema/core';
import { jsonEqual } from '@polyschema/core/toolkit';
import { placeOf } from '../graph/nodes';
import { refusal } from '../rewrite/notes';
import { addToAllOf, extract, fromTree, isMembers, type Members, members, renameMember } from '../rewrite/tree';
import type { Definition } from './definition';
import { OPENAPI, type Target } from './targets';

type Refuse = (what: string) => never;

function to2019(schema: Members): void {
  if (!schema.has('prefixItems')) return;
  renameMember(schema, 'items', 'additionalItems');
  renameMember(schema, 'prefixItems', 'items');
}

/** The older meta-schemas want an `enum` that is neither empty nor repeats a value. */
function tidyEnum(schema: Members): void {
  const values = schema.get('enum') as unknown[] | undefined;
  if (!values) return;
  const distinct = [...new Set(values)];
  const isRepeated = (value: unknown, index: number) =>
    typeof value === 'object' && distinct.slice(0, index).some((other) => jsonEqual(fromTree(value), fromTree(other)));
  schema.set(
    'enum',
    distinct.filter((value, index) => !isRepeated(value, index)),
  );
  if (values.length > 0) return;
  schema.delete('enum');
  merge(schema, { not: true });
}

function toDraft7(schema: Members, refuse: Refuse): void {
  tidyEnum(schema);
  const { minContains = 1, maxContains } = Object.fromEntries(extract(schema, ['minContains', 'maxContains']));
  if (Number(minContains) > 1 || Number(maxContains) > 0) refuse('a count of the items that match "contains"');
  if (maxContains !== undefined) addToAllOf(schema, members({ items: members({ not: schema.get('contains') }) }));
  if (Number(minContains) === 0) schema.delete('contains');
  for (const entries of extract(schema, ['dependentRequired', 'dependentSchemas']).values()) {
    const filled = [...(entries as Members)].filter(([, entry]) => (entry as unknown[]).length !== 0);
    if (filled.length === 0) continue;
    if (schema.has('dependencies')) addToAllOf(schema, members({ dependencies: new Map(filled) }));
    else schema.set('dependencies', new Map(filled));
  }
}

function toDraft6(schema: Members): void {
  const {
    if: condition,
    then = true,
    else: otherwise = true,
  } = Object.fromEntries(extract(schema, ['if', 'then', 'else']));
  if (then !== true) addToAllOf(schema, members({ anyOf: [members({ not: condition }), then] }));
  if (otherwise !== true) addToAllOf(schema, members({ anyOf: [condition, otherwise] }));
}

/** Adds keywords to a schema, or under its `allOf` if it has one of them. */
function merge(schema: Members, keywords: Record<string, unknown>): void {
  if (Object.keys(keywords).some((name) => schema.has(name))) addToAllOf(schema, members(keywords));
  else for (const [name, value] of Object.entries(keywords)) schema.set(name, value);
}

function toDraft4(schema: Members, refuse: Refuse): void {
  if ((schema.get('propertyNames') ?? true) !== true) refuse('"propertyNames"');
  schema.delete('propertyNames');
  for (const [name, value] of extract(schema, ['const', 'contains'])) {
    if (name === 'const') merge(schema, { enum: [value] });
    else merge(schema, { not: members({ type: 'array', items: members({ not: value }) }) });
  }
  for (const [flag, bound] of Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' })) {
    const limit = schema.get(flag);
    if (limit === undefined || limit === true) continue;
    schema.delete(flag);
    merge(schema, { [bound]: limit, [flag]: true });
  }
}

const OPENAPI_KEYWORDS =
  /^(?:x-.*|title|description|default|format|example|deprecated|externalDocs|xml|(?:read|write)Only|nullable|type|enum|multipleOf|(?:exclusiveM|m)(?:in|ax)imum|m(?:in|ax)(?:Length|Items|Properties)|pattern|uniqueItems|required|(?:all|any|one)Of|not|items|properties|additionalProperties|\$ref)$/;

function toOpenApi(schema: Members, refuse: Refuse): void {
  if (Array.isArray(schema.get('items'))) refuse('a tuple');
  if ((schema.get('patternProperties') as Members | undefined)?.size) refuse('"patternProperties"');
  for (const [name, entry] of (schema.get('dependencies') as Members | undefined) ?? []) {
    const isAbsent = members({ not: members({ type: 'object', required: [name] }) });
    addToAllOf(schema, members({ anyOf: [isAbsent, Array.isArray(entry) ? members({ required: entry }) : entry] }));
  }
  const examples = schema.get('examples');
  if (Array.isArray(examples) && examples.length > 0 && !schema.has('example')) schema.set('example', examples[0]);
  for (const name of schema.keys()) if (!OPENAPI_KEYWORDS.test(name)) schema.delete(name);
  if (!schema.has('type')) return;
  const types = [schema.get('type')].flat();
  const others = types.filter((type) => type !== 'null');
  if (others.length === 1) {
    schema.set('type', others[0]);
    if (types.includes('null')) schema.set('nullable', true);
    if (others[0] === 'array' && !schema.has('items')) schema.set('items', true);
    return;
  }
  schema.delete('type');
  if (others.length > 0) merge(schema, { anyOf: types.map((type) => members({ type })) });
  else merge(schema, types.length > 0 ? { nullable: true, enum: [null] } : { not: true });
}

const HOLDS_SCHEMAS =
  /^(?:(?:all|any|one)Of|not|if|then|else|items|contains|propertyNames|(?:prefix|additional|unevaluated)Items|(?:additional|unevaluated)Properties|contentSchema)$/;
const HOLDS_NAMED_SCHEMAS = /^(?:properties|patternProperties|dependentSchemas|dependencies)$/;

/** Brings copies down to a target, and spells their references. */
export class Lowering {
  private readonly done = new Set<Members>();
  private readonly unfinished = new Set<Definition>();

  constructor(
    private readonly target: Target,
    private readonly originals: ReadonlyMap<Members, Subschema>,
    private readonly spell: (definition: Definition) => string,
  ) {}

  lowerDefinition(definition: Definition): Members | boolean {
    const { schema, node } = definition;
    if (this.unfinished.has(definition))
      throw refusal(`${this.target.name} has no way to say in one schema that it refers to itself`, placeOf(node));
    this.unfinished.add(definition);
    const lowered = this.lower(schema, node);
    this.unfinished.delete(definition);
    return lowered;
  }

  private lower(schema: Members | boolean, outer: Subschema): Members | boolean {
    const { release, name } = this.target;
    if (!isMembers(schema)) return release > 4 ? schema : members(schema ? {} : { not: new Map() });
    if (this.done.has(schema)) return schema;
    this.done.add(schema);
    const node = this.originals.get(schema) ?? outer;
    const refuse: Refuse = (what) => {
      throw refusal(`${name} has no way to say ${what}`, placeOf(node));
    };
    if (release < 2020) to2019(schema);
    if (release < 2019) toDraft7(schema, refuse);
    if (release < 7) toDraft6(schema);
    if (release < 6) toDraft4(schema, refuse);
    if (release === OPENAPI) toOpenApi(schema, refuse);
    // Before 2019-09 a reference hides all that is beside it.
    if (release < 2019 && schema.has('$ref') && schema.size > 1) addToAllOf(schema, extract(schema, ['$ref']));
    this.lowerSubschemas(schema, node);
    const definition = schema.get('$ref') as Definition | undefined;
    if (!definition) return schema;
    if (release !== OPENAPI) return schema.set('$ref', this.spell(definition));

    // A Schema Object of OpenAPI 3.0 has no definitions of its own.
    const inlined = this.lowerDefinition(definition) as Members;
    schema.clear();
    for (const [keyword, value] of inlined) schema.set(keyword, value);
    return schema;
  }

  private lowerSubschemas(schema: Members, node: Subschema): void {
    const lower = (each: unknown) => this.lower(each as Members, node);
    for (const [keyword, value] of schema) {
      if (HOLDS_NAMED_SCHEMAS.test(keyword)) {
        const named = value as Members;
        for (const [name, each] of named) if (!Array.isArray(each)) named.set(name, lower(each));
      } else if (HOLDS_SCHEMAS.test(keyword) && !(typeof value === 'boolean' && keyword.startsWith('additional'))) {
        schema.set(keyword, Array.isArray(value) ? value.map(lower) : lower(value));
      }
    }
  }
}
