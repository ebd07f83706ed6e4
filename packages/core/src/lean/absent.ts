// What a lean engine does in the place of the features that it lacks: it throws, and names the import.

import type { Feature } from '../kernel/engine/feature';
import { isOfficial } from '../kernel/schema/catalog';
import { SchemaError } from '../kernel/values/exceptions';
import { type Format, isAsyncFormat } from '../kernel/values/format';
import { isObject } from '../kernel/values/json';
import { type PatternTranslator, withEscapesByCode } from '../kernel/values/pattern';
import { valueAt } from '../kernel/values/pointer';
import { preview } from '../kernel/values/preview';
import type { LeanFeature } from './engine';

/** The error for something that only a feature can do. */
function missingFeature(what: string, feature: string): SchemaError {
  const cure = `import { ${feature} } from "polyschema/features", and add it to the option "use"`;
  return new SchemaError('missing-feature', `${what} needs a feature: ${cure}`);
}

/** What stands in a lean dialect for each of some formats, until a feature brings them. Spaces part their names. */
export function absentFormats(feature: string, names: string): Record<string, Format> {
  return Object.fromEntries(names.split(' ').map((name) => [name, { needs: feature } as never]));
}

const FEATURE_OF_OPTION = {
  mode: 'modes',
  codegen: 'codegen',
  exactNumbers: 'exactNumbers',
  values: 'javascriptValues',
  assertContent: 'content',
  uriResolver: 'internationalUris',
  checkSchemas: 'checking',
  loader: 'loading',
  retrieve: 'loading',
  defaultDialect: 'warnings',
  strict: 'warnings',
  onWarning: 'warnings',
  toJsonSchema: 'standardSchema',
  firstError: 'errors',
  onError: 'errors',
  messages: 'errors',
};

const refuse = (what: string, feature: string) => (): never => {
  throw missingFeature(what, feature);
};

/** ECMAScript alone forbids needless escapes such as `\-`, and only under the flag `u`. All else needs translating. */
function withoutTranslating(source: string): ReturnType<PatternTranslator> {
  try {
    return { source: new RegExp(withEscapesByCode(source), 'u').source, flags: 'u', translated: [] };
  } catch {
    throw missingFeature(`The pattern ${preview(source)}, unless it is malformed,`, 'foreignPatterns');
  }
}

/** Comes before the features that are there, whose hooks then take the place of these. */
export function standInFor(features: readonly LeanFeature[]): Feature {
  function expect(isNeeded: unknown, what: string, needed: string): void {
    if (isNeeded && !features.some(({ name }) => name === needed)) throw missingFeature(what, needed);
  }

  return {
    name: '',
    kinds: {
      unevaluated: { on: refuse('A keyword', 'unevaluated') },
      decode: { on: refuse('A keyword', 'content') },
    },
    inspect: refuse('A keyword', 'inspection'),
    setUpRun({ exotic }) {
      exotic.equal = refuse('An object that is no JSON', 'javascriptValues');
    },
    checkOptions(settings) {
      for (const [option, needed] of Object.entries(FEATURE_OF_OPTION)) {
        const value = valueAt(settings, [option]);
        const asks = option === 'defaultDialect' ? value === 'auto' : value !== 'json' && value !== 'never' && value;
        expect(asks, `The option "${option}"`, needed);
      }
      for (const { uri, recognize } of settings.dialects ?? [])
        expect(recognize && !features.some(({ Registry }) => Registry), `The dialect ${uri}`, 'metaSchemas');
    },
    expectDialect: (uri) => expect(!isOfficial(uri), `The dialect ${uri}`, 'metaSchemas'),
    expectDocument(uri, dialects) {
      const isMetaSchema = isOfficial(uri) || dialects.some(({ metaSchemas }) => valueAt(metaSchemas, [uri]));
      expect(isMetaSchema, `The meta-schema ${uri}`, 'metaSchemas');
    },
    expectKeyword({ name, async, contextual, valueSchema, refers = 'static' }) {
      const what = `The keyword "${name}"`;
      expect(async, what, 'asynchronous');
      expect(contextual, what, 'contextualKeywords');
      expect(refers !== 'static', what, 'dynamicReferences');
      expect(valueSchema !== undefined, what, 'errors');
    },
    expectFormat(name, format) {
      const [what, needed] = [`The format "${name}"`, valueAt(format, ['needs']) as string];
      if (needed) throw missingFeature(what, needed);
      expect(isAsyncFormat(format), what, 'asynchronous');
    },
    completeDialect(dialect) {
      if (!dialect.leanOf) return dialect;
      const whole = features.reduce((each, { completeLeanDialect }) => completeLeanDialect?.(each) ?? each, dialect);
      return { ...whole, translatePattern: whole.translatePattern ?? withoutTranslating };
    },
    reshape(_, scan) {
      const seen = new Set<unknown>();
      scan(({ schema }) => {
        expect(
          isObject(schema) && seen.size === seen.add(schema).size,
          'A schema that contains itself',
          'cyclicSchemas',
        );
        return false;
      });
    },
  };
}
