import type { SchemaPlace } from '../base/exceptions';
import { DEFAULT_LIMITS } from '../base/limits';
import { nearest } from '../base/nearest';
import { valueAt } from '../base/pointer';
import { preview } from '../base/preview';
import { type SchemaWarning, warningAt } from '../base/warning';
import type { Catalog } from '../schema/catalog';
import type { Dialect } from '../schema/dialect';
import { BLANK_KEYWORD, type Keyword } from '../schema/keyword';
import type { EngineOptions, Settings } from '../schema/options';

const KNOWN_OPTIONS = /* @__PURE__ */ Object.keys({
  firstError: true,
  onError: true,
  messages: true,
  baseUri: true,
  mode: true,
  codegen: true,
  checkSchemas: true,
  onWarning: true,
  strict: true,
  dialects: true,
  defaultDialect: true,
  keywords: true,
  vocabularies: true,
  formats: true,
  assertFormats: true,
  assertContent: true,
  contentEncodings: true,
  contentMediaTypes: true,
  refSiblings: true,
  schemas: true,
  retrieve: true,
  loader: true,
  regex: true,
  uriResolver: true,
  values: true,
  exactNumbers: true,
  toJsonSchema: true,
  limits: true,
} satisfies Partial<Record<keyof EngineOptions, true>>);

const CALL_OPTIONS = ['firstError', 'onError', 'messages'];

export const OPTIONS_OF = {
  normalize: [
    ...CALL_OPTIONS,
    'defaults',
    'coerce',
    'parseJson',
    'stringifyDates',
    'createObjects',
    'removeAdditional',
    'strip',
    'inPlace',
  ],
  annotate: [...CALL_OPTIONS, 'partial', 'defaultAsExample', 'only'],
};

/** What to do in place of an option of Ajv. */
const FOR_AJV_OPTIONS = {
  coerceTypes: 'call normalize(data, { coerce: true })',
  useDefaults: 'call normalize(data, { defaults: true })',
  allErrors: 'all errors are given unless "firstError" is set',
  validateFormats: 'use "assertFormats"',
  validateSchema: 'use "checkSchemas"',
  loadSchema: 'use "loader"',
  strictSchema: 'use "strict"',
  strictTypes: 'use "strict"',
  strictNumbers: 'use "values"',
  ownProperties: 'use "values"',
  ignoreKeywordsWithRef: 'use "refSiblings"',
  defaultMeta: 'use "defaultDialect"',
  logger: 'use "onWarning"',
  verbose: 'call validator.schemaOf(error)',
  code: 'use "codegen", or generateModule',
  $data: 'add the vocabulary dataReferences of polyschema/keywords to "vocabularies"',
};

/** The same for the fields of its keyword definitions. */
const FOR_AJV_FIELDS = {
  compile: '"validate", which gets the keyword\'s value on each call, or "plan"',
  macro: '"expand"',
  code: '"plan", "expand" or "validate"',
  type: '"appliesTo"',
  schemaType: '"valueType"',
  metaSchema: '"valueSchema"',
  modifying: '"transform"',
  error: '"message"',
};

function adviceOn(name: string, known: readonly string[]): string {
  const call = Object.entries(OPTIONS_OF).find(([, names]) => names.includes(name))?.[0];
  const advice = call ? `give it to ${call}(data, options)` : (valueAt(FOR_AJV_OPTIONS, [name]) as string | undefined);
  const near = nearest(name, known);
  return advice ? `; ${advice}` : near ? ` (did you mean "${near}"?)` : '';
}

export function unknownOptions(options: object, known: readonly string[], place: SchemaPlace): SchemaWarning[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) =>
      warningAt(place, 'unknown-option', `There is no option ${preview(name)} here${adviceOn(name, known)}`, true),
    );
}

function unknownFields(keyword: Keyword, place: SchemaPlace): SchemaWarning[] {
  return Object.keys(keyword)
    .filter((field) => !Object.hasOwn(BLANK_KEYWORD, field))
    .flatMap((field) => {
      const near = nearest(field, Object.keys(BLANK_KEYWORD));
      const ours = valueAt(FOR_AJV_FIELDS, [field]) ?? (near && `"${near}"`);
      const message = `The keyword ${preview(keyword.name)} is defined with ${preview(field)}, which has no effect; use ${ours}`;
      return ours ? warningAt(place, 'unknown-option', message, true) : [];
    });
}

/** The warnings about the options of a schema, and about the keywords of the dialects that it is written in. */
export function optionWarnings(
  settings: Settings,
  used: Iterable<Dialect>,
  { dialects }: Catalog,
  place: SchemaPlace,
): SchemaWarning[] {
  const isKnown = Object.keys(settings).every((name) => KNOWN_OPTIONS.includes(name));
  const known = isKnown ? KNOWN_OPTIONS : [...KNOWN_OPTIONS, ...dialects.flatMap(({ options }) => options ?? [])];
  const keywords = new Set([...used].flatMap((dialect) => [...dialect.keywords.values()]));
  return [
    ...unknownOptions(settings, known, place),
    ...unknownOptions(settings.limits, Object.keys(DEFAULT_LIMITS), place),
    ...[...keywords].flatMap((keyword) => unknownFields(keyword, place)),
  ];
}
