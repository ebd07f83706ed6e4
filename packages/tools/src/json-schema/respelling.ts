// Says in the keywords of 2020-12 what the steps of a migration leave in those of another dialect.
import type { EngineOptions, Subschema } from '@polyschema/core';
import { written } from '../graph/nodes';
import { addToAllOf, extract, isMembers, type Members, members, renameMember } from '../rewrite/tree';
import type { BuiltIns } from './built-ins';
import { writePattern } from './patterns';

function respellTuple(copy: Members): void {
  if (!Array.isArray(copy.get('items'))) return void copy.delete('additionalItems');
  renameMember(copy, 'items', 'prefixItems');
  renameMember(copy, 'additionalItems', 'items');
  if ((copy.get('prefixItems') as unknown[]).length === 0) copy.delete('prefixItems');
}

function respellPropertyDependencies(copy: Members): void {
  const dependencies = extract(copy, ['propertyDependencies']).get('propertyDependencies');
  for (const [name, cases] of isMembers(dependencies) ? dependencies : []) {
    for (const [text, schema] of cases as Members) {
      const properties = new Map([[name, members({ const: text })]]);
      // Under `not`, the member does not count as evaluated.
      const isOther = members({ not: members({ type: 'object', required: [name], properties }) });
      addToAllOf(copy, members({ if: isOther, else: schema }));
    }
  }
}

function respellPatterns(copy: Members, node: Subschema): void {
  if (copy.has('pattern')) copy.set('pattern', writePattern(copy.get('pattern') as string, node, 'pattern'));
  const patterns = copy.get('patternProperties') as Members | undefined;
  for (const pattern of [...(patterns?.keys() ?? [])]) {
    let source = writePattern(pattern, node, 'patternProperties', pattern);
    if (source === pattern || !patterns) continue;
    while (patterns.has(source)) source = `(?:${source})`;
    renameMember(patterns, pattern, source);
  }
}

/** OpenAPI's ways to let null pass, and Swagger's type for any content. */
function respellNullable(
  copy: Members,
  node: Subschema,
  builtIns: BuiltIns,
  { looseNullable }: { looseNullable?: boolean },
): void {
  const { dialect } = node;
  const isSet = (flag: string) => dialect.keywords.has(flag) && written(node, flag) === true;
  if (copy.get('type') === 'file') copy.delete('type');
  const isLoose =
    looseNullable &&
    ((isSet('nullable') && builtIns.shares(dialect, 'openapi30', '$ref')) ||
      (isSet('x-nullable') && builtIns.shares(dialect, 'swagger20', '$ref')));
  if (copy.has('type') && (isLoose || (isSet('nullable') && builtIns.shares(dialect, 'openapi30', 'type'))))
    copy.set('type', [...new Set([copy.get('type'), 'null'].flat())]);
  const rejecting = isLoose ? extract(copy, ['$ref', 'enum', 'allOf', 'anyOf', 'oneOf', 'not']) : new Map();
  if (rejecting.size > 0) copy.set('anyOf', [rejecting, members({ type: 'null' })]);
}

export function respell(copy: Members, node: Subschema, builtIns: BuiltIns, options: Readonly<EngineOptions>): void {
  respellTuple(copy);
  respellPropertyDependencies(copy);
  respellPatterns(copy, node);
  respellNullable(copy, node, builtIns, options as object);
  if (!copy.has('contains')) extract(copy, ['minContains', 'maxContains']);
  if ((copy.get('required') as unknown[] | undefined)?.length === 0) copy.delete('required');
}
