import { type Schema, SchemaError } from '@polyschema/core';
import { preview, resolveUri, withinStack } from '@polyschema/core/toolkit';
import { idKeyword, placeOf, written } from '../graph/nodes';
import type { Walker } from '../graph/walker';
import { refusal } from '../rewrite/notes';
import { type Members, members, setFirst, toTree } from '../rewrite/tree';
import { asObject } from './definitions';
import { declaresDialect, type MergeOptions, openAlike, Pool } from './pool';

export type Combinator = 'allOf' | 'anyOf' | 'oneOf' | 'not';

const COMBINATORS: readonly Combinator[] = ['allOf', 'anyOf', 'oneOf', 'not'];

/** The first schema, with the definitions of the second and whatever else in it they refer to. */
export function mergeDefinitions(into: Schema | string, from: Schema | string, options: MergeOptions = {}): Schema {
  return withinStack(() => {
    const [host, guest] = openAlike([into, from], options) as [Walker, Walker];
    const { dialect } = (typeof host.root.schema === 'boolean' ? guest : host).root;
    const root = toTree(asObject(host.root.schema)) as Members;
    if (declaresDialect(guest) && !root.has('$schema')) setFirst(root, '$schema', dialect.uri);
    const pool = new Pool(root, dialect, options);
    pool.host(host);
    if (pool.absorb(guest)) return pool.finish();
    throw refusal('Definitions that depend on dynamic scope cannot leave their schema', placeOf(guest.root));
  });
}

/** A schema whose dynamic references need it to stay a resource of its own. */
function asResource({ root }: Walker, position: number): Members {
  const copy = toTree(root.schema) as Members;
  const keyword = idKeyword(root.dialect);
  const hasId = written(root, keyword) !== undefined;
  setFirst(copy, keyword, hasId ? root.baseUri : resolveUri(`operand-${position}`, root.baseUri));
  return copy;
}

/** One schema of several, each with its references intact. `not` accepts what none of them does. */
export function combine(
  combinator: Combinator,
  schemas: readonly (Schema | string)[],
  options: MergeOptions = {},
): Schema {
  if (!COMBINATORS.includes(combinator)) {
    const reason = `The combinator must be one of ${COMBINATORS.join(', ')}, not ${preview(combinator)}`;
    throw new SchemaError('invalid-option', reason);
  }
  if (!Array.isArray(schemas) || schemas.length === 0) {
    throw new SchemaError('invalid-option', `"${combinator}" needs a list of at least one schema`);
  }
  return withinStack(() => {
    const walkers = openAlike(schemas, options);
    const declaring = walkers.find(declaresDialect);
    const first = (declaring ?? (walkers[0] as Walker)).root;
    const { dialect } = first;
    if (!dialect.keywords.has(combinator)) {
      throw refusal(`${dialect.name} has no "${combinator}"`, placeOf(first, '$schema'));
    }
    // The combinator is entered now, so that it stands before the definitions.
    const root = members({ ...(declaring && { $schema: dialect.uri }), [combinator]: [] });
    const pool = new Pool(root, dialect, options);
    const operands = walkers.map((walker, index) => pool.absorb(walker) ?? asResource(walker, index + 1));
    if (combinator !== 'not') root.set(combinator, operands);
    else root.set('not', operands.length === 1 ? operands[0] : members({ anyOf: operands }));
    return pool.finish();
  });
}
