import type { Subschema } from '@polyschema/core';
import { written } from '../graph/nodes';
import { addToAllOf, isMembers, type Members, members, renameMember, replaceMember } from '../rewrite/tree';
import type { Step, StepContext } from './step';

const RENAMED_FORMATS = new Map([
  ['ip-address', 'ipv4'],
  ['host-name', 'hostname'],
]);

/** The keyword and value that pass what a union of type names and schemas does; nothing if that is everything. */
function asChoice(union: unknown): [string, unknown][] {
  const entries = [union].flat();
  if (entries.includes('any')) return [];
  const names = [...new Set(entries.filter((entry) => typeof entry === 'string'))];
  const schemas = entries.filter(isMembers);
  const type = names.length === 1 ? names[0] : names;
  if (schemas.length > 0) return [['anyOf', names.length > 0 ? [members({ type }), ...schemas] : schemas]];
  return [names.length > 0 ? ['type', type] : ['anyOf', [members({ not: new Map() })]]];
}

function listDependencies(copy: Members): void {
  const dependencies = copy.get('dependencies');
  if (!isMembers(dependencies)) return;
  for (const [name, entry] of dependencies) {
    if (isMembers(entry)) continue;
    const names = [...new Set([entry].flat())];
    if (names.length > 0) dependencies.set(name, names);
    else dependencies.delete(name);
  }
}

/** Draft 4 allows no empty list in `items`. Behind one, `additionalItems` is for every item. */
function replaceEmptyTuple(copy: Members, node: Subschema): void {
  const items = copy.get('items');
  if (!Array.isArray(items) || items.length > 0) return;
  const rest = written(node, 'additionalItems');
  copy.delete('items');
  if (typeof rest === 'object') renameMember(copy, 'additionalItems', 'items');
  else replaceMember(copy, 'additionalItems', rest === false ? [['items', members({ not: new Map() })]] : []);
}

function renameFormat({ rewrite }: StepContext, copy: Members, node: Subschema): void {
  const format = copy.get('format');
  if (RENAMED_FORMATS.has(format as string)) copy.set('format', RENAMED_FORMATS.get(format as string));
  if (format === 'color')
    rewrite.note(
      'format-not-asserted',
      'The format "color" is unknown after draft3, and no longer checked',
      node,
      'format',
    );
  if (format !== 'time') return;
  // A later `time` needs an offset, which this one forbids.
  const pattern = (node.dialect.formats.time as RegExp).source;
  const hasPattern = copy.has('pattern');
  replaceMember(copy, 'format', hasPattern ? [] : [['pattern', pattern]]);
  if (hasPattern) addToAllOf(copy, members({ pattern }));
}

/** The flag counts even beside a reference, so it goes before what a reference hides is set aside. */
export function dropRequiredFlag(copy: Members): void {
  if (typeof copy.get('required') === 'boolean') copy.delete('required');
}

export function toDraft4(context: StepContext): Step {
  return (copy, node) => {
    const bases = [copy.get('extends') ?? []].flat();
    replaceMember(copy, 'extends', bases.length > 0 ? [['allOf', bases]] : []);
    replaceMember(copy, 'type', asChoice(copy.get('type')));
    replaceMember(copy, 'disallow', [['not', new Map(asChoice(copy.get('disallow')))]]);
    renameMember(copy, 'divisibleBy', 'multipleOf');
    listDependencies(copy);
    replaceEmptyTuple(copy, node);
    renameFormat(context, copy, node);
    const required = context.walker.flaggedAsRequired(node);
    if (required.length > 0 && copy.has('properties')) copy.set('required', required);
  };
}
