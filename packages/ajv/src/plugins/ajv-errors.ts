// `errorMessage` puts errors with messages of the schema's own in the place of those that were found.
import { parsePointer, toPointer } from '@polyschema/core';
import type { Built } from '../compile/rules';
import type { Site } from '../compile/site';
import type { CodeKeywordDefinition, ErrorObject } from '../types';
import { dataReader, type Reader } from '../walk/data-reference';
import { instancePathOf } from '../walk/run';
import { optionsOf } from './ajv-errors-options';

/** One message, and the errors that it stands for. */
interface Replacement {
  readonly kind: 'keyword' | 'property' | 'part' | 'rest';
  readonly message: Reader<string>;
  /** The member or item that it is reported on. */
  readonly key?: string;
  /** `below` is the error's path from the value that the schema is applied to. */
  claims(error: ErrorObject, below: string, data: unknown): boolean;
}

/** The parameter by which a keyword's errors can have one message each. */
const PROPERTY_PARAMS: Record<string, string> = {
  required: 'missingProperty',
  dependencies: 'property',
  dependentRequired: 'property',
};

/** `${POINTER}` stands for the JSON of what the pointer leads to. */
function templateOf(text: string, { scope }: Site): Reader<string> {
  const parts = text
    .split(/\$\{([^}]+)\}/)
    .map((part, index) => (index % 2 ? dataReader(part, scope.dataLevel) : part));
  return (place, run) =>
    parts.map((part) => (typeof part === 'string' ? part : `${JSON.stringify(part(place, run))}`)).join('');
}

/** In the order in which they take their errors. */
function replacementsOf(site: Site): Replacement[] {
  const {
    properties = {},
    items = [],
    _: rest,
    ...byKeyword
  } = typeof site.value === 'string' ? { _: site.value } : site.value;
  const prefix = `${site.scope.errSchemaPath}/`;
  const isOwn = ({ keyword, schemaPath }: ErrorObject, below: string, name: string) =>
    below === '' && keyword === name && schemaPath.startsWith(prefix) && !schemaPath.includes('/', prefix.length);
  const replacement = (kind: Replacement['kind'], text: string, claims: Replacement['claims'], key?: string) => ({
    kind,
    message: templateOf(text, site),
    claims,
    key,
  });
  const forParts = (texts: Record<string, string>, isArray: boolean) =>
    Object.entries(texts).map(([key, text]) =>
      replacement(
        'part',
        text,
        (_, below, data) => Array.isArray(data) === isArray && parsePointer(below)[0] === key,
        key,
      ),
    );
  const entries = Object.entries<string | Record<string, string>>(byKeyword);
  return [
    ...entries.flatMap(([name, text]) =>
      typeof text === 'string' ? replacement('keyword', text, (error, below) => isOwn(error, below, name)) : [],
    ),
    ...entries.flatMap(([name, texts]) =>
      Object.entries(typeof texts === 'string' ? {} : texts).map(([key, text]) =>
        replacement(
          'property',
          text,
          (error, below) => isOwn(error, below, name) && error.params[PROPERTY_PARAMS[name] as string] === key,
        ),
      ),
    ),
    ...forParts(properties, false),
    ...forParts(items, true),
    ...(rest ? [replacement('rest', rest, ({ schemaPath }) => schemaPath.startsWith(prefix))] : []),
  ];
}

type Marked = ErrorObject & { emUsed?: boolean };

export function buildErrorMessage(site: Site, definition: CodeKeywordDefinition): Built | undefined {
  if (!site.scope.createErrors) return undefined;
  const { keepErrors, separator } = optionsOf(definition);
  const replacements = replacementsOf(site);
  return {
    check(place, run, _evaluated, start) {
      // A branch must leave the errors of other branches alone, or it would seem to have passed.
      const from = site.scope.compositeRule ? start : run.start;
      if (run.errors.length === from) return;
      const path = instancePathOf(place, run);
      const found: Marked[] = run.errors.splice(from);
      const within = found.filter(
        ({ keyword, instancePath }) => keyword !== site.keyword && `${instancePath}/`.startsWith(`${path}/`),
      );
      const added: ErrorObject[] = [];
      for (const { kind, message, key, claims } of replacements) {
        const errors = within.filter(
          (error) => !error.emUsed && claims(error, error.instancePath.slice(path.length), place.value),
        );
        if (errors.length === 0) continue;
        for (const error of errors) error.emUsed = true;
        const [first] = added;
        if (kind === 'keyword' && separator !== undefined && first) {
          first.params.errors.push(...errors);
          if (site.opts.messages) first.message += separator + message(place, run);
          continue;
        }
        const error = site.errorAt(run, place, [{ errors }, message(place, run)]);
        if (key !== undefined) error.instancePath += toPointer([key]);
        added.push(error);
      }
      for (const error of [...found, ...added] as Marked[]) if (keepErrors || !error.emUsed) run.errors.push(error);
    },
    // It changes no verdict, unless it finds the errors of the keywords before its schema.
    translation: replacements.some(({ kind }) => kind === 'part') && !isAlone(site) ? undefined : () => ({}),
  };
}

/** Whether no other schema is applied to the same value before this one. */
function isAlone({ scope }: Site): boolean {
  return !/\/(?:allOf\/\d+|then|else)$/.test(scope.errSchemaPath);
}
