import type {
  Annotations,
  ArrayKeywords,
  CombinationKeywords,
  Needing,
  NumberKeywords,
  ObjectKeywords,
  RecordKeywords,
  StringKeywords,
} from './keywords';
import type {
  AllData,
  BuildDraft,
  Built,
  BuiltMember,
  DataOf,
  Json,
  ObjectData,
  Part,
  Self,
  Shape,
  Tied,
  TupleData,
  Writable,
} from './types';

type Choice<Draft extends BuildDraft> = <const Branches extends readonly Part<Draft>[]>(
  branches: Branches,
  keywords?: CombinationKeywords<Draft, DataOf<Branches[number]>>,
) => Built<DataOf<Branches[number]>, Draft>;

type Modifier<Draft extends BuildDraft> = <Data>(
  schema: Part<Draft, Data> | BuiltMember<Draft, Data>,
) => BuiltMember<Draft, Data>;

/** Makes the schemas of one draft. Its functions need no `this`, and change none of their arguments. */
export interface Builder<Draft extends BuildDraft = 'draft7'> {
  string(keywords?: StringKeywords<Draft>): Built<string, Draft>;
  number(keywords?: NumberKeywords<Draft>): Built<number, Draft>;
  integer(keywords?: NumberKeywords<Draft>): Built<number, Draft>;
  boolean(keywords?: Annotations<Draft, boolean>): Built<boolean, Draft>;
  null(keywords?: Annotations<Draft, null>): Built<null, Draft>;
  unknown(keywords?: Annotations<Draft, unknown>): Built<unknown, Draft>;
  never(keywords?: Annotations<Draft, never>): Built<never, Draft>;

  const<const Value extends Json>(value: Value, keywords?: Annotations<Draft, Value>): Built<Writable<Value>, Draft>;
  enum<const Value extends Json>(
    values: readonly Value[],
    keywords?: Annotations<Draft, Value>,
  ): Built<Writable<Value>, Draft>;

  array<Item>(items: Part<Draft, Item>, keywords?: ArrayKeywords<Draft, Item[]>): Built<Item[], Draft>;
  /** Every position is required, and there are no more items unless `rest` describes them. */
  tuple<const Items extends readonly Part<Draft>[], Rest = never>(
    items: Items,
    keywords?: Omit<ArrayKeywords<Draft, TupleData<Items, Rest>>, 'minItems'> & { rest?: Part<Draft, Rest> },
  ): Built<TupleData<Items, NoInfer<Rest>>, Draft>;

  /** Every member is required, unless it is `optional`. */
  object<Members extends Shape<Draft>>(
    members: Members,
    keywords?: ObjectKeywords<Draft, NoInfer<ObjectData<Members>>>,
  ): Built<ObjectData<Members>, Draft>;
  /** An object with any names, and values of one kind. */
  record<Value>(
    values: Part<Draft, Value>,
    keywords?: RecordKeywords<Draft, Record<string, Value>>,
  ): Built<{ [name: string]: Value }, Draft>;
  optional: Modifier<Draft>;
  /** The member stays required, but is optional in the type, since `mode: 'write'` does not allow it. */
  readOnly: Needing<Draft, 'readOnly', Modifier<Draft>>;
  /** The member stays required, but is optional in the type, since `mode: 'read'` does not allow it. */
  writeOnly: Needing<Draft, 'writeOnly', Modifier<Draft>>;

  nullable<Data>(schema: Part<Draft, Data>, keywords?: Annotations<Draft, Data | null>): Built<Data | null, Draft>;
  anyOf: Choice<Draft>;
  oneOf: Choice<Draft>;
  allOf<const All extends readonly Part<Draft>[]>(
    schemas: All,
    keywords?: CombinationKeywords<Draft, AllData<All>>,
  ): Built<AllData<All>, Draft>;
  not(schema: Part<Draft>, keywords?: Annotations<Draft, unknown>): Built<unknown, Draft>;
  if: Needing<
    Draft,
    'if',
    <Then = unknown, Else = unknown>(
      condition: Part<Draft>,
      keywords: { then?: Part<Draft, Then>; else?: Part<Draft, Else> } & Annotations<Draft, Then | Else>,
    ) => Built<NoInfer<Then | Else>, Draft>
  >;

  /** The same schema with more annotations. */
  annotate<Data>(schema: Part<Draft, Data>, keywords: Annotations<Draft, Data>): Built<Data, Draft>;
  /** Makes a schema a definition, which is written once however often it is used. */
  define<Data>(name: string, schema: Part<Draft, Data>): Built<Data, Draft>;
  /** A definition that refers to itself through `self`. */
  recursive<Name extends string, Data>(
    name: Name,
    build: (self: Built<Self<Name>, Draft>) => Part<Draft, Data>,
  ): Built<Tied<Data, Name>, Draft>;
  /** The schema under a URI of its own, so that it keeps its draft and its definitions inside one that was not built. */
  embed<Data>(
    schema: Part<Draft, Data>,
    uri: string,
  ): Built<Data, Draft> & (Draft extends 'draft4' ? { id: string } : { $id: string });
  /** A reference to a schema elsewhere. The type of its data is taken on trust. */
  ref<Data = unknown>(uri: string, keywords?: Annotations<Draft, Data>): Built<Data, Draft>;
}
