import { SchemaError, type SchemaPlace } from '../values/exceptions';
import { expectFormat, type Format } from '../values/format';
import { entryOf } from '../values/maps';
import { type CompiledPattern, compilePattern } from '../values/pattern';
import { valueAt } from '../values/pointer';
import { documentUri } from '../values/uri';
import { type Dialect, defineDialect } from './dialect';
import type { SchemaHooks } from './hooks';
import type { DialectContext, Keyword } from './keyword';
import type { Settings } from './options';

/** A dialect with one engine's additions, and with the keywords that must be read before the others. */
export class ActiveDialect implements DialectContext {
  readonly dialect: Dialect;
  readonly options: Settings;
  readonly identifiers: Keyword[] = [];
  readonly hiders: Keyword[] = [];
  private readonly hooks: SchemaHooks;

  constructor(dialect: Dialect, { settings, hooks }: Catalog) {
    this.dialect = hooks.completeDialect?.(dialect) ?? dialect;
    this.options = settings;
    this.hooks = hooks;
    this.dialect.keywords.forEach((keyword) => {
      if (keyword.identifies === 'uri') this.identifiers.push(keyword);
      if (keyword.hidesSiblings && !settings.refSiblings) this.hiders.push(keyword);
    });
  }

  /** It throws what the regular expression engine throws. */
  pattern(source: string): CompiledPattern {
    return compilePattern(source, this.options.regex, this.dialect.translatePattern);
  }

  format(name: string): Format | undefined {
    const format = (valueAt(this.options.formats, [name]) ?? valueAt(this.dialect.formats, [name])) as
      | Format
      | undefined;
    if (format) this.hooks.expectFormat?.(name, format);
    return format;
  }
}

/** What the ordinary spellings of a `$schema` have in common. */
export function stemOf(uri: string): string {
  return uri.replace(/^https?:\/\/|#$/g, '');
}

/** Whether a URI is one of the specification's own. Its meta-schemas say nothing of what keywords mean. */
export function isOfficial(uri: string): boolean {
  return stemOf(uri).startsWith('json-schema.org/');
}

/** The dialects of one engine. */
export class Catalog {
  readonly dialects: readonly Dialect[];
  private readonly defaultDialect: Dialect;
  private readonly active = new Map<Dialect, ActiveDialect>();

  constructor(
    readonly settings: Settings,
    readonly hooks: SchemaHooks,
  ) {
    const { dialects = [], formats = {} } = settings;
    const given = settings.defaultDialect === 'auto' ? dialects[0] : (settings.defaultDialect ?? dialects[0]);
    if (given === undefined) throw new SchemaError('invalid-option', 'An engine needs at least one dialect');
    this.dialects = typeof given === 'string' ? dialects : [...new Set([...dialects, given])];
    const chosen =
      typeof given === 'string' ? (this.known(given) ?? dialects.find(({ name }) => name === given)) : given;
    if (!chosen) throw this.unknown(given as string);
    this.defaultDialect = chosen;
    for (const name of Object.keys(formats)) expectFormat(name, formats[name]);
  }

  /** The dialect for a schema without `$schema`. */
  defaultFor(schema: unknown): ActiveDialect {
    const { dialects, settings } = this;
    const active = this.activate(this.defaultDialect);
    const guessed =
      settings.defaultDialect === 'auto' && active.dialect.linter?.guessDialect(schema, dialects, settings);
    return guessed ? this.activate(guessed) : active;
  }

  /** The dialect that a `$schema` names, if it is one of the engine's own. */
  find(uri: string): ActiveDialect | undefined {
    const dialect = stemOf(uri) === 'json-schema.org/schema' ? this.defaultDialect : this.known(uri);
    return dialect && this.activate(dialect);
  }

  activate(dialect: Dialect): ActiveDialect {
    return entryOf(this.active, dialect, () => this.extend(dialect));
  }

  unknown(uri: string, place?: SchemaPlace): SchemaError {
    const advice =
      this.dialects.map((dialect) => this.activate(dialect).dialect.linter?.adviseOnDialect?.(uri)).find(Boolean) ?? '';
    const reason = `Unknown dialect ${uri}.${advice} Known dialects: ${this.dialects.map((known) => known.uri).join(', ')}`;
    const missing = isOfficial(uri) ? undefined : { uri: documentUri(uri), reference: uri };
    return new SchemaError('unknown-dialect', reason, { place, missing });
  }

  private known(uri: string): Dialect | undefined {
    const stem = stemOf(uri);
    return this.dialects.findLast((dialect) => stemOf(dialect.uri) === stem || dialect.aliases?.test(uri));
  }

  /** A dialect with the engine's keywords. Unlike `activate`, it keeps nothing. */
  extend(dialect: Dialect): ActiveDialect {
    const { keywords, vocabularies } = this.settings;
    const { uri, name } = dialect;
    const extended =
      keywords || vocabularies ? defineDialect({ uri, name, extends: dialect, keywords, vocabularies }) : dialect;
    return new ActiveDialect(extended, this);
  }
}
