import type { Catalog } from '../../kernel/schema/catalog';
import type { Dialect } from '../../kernel/schema/dialect';
import { BLANK_KEYWORD, type Keyword } from '../../kernel/schema/keyword';
import type { SchemaNode } from '../../kernel/schema/node';
import type { EngineOptions, Settings } from '../../kernel/schema/options';
import { DEFAULT_LIMITS } from '../../kernel/values/limits';
import { preview } from '../../kernel/values/preview';
import type { SchemaWarning } from '../../kernel/values/warning';
import { nearest } from '../errors/nearest';
import { warningAt } from '../walking/tell';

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
  use: true,
} satisfies Partial<Record<keyof EngineOptions, true>>);

const CALL_OPTIONS = ['firstError', 'onError', 'messages', 'context'];

export const OPTIONS_OF = {
  normalize: [
    ...CALL_OPTIONS,
    'absent',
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

function adviceOn(name: string, known: readonly string[], { dialect }: SchemaNode): string {
  const call = Object.entries(OPTIONS_OF).find(([, names]) => names.includes(name))?.[0];
  const advice = call ? `give it to ${call}(data, options)` : dialect.linter?.adviseOnOption?.(name);
  const near = nearest(name, known);
  return advice ? `; ${advice}` : near ? ` (did you mean "${near}"?)` : '';
}

export function unknownOptions(options: object, known: readonly string[], root: SchemaNode): SchemaWarning[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) =>
      warningAt(
        root.place(),
        'unknown-option',
        `There is no option ${preview(name)} here${adviceOn(name, known, root)}`,
        true,
      ),
    );
}

function unknownFields(keyword: Keyword, root: SchemaNode): SchemaWarning[] {
  return Object.keys(keyword)
    .filter((field) => !Object.hasOwn(BLANK_KEYWORD, field))
    .flatMap((field) => {
      const near = nearest(field, Object.keys(BLANK_KEYWORD));
      const ours = root.dialect.linter?.adviseOnField?.(field) ?? (near && `"${near}"`);
      const message = `The keyword ${preview(keyword.name)} is defined with ${preview(field)}, which has no effect; use ${ours}`;
      return ours ? warningAt(root.place(), 'unknown-option', message, true) : [];
    });
}

/** The warnings about the options of a schema, and about the keywords of the dialects that it is written in. */
export function optionWarnings(
  settings: Settings,
  used: Iterable<Dialect>,
  { dialects }: Catalog,
  root: SchemaNode,
): SchemaWarning[] {
  const isKnown = Object.keys(settings).every((name) => KNOWN_OPTIONS.includes(name));
  const known = isKnown ? KNOWN_OPTIONS : [...KNOWN_OPTIONS, ...dialects.flatMap(({ options }) => options ?? [])];
  const keywords = new Set([...used].flatMap((dialect) => [...dialect.keywords.values()]));
  return [
    ...unknownOptions(settings, known, root),
    ...unknownOptions(settings.limits, Object.keys(DEFAULT_LIMITS), root),
    ...[...keywords].flatMap((keyword) => unknownFields(keyword, root)),
  ];
}
