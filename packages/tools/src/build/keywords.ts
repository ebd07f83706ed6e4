// Which keywords go with which type of data.
import type { BuildDraft, Part, SchemaObjects } from './types';

/** Those of the keywords that the draft has. */
type InDraft<Draft extends BuildDraft, Keywords> = Pick<Keywords, keyof Keywords & keyof SchemaObjects[Draft]>;

/** A function that exists only in the drafts that have a keyword. */
export type Needing<Draft extends BuildDraft, Keyword, Method> = Keyword extends keyof SchemaObjects[Draft]
  ? Method
  : never;

export type Annotations<Draft extends BuildDraft, Data> = InDraft<
  Draft,
  {
    title?: string;
    description?: string;
    default?: NoInfer<Data>;
    examples?: readonly NoInfer<Data>[];
    deprecated?: boolean;
    $comment?: string;
  }
> & { [extension: `x-${string}`]: unknown };

/** The exclusive bounds are numbers in every draft; for draft 4 they are rewritten. */
export type NumberKeywords<Draft extends BuildDraft> = Annotations<Draft, number> & {
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  format?: string;
};

export type StringKeywords<Draft extends BuildDraft> = Annotations<Draft, string> &
  InDraft<
    Draft,
    {
      minLength?: number;
      maxLength?: number;
      pattern?: string;
      format?: string;
      contentEncoding?: string;
      contentMediaType?: string;
      contentSchema?: Part<Draft>;
    }
  >;

export type ArrayKeywords<Draft extends BuildDraft, Data> = Annotations<Draft, Data> &
  InDraft<
    Draft,
    {
      minItems?: number;
      maxItems?: number;
      uniqueItems?: boolean;
      contains?: Part<Draft>;
      minContains?: number;
      maxContains?: number;
    }
  >;

export type RecordKeywords<Draft extends BuildDraft, Data> = Annotations<Draft, Data> &
  InDraft<Draft, { minProperties?: number; maxProperties?: number; propertyNames?: Part<Draft, string> }>;

export type ObjectKeywords<Draft extends BuildDraft, Data> = RecordKeywords<Draft, Data> & {
  additionalProperties?: boolean | Part<Draft>;
  patternProperties?: Readonly<Record<string, Part<Draft>>>;
  /** Before 2019-09 it is written as `dependencies`. */
  dependentRequired?: { readonly [Name in keyof Data]?: readonly (keyof Data & string)[] };
};

export type CombinationKeywords<Draft extends BuildDraft, Data> = Annotations<Draft, Data> &
  InDraft<Draft, { unevaluatedProperties?: boolean | Part<Draft> }>;
