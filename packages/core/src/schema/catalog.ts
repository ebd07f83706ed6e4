import { SchemaError, type SchemaPlace } from '../base/exceptions';
import { expectFormat, type Format, isAsyncFormat } from '../base/format';
import { isObject, type Schema } from '../base/json';
import { type CompiledPattern, compilePattern } from '../base/pattern';
import { valueAt } from '../base/pointer';
import { documentUri } from '../base/uri';
import { type Dialect, defineDialect, type Vocabulary } from './dialect';
import type { DialectContext, Keyword } from './keyword';
import type { Settings } from './options';

/** A dialect with one engine's additions, and with the keywords that must be read before the others. */
export class ActiveDialect implements DialectContext {
  readonly identifiers: Keyword[] = [];
  readonly hiders: Keyword[] = [];
  /** Whether it has a keyword or a format that is contextual or asynchronous. */
  needsCallState = false;

  constructor(
    readonly dialect: Dialect,
    readonly options: Settings,
  ) {
    dialect.keywords.forEach((keyword) => {
      if (keyword.identifies === 'uri') this.identifiers.push(keyword);
      if (keyword.hidesSiblings && !options.refSiblings) this.hiders.push(keyword);
      if (keyword.contextual || keyword.async) this.needsCallState = true;
    });
    const formats = [...Object.values(options.formats ?? {}), ...Object.values(dialect.formats)];
    this.needsCallState ||= formats.some((format) => typeof format === 'object' && isAsyncFormat(format));
  }

  /** It throws what the regular expression engine throws. */
  pattern(source: string): CompiledPattern {
    return compilePattern(source, this.options.regex, this.dialect.translatePattern);
  }

  format(name: string): Format | undefined {
    return (valueAt(this.options.formats, [name]) ?? valueAt(this.dialect.formats, [name])) as Format | undefined;
  }
}

const VERSIONLESS = 'json-schema.org/schema';

/** What the ordinary spellings of a `$schema` have in common. */
function stemOf(uri: string): string {
  const start = uri.startsWith('https://') ? 8 : uri.startsWith('http://') ? 7 : 0;
  return uri.slice(start, uri.endsWith('#') ? -1 : undefined);
}

/** The dialects of one engine. */
export class Catalog {
  private readonly defaultDialect: Dialect;
  readonly dialects: readonly Dialect[];
  private readonly active = new Map<Dialect, ActiveDialect>();

  constructor(private readonly settings: Settings) {
    const { dialects = [] } = settings;
    const defaultDialect = settings.defaultDialect === 'auto' ? dialects[0] : (settings.defaultDialect ?? dialects[0]);
    this.dialects = typeof defaultDialect === 'object' ? [...new Set([...dialects, defaultDialect])] : dialects;
    const chosen =
      typeof defaultDialect === 'string'
        ? (this.known(defaultDialect) ?? dialects.find(({ name }) => name === defaultDialect))
        : defaultDialect;
    if (defaultDialect === undefined) throw new SchemaError('invalid-option', 'An engine needs at least one dialect');
    if (!chosen) throw this.unknown(defaultDialect as string);
    this.defaultDialect = chosen;
    if (settings.formats) for (const [name, format] of Object.entries(settings.formats)) expectFormat(name, format);
  }

  get default(): ActiveDialect {
    return this.activate(this.defaultDialect);
  }

  /** Whether the default is only the first of several, which nobody has asked for. */
  get isDefaultUnchosen(): boolean {
    return this.settings.defaultDialect === undefined && this.dialects.length > 1;
  }

  /** The dialect for a schema without `$schema`. */
  defaultFor(schema: unknown): ActiveDialect {
    const { defaultDialect, dialects, settings } = this;
    const guessed =
      settings.defaultDialect === 'auto' && defaultDialect.linter?.guessDialect(schema, dialects, settings);
    return this.activate(guessed || defaultDialect);
  }

  /** The dialect that a `$schema` names, if it is one of the engine's own. */
  find(uri: string): ActiveDialect | undefined {
    if (stemOf(uri) === VERSIONLESS) return this.default;
    const dialect = this.known(uri);
    return dialect && this.activate(dialect);
  }

  /** The dialect that claims a document which is more than a schema, such as the description of an API. */
  recognize(document: unknown, dialectOf: (uri: string) => Dialect): ActiveDialect | undefined {
    for (const { recognize } of this.dialects) {
      const dialect = recognize?.(document, { dialectOf });
      if (dialect) return this.activate(dialect, this.dialects.includes(dialect));
    }
    return undefined;
  }

  /** A document that comes with one of the dialects, and that dialect. */
  metaSchema(uri: string): [Schema, ActiveDialect] | undefined {
    const stem = stemOf(uri) === VERSIONLESS ? stemOf(this.defaultDialect.uri) : stemOf(this.known(uri)?.uri ?? uri);
    for (const dialect of this.dialects) {
      const found = Object.entries(dialect.metaSchemas).find(([known]) => stemOf(known) === stem);
      if (found) return [found[1], this.activate(dialect)];
    }
    return undefined;
  }

  /** The dialect that a user's meta-schema describes. `base` is the dialect that it is written in. */
  derive(uri: string, metaSchema: unknown, base: Dialect, place: SchemaPlace): ActiveDialect {
    const derived = { ...base, uri, name: uri, metaSchemaUri: uri };
    const listed = listedVocabularies(metaSchema, base);
    if (!listed) return new ActiveDialect(derived, this.settings);
    const known = [...this.dialects.flatMap((dialect) => dialect.vocabularies), ...(this.settings.vocabularies ?? [])];
    for (const [name, required] of Object.entries(listed)) {
      if (!required || known.some((vocabulary) => vocabulary.uri === name)) continue;
      const reason = `The meta-schema ${uri} requires the unknown vocabulary ${name}; pass it in "vocabularies"`;
      throw new SchemaError('unknown-vocabulary', reason, { place });
    }
    // The vocabulary that has the listing keyword holds the references too, so nothing works without it.
    const vocabularies = known.filter(
      (vocabulary) => Object.hasOwn(listed, vocabulary.uri) || vocabulary === base.vocabularies.find(hasListing),
    );
    const stricter = vocabularies.flatMap((vocabulary) => (listed[vocabulary.uri] ? vocabulary.whenRequired : []));
    const { keywords } = defineDialect({
      uri,
      vocabularies,
      keywords: [...stricter, ...(this.settings.keywords ?? [])],
    });
    return new ActiveDialect({ ...derived, keywords }, this.settings);
  }

  /** For a meta-schema that is its own `$schema`: the dialect whose vocabularies it lists. */
  baseOf(metaSchema: unknown): ActiveDialect | undefined {
    const base = this.dialects.find((dialect) =>
      dialect.vocabularies.some(({ uri }) => valueAt(listedVocabularies(metaSchema, dialect), [uri]) !== undefined),
    );
    return base && this.activate(base);
  }

  unknown(uri: string, place?: SchemaPlace): SchemaError {
    const known = /json-schema\.org\/(?:(draft)-0([3467])|(draft)\/(2019|2020)-|(v1)\b)/.exec(uri);
    const advice = known ? ` Add the package @polyschema/${known.slice(1).join('')} to "dialects".` : '';
    const reason = `Unknown dialect ${uri}.${advice} Known dialects: ${this.dialects.map((known) => known.uri).join(', ')}`;
    const missing = isOfficial(uri) ? undefined : { uri: documentUri(uri), reference: uri };
    return new SchemaError('unknown-dialect', reason, { place, missing });
  }

  private known(uri: string): Dialect | undefined {
    const stem = stemOf(uri);
    return this.dialects.findLast((dialect) => stemOf(dialect.uri) === stem || dialect.aliases?.test(uri));
  }

  private activate(dialect: Dialect, isExactNumber = true): ActiveDialect {
    let active = this.active.get(dialect);
    if (!active) {
      const { keywords, vocabularies } = this.settings;
      const { uri, name } = dialect;
      const extended =
        keywords || vocabularies ? defineDialect({ uri, name, extends: dialect, keywords, vocabularies }) : dialect;
      active = new ActiveDialect(extended, this.settings);
      if (isExactNumber) this.active.set(dialect, active);
    }
    return active;
  }
}

/** An official meta-schema says nothing of what its keywords mean, so fetching it cannot help. */
export function isOfficial(uri: string): boolean {
  return stemOf(uri).startsWith('json-schema.org/');
}

function hasListing(vocabulary: Vocabulary): boolean {
  return [...vocabulary.keywords.values()].some((keyword) => keyword.listsVocabularies);
}

function listedVocabularies(metaSchema: unknown, dialect: Dialect) {
  const listing = [...dialect.keywords.values()].find((keyword) => keyword.listsVocabularies);
  const listed = listing && valueAt(metaSchema, [listing.name]);
  return isObject(listed) ? listed : undefined;
}
