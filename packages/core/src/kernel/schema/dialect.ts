import { SchemaError } from '../values/exceptions';
import type { Format } from '../values/format';
import type { Schema } from '../values/json';
import { overlay } from '../values/option-values';
import type { PatternTranslator } from '../values/pattern';
import type { SchemaWarning } from '../values/warning';
import { type AnnotationRule, defineKeyword, type Keyword } from './keyword';
import type { Subschema } from './node';
import type { EngineOptions } from './options';

export interface Vocabulary {
  readonly uri: string;
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** Replacements that hold where a meta-schema marks the vocabulary as required. */
  readonly whenRequired: readonly Keyword[];
}

export interface VocabularyDefinition {
  readonly uri: string;
  readonly extends?: Vocabulary;
  /** Added to what is inherited; one of the same name is replaced. */
  readonly keywords?: readonly Keyword[];
  /** Names of inherited keywords to drop. */
  readonly without?: readonly string[];
  readonly whenRequired?: readonly Keyword[];
}

export interface LintContext {
  /** All that the engine knows. */
  readonly dialects: readonly Dialect[];
  readonly options: Readonly<EngineOptions>;
  /** Whether this is the subschema that is being compiled or checked. */
  readonly isRoot: boolean;
  /** What a reference leads to, or undefined if that is nothing. */
  resolve(reference: string, from: Subschema): Subschema | undefined;
}

/** A warning about one subschema. */
export interface Finding extends Pick<SchemaWarning, 'code' | 'message' | 'checksLess'> {
  /** From the subschema to the culprit. */
  readonly path: readonly string[];
}

export interface Linter {
  lint(node: Subschema, context: LintContext): Finding[];
  /** The dialect that the keywords of a schema without `$schema` call for. */
  guessDialect(schema: unknown, dialects: readonly Dialect[], options: Readonly<EngineOptions>): Dialect | undefined;
  /** Whether a name that a dialect does not know checks something in a later draft. It must be cheap. */
  isLaterKeyword(name: string): boolean;
  /** The marks of a subschema that its dialect ignores, and that the option `mode` would otherwise act on. It must be cheap. */
  findIgnoredMarks?(node: Subschema, context: LintContext): Finding[];
  /** What to add to the error for a `$schema` that the engine does not know, with its leading space. */
  adviseOnDialect?(uri: string): string | undefined;
  /** The same for a reference from some subschema that leads nowhere, with its leading punctuation. */
  adviseOnReference?(from: Subschema): string | undefined;
  /** The same for a malformed value of a keyword. */
  adviseOnValue?(keyword: Keyword, value: unknown): string | undefined;
  /** What to do in place of another validator's option. */
  adviseOnOption?(name: string): string | undefined;
  /** What to use in place of a field of another validator's keyword definitions. */
  adviseOnField?(name: string): string | undefined;
}

/** The scan of a document, which is to be handed on to `adoptDeclaredDialect` and `addSelector`. */
export interface Scan {
  readonly catalog: { readonly settings: Readonly<EngineOptions> };
}

/** What a dialect can do beyond its keywords. One that extends another inherits these. */
export interface DialectHooks {
  /**
   * Asked about every document before its `$schema` is looked at. It gives the dialect in which to read one that is more
   * than a schema, such as the description of an API, and undefined for all others.
   */
  readonly recognize?: (document: unknown, context: { dialectOf(uri: string): Dialect }) => Dialect | undefined;
  /**
   * Says why something is no schema, or gives undefined. It is asked about what is compiled or referred to, where that is
   * a whole document or lies in a place that no keyword declares.
   */
  readonly checkTarget?: (target: Subschema) => string | undefined;
  /** Is told of each schema object once its keywords are read, and before its subschemas are. */
  readonly afterRead?: (node: Subschema, scan: Scan) => void;
  /** Finds what is allowed in its schemas but seldom meant. It runs only for those who ask for warnings. */
  readonly linter?: Linter;
  /** Rewrites a pattern for the platform's `RegExp`, and throws for one that it cannot. */
  readonly translatePattern?: PatternTranslator;
  /** The names of the engine options, beyond the core's, that its keywords read. */
  readonly options?: readonly string[];
  /** The features without which its keywords cannot work. A lean engine adds them by itself. */
  readonly use?: readonly { readonly name: string }[];
  /** In a lean dialect: the name of the draft whose formats, meta-schemas and other parts it leaves to features. */
  readonly leanOf?: string;
}

export interface Dialect extends DialectHooks {
  /** The `$schema` that selects it. */
  readonly uri: string;
  readonly name: string;
  /** Other URIs that select it. */
  readonly aliases?: RegExp;
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** Those that a meta-schema may list, whether in force here or not. */
  readonly vocabularies: readonly Vocabulary[];
  readonly formats: Readonly<Record<string, Format>>;
  /** Documents by URI that come with the dialect. */
  readonly metaSchemas: Readonly<Record<string, Schema>>;
  /** The URI of the one that its schemas are checked against. */
  readonly metaSchemaUri: string | undefined;
  /** How annotations are merged, for keywords that bring no rule. Unknown keywords may be among them. */
  readonly annotations: Readonly<Record<string, AnnotationRule>>;
}

export interface DialectDefinition extends Omit<VocabularyDefinition, 'extends' | 'whenRequired'>, DialectHooks {
  readonly name?: string;
  readonly aliases?: RegExp;
  readonly extends?: Dialect;
  readonly vocabularies?: readonly Vocabulary[];
  /** Vocabularies that are in force only where a meta-schema lists them. */
  readonly optionalVocabularies?: readonly Vocabulary[];
  readonly formats?: Dialect['formats'];
  /** The dialect's own meta-schema is the one under its URI; without one it keeps that of the dialect it extends. */
  readonly metaSchemas?: Dialect['metaSchemas'];
  readonly annotations?: Dialect['annotations'];
}

function tableOf(
  sources: readonly (Vocabulary | Dialect | undefined)[],
  definition: Omit<DialectDefinition, 'extends'>,
  isDialect: boolean,
) {
  if (typeof definition.uri !== 'string')
    throw new SchemaError('invalid-option', 'A vocabulary or dialect needs a uri');
  const table = new Map<string, Keyword>();
  // A vocabulary keeps an amendment as it is, until it meets the keywords of a dialect.
  function add(keyword: Keyword): void {
    const inherited = isDialect && keyword.amends ? table.get(keyword.name) : undefined;
    if (inherited) table.set(keyword.name, amended(inherited, keyword));
    else if (!isDialect || !keyword.amends) table.set(keyword.name, keyword);
  }
  for (const source of sources) source?.keywords.forEach(add);
  for (const name of definition.without ?? []) {
    if (!table.delete(name)) throw new SchemaError('invalid-option', `There is no keyword "${name}" to drop`);
  }
  for (const keyword of definition.keywords ?? []) add(defineKeyword(keyword as never));
  return table;
}

function amended(inherited: Keyword, amendment: Keyword): Keyword {
  return defineKeyword({
    ...overlay<Keyword>(inherited, amendment),
    ...amendment.amends?.(inherited),
    amends: undefined,
  } as never);
}

export function defineVocabulary(definition: VocabularyDefinition): Vocabulary {
  const keywords = tableOf([definition.extends], definition, false);
  return { uri: definition.uri, keywords, whenRequired: definition.whenRequired ?? [] };
}

const INHERITED_HOOKS = ['recognize', 'checkTarget', 'afterRead', 'linter', 'translatePattern', 'leanOf'] as const;

export function defineDialect(definition: DialectDefinition): Dialect {
  const { uri, extends: base, vocabularies = [], optionalVocabularies = [] } = definition;
  const keywords = tableOf([base, ...vocabularies], definition, true);
  const isOwn = (candidate: string) => candidate.replace(/#$/, '') === uri.replace(/#$/, '');
  return {
    uri,
    name: definition.name ?? uri,
    aliases: definition.aliases,
    keywords,
    vocabularies: [...(base?.vocabularies ?? []), ...vocabularies, ...optionalVocabularies],
    formats: { ...base?.formats, ...definition.formats },
    metaSchemas: { ...base?.metaSchemas, ...definition.metaSchemas },
    metaSchemaUri: Object.keys(definition.metaSchemas ?? {}).find(isOwn) ?? base?.metaSchemaUri,
    annotations: { ...base?.annotations, ...definition.annotations },
    ...Object.fromEntries(INHERITED_HOOKS.map((hook) => [hook, definition[hook] ?? base?.[hook]])),
    use: [...(base?.use ?? []), ...(definition.use ?? [])],
    options: [...(base?.options ?? []), ...(definition.options ?? [])],
  };
}

/** Keywords of a dialect or vocabulary, to be used in another. */
export function pickKeywords(source: Dialect | Vocabulary, names: readonly string[]): Keyword[] {
  return names.map((name) => {
    const keyword = source.keywords.get(name);
    if (!keyword) throw new SchemaError('invalid-option', `${source.uri} has no keyword "${name}"`);
    return keyword;
  });
}
