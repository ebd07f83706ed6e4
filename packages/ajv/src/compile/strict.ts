// What Ajv's strict mode refuses or logs, beyond the checks of single keywords.
import type { AnySchemaObject, JSONType, SchemaCxt } from '../types';
import type { Group } from './rules';

export function complain({ opts, self }: SchemaCxt, text: string, mode = opts.strictSchema): void {
  if (mode === true) throw new Error(`strict mode: ${text}`);
  if (mode) self.logger.warn(`strict mode: ${text}`);
}

export function placeOf({ schemaEnv, errSchemaPath }: SchemaCxt): string {
  return schemaEnv.baseId + errSchemaPath;
}

export function checkKeywordsAreKnown(scope: SchemaCxt, schema: AnySchemaObject): void {
  if (!scope.opts.strictSchema) return;
  for (const name in schema) if (!scope.self.RULES.keywords[name]) complain(scope, `unknown keyword: "${name}"`);
}

function admits(types: readonly JSONType[], type: JSONType): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

/** Applies `strictTypes`, and gives the types that are left for the value. */
export function checkTypes(scope: SchemaCxt, own: JSONType[], groups: Group[]): readonly JSONType[] {
  const { opts, dataTypes: outer } = scope;
  if (scope.schemaEnv.meta || !opts.strictTypes) return outer;
  const object = (text: string) => complain(scope, `${text} at "${placeOf(scope)}" (strictTypes)`, opts.strictTypes);
  let types = own.length > 0 ? own : outer;
  if (own.length > 0 && outer.length > 0) {
    for (const type of own) if (!admits(outer, type)) object(`type "${type}" not allowed by context "${outer}"`);
    const narrowed = (type: JSONType): JSONType[] => (type === 'number' && own.includes('integer') ? ['integer'] : []);
    types = outer.flatMap((type) => (admits(own, type) ? [type] : narrowed(type)));
  }
  const isUnion = own.length > 2 || (own.length === 2 && !own.includes('null'));
  if (isUnion && !opts.allowUnionTypes) object('use allowUnionTypes to allow union type keyword');

  const fits = (type: JSONType) => types.includes(type) || (type === 'number' && types.includes('integer'));
  const untyped = groups
    .flatMap(({ type, rules }) => (type ? rules : []))
    .filter((rule) => !rule.definition.type.some(fits));
  if (untyped.length === 0) return types;
  for (const [keyword, rule] of Object.entries(scope.self.RULES.all)) {
    if (untyped.some((each) => each.keyword === keyword))
      object(`missing type "${rule?.definition.type}" for keyword "${keyword}"`);
  }
  return types;
}
