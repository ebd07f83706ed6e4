import type { AddedKeywordDefinition, KeywordDefinition } from '../types';
import { typesIn } from '../walk/values';
import type { AjvCore } from './core';
import { orDataReference } from './data-meta-schema';

export function addKeyword(ajv: AjvCore, names: string[], given: KeywordDefinition | undefined): void {
  const { RULES, opts } = ajv;
  if (names.length === 0) throw new Error('addKeywords: keyword must be string or non-empty array');
  for (const name of names) {
    if (RULES.keywords[name]) throw new Error(`Keyword ${name} is already defined`);
    if (!/^[a-z_$][\w$:-]*$/i.test(name)) throw new Error(`Keyword ${name} has invalid name`);
  }
  if (!given) {
    for (const name of names) RULES.keywords[name] = true;
    return;
  }
  if (given.$data && !('code' in given || 'validate' in given || 'build' in given))
    throw new Error('$data keyword must have "code" or "validate" function');

  const definition = {
    ...given,
    type: typesIn(given.type),
    schemaType: typesIn(given.schemaType),
  } as AddedKeywordDefinition;
  const { metaSchema, type: types } = definition;
  if (metaSchema)
    definition.validateSchema = ajv.compile(given.$data && opts.$data ? orDataReference(metaSchema) : metaSchema, true);
  for (const name of names) {
    for (const type of types.length > 0 ? types : [undefined])
      if (!RULES.add(name, definition, type)) ajv.logger.warn(`rule ${definition.before} is not defined`);
  }
  for (const name of definition.implements ?? []) ajv.addKeyword(name);
}
