import { SchemaError } from '../values/exceptions';
import type { Format } from '../values/format';
import type { KeywordIssue } from '../values/issue';
import { isTypeName, type JsonObject, listOf, type Schema, type TypeName } from '../values/json';
import type { ValidateContext } from '../values/keyword-call';
import type { Pattern } from '../values/pattern';
import type { Path } from '../values/pointer';
import type { CheckedDefinition, DeclaredValue } from './keyword-types';
import type { SchemaGraph } from './node';
import type { EngineOptions } from './options';
import type { PlannedSchema, Step } from './steps';

/** What the subschemas of a keyword are applied to. */
export type SubschemaTarget =
  /** The value itself. */
  | 'self'
  /** The value itself, only to choose between other subschemas. */
  | 'condition'
  /** The value itself, which must fail. */
  | 'negation'
  /** The member that the subschema's key names. */
  | 'namedMembers'
  /** The members whose names match the subschema's key as a pattern. */
  | 'matchingMembers'
  /** The members that the sibling keywords neither name nor match. */
  | 'otherMembers'
  | 'memberNames'
  /** Every item, or for a subschema in a list the item at its position. */
  | 'items'
  /** The items after those that a sibling keyword lists. */
  | 'otherItems'
  /** Something that the keyword takes or derives from the value. */
  | 'part'
  /** Nothing: they are there to be referred to. */
  | 'none';

export interface Subschemas {
  /** How they lie in the keyword's value, or a function that lists their paths in it. */
  readonly layout: 'one' | 'list' | 'map' | 'oneOrList' | ((value: unknown) => readonly Path[]);
  /** The default is `'part'`. */
  readonly target?: SubschemaTarget;
  /** Whether the keyword has any effect in this schema; by default it has. */
  readonly when?: (schema: JsonObject) => boolean;
  /** They apply only to data that meets some condition, so a loop behind them does not stop `compile`. */
  readonly isConditional?: boolean;
}

export interface AnnotationRule<Value = unknown> {
  /** Makes one value of all that were collected at a location. The default is the list of distinct values. */
  merge?(values: Value[]): unknown;
  /** Whether the keyword annotates in this schema; by default it does. */
  readonly when?: (schema: JsonObject) => boolean;
  /** The keyword to whose list the value is added, with the option `defaultAsExample`. */
  readonly exampleFor?: string;
}

export interface DialectContext {
  readonly options: Readonly<EngineOptions>;
  /** The format of this name, from the engine or the dialect. */
  format(name: string): Format | undefined;
}

export interface PlanContext extends DialectContext {
  /** The value of another keyword in the same schema, if the dialect knows that keyword. */
  sibling(name: string): unknown;
  /** The one subschema of this keyword, or of a sibling keyword that is present. */
  subschema(keyword?: string): PlannedSchema;
  /** This keyword's subschemas, in order. */
  subschemas(): PlannedSchema[];
  /** This keyword's subschemas by their keys. */
  namedSubschemas(): Map<string, PlannedSchema>;
  /** A subschema that is not in the document, made of steps. Its errors are this keyword's. */
  inline(steps: Step | readonly Step[]): PlannedSchema;
  /** The schema that holds this keyword, as the registry sees it. */
  inspect(): SchemaGraph;
  /** What this keyword refers to. */
  referenced(): PlannedSchema;
  /** The absolute location that a reference would lead to, if the engine has it. */
  locate(reference: string): string | undefined;
  pattern(source: string): Pattern;
}

export type ValueType = 'boolean' | 'number' | 'count' | 'string' | 'strings' | 'array' | 'object';

export type KeywordResult = boolean | string | KeywordIssue | readonly KeywordIssue[];

export interface KeywordDefinition<Value = unknown, Data = unknown, Context = ValidateContext> {
  readonly name: string;
  /** The types of data that `validate` is called for and that are annotated. The default is all. */
  readonly appliesTo?: TypeName | readonly TypeName[];

  /** What the keyword's value must be; a `count` is an integer of zero or more. */
  readonly valueType?: ValueType;
  /** A schema for the keyword's value. */
  readonly valueSchema?: Schema;
  /** Says what is wrong with a value ("must be ..."), or gives undefined. `schema` is the one that holds it. */
  checkValue?(value: unknown, context: DialectContext, schema?: JsonObject): string | undefined;
  /** What `check` shows the meta-schema in the place of a value, for a keyword that takes more than that allows. */
  checkedAs?(value: unknown): unknown;
  /** The regular expressions in the value, so that a bad one is found at compile time. */
  patterns?(value: Value): readonly string[];
  readonly subschemas?: Subschemas;

  /** The keyword's meaning as a function: true, or else false, a message or errors. With `async`, a promise of that. */
  validate?(value: Value, data: Data, context: Context): KeywordResult | PromiseLike<KeywordResult>;
  /** Gives a new value during `normalize`, before the checks. It must not change the one that it is given. */
  transform?(value: Value, data: Data, context: Omit<Context, 'matches'>): unknown;
  /** Whether those two are told where the data stands: `parent`, `root` and `path`. */
  readonly contextual?: boolean;
  /** Whether `validate` gives a promise. A schema that uses the keyword then needs `validateAsync`. */
  readonly async?: boolean;
  /** Whether the two functions can judge a `bigint` and an `ExactNumber`, and so get them as they are. */
  readonly exactNumbers?: boolean;
  /** The values for which `validate` is called; by default all. For the others the keyword costs nothing. */
  validatesWhen?(value: Value, context: PlanContext): boolean;
  /** Subschemas that are not in the document, by the names under which `validate` hands them to `matches`. */
  inlineSubschemas?(value: Value, context: PlanContext): Readonly<Record<string, PlannedSchema>>;
  /** Builds on the keyword of this name that a dialect has, and gives the fields that differ. Without one it is left out. */
  amends?(inherited: Keyword): Partial<Keyword>;
  /** The message for when `validate` gives false. */
  readonly message?: string | { describe(value: Value): string }['describe'];
  /** The keyword's meaning as a schema. */
  expand?(value: Value, schema: JsonObject): Schema;
  /** The keyword's meaning as plan steps, which is as fast as a built-in keyword. */
  plan?(value: Value, context: PlanContext): Step | readonly Step[] | undefined;
  readonly annotation?: boolean | AnnotationRule<Value>;

  /** The value names its schema: a URI (whose fragment is an anchor), an anchor, or a dynamic anchor. */
  readonly identifies?: 'uri' | 'anchor' | 'dynamicAnchor';
  /**
   * The value is a reference. A `dynamic` one prefers the outermost dynamic anchor of its name, if it leads to such an
   * anchor at all. A `dynamicName` is just the name of one.
   */
  readonly refers?: 'static' | 'dynamic' | 'dynamicName';
  /** Where this keyword stands, the others in its schema are ignored. */
  readonly hidesSiblings?: boolean;
  /** In a meta-schema, the value says which vocabularies are in force. */
  readonly listsVocabularies?: boolean;
  /** A true value marks data as meant for this `mode` alone. Write-only data is kept out of errors. */
  readonly onlyFor?: 'read' | 'write';
  /** Its value is the title by which messages name its schema. */
  readonly isTitle?: boolean;
}

export type Keyword = KeywordDefinition;

// Every keyword gets every field: they then share one shape, and inherit none from a polluted prototype.
export const BLANK_KEYWORD: Record<keyof Keyword, undefined> = {
  name: undefined,
  appliesTo: undefined,
  valueType: undefined,
  valueSchema: undefined,
  checkValue: undefined,
  checkedAs: undefined,
  patterns: undefined,
  subschemas: undefined,
  validate: undefined,
  transform: undefined,
  contextual: undefined,
  async: undefined,
  exactNumbers: undefined,
  validatesWhen: undefined,
  inlineSubschemas: undefined,
  amends: undefined,
  message: undefined,
  expand: undefined,
  plan: undefined,
  annotation: undefined,
  identifies: undefined,
  refers: undefined,
  hidesSiblings: undefined,
  listsVocabularies: undefined,
  onlyFor: undefined,
  isTitle: undefined,
};

/** Defines a keyword. The type of `value` follows `valueType` or `valueSchema`, and that of `data` follows `appliesTo`. */
export function defineKeyword<
  const Type extends TypeName = TypeName,
  const Declared extends ValueType | undefined = undefined,
  const Described = undefined,
  const IsContextual extends boolean = false,
  Value = DeclaredValue<Declared, Described>,
>(
  definition: CheckedDefinition<Value, Type, IsContextual> & {
    readonly valueType?: Declared;
    readonly valueSchema?: Described;
  },
): Keyword;
/** The same with the type of `value` given, on trust. */
export function defineKeyword<Value, const Type extends TypeName = TypeName>(
  definition: CheckedDefinition<NoInfer<Value>, Type, boolean>,
): Keyword;
export function defineKeyword(definition: object): Keyword {
  const keyword = { ...BLANK_KEYWORD, ...definition } as unknown as {
    -readonly [Field in keyof Keyword]: Keyword[Field];
  };
  if (keyword.subschemas)
    keyword.subschemas = { target: undefined, when: undefined, isConditional: false, ...keyword.subschemas };
  const { name, appliesTo } = keyword;
  if (typeof name !== 'string' || name === '') {
    const advice = 'keyword' in definition ? '; its field is "name", not "keyword"' : '';
    throw new SchemaError('invalid-option', `A keyword needs a name${advice}`);
  }
  if (appliesTo !== undefined && !listOf(appliesTo).every(isTypeName)) {
    throw new SchemaError('invalid-option', `appliesTo of the keyword "${name}" must name JSON types`);
  }
  return keyword;
}
