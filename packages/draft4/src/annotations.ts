import type { AnnotationRule } from '@polyschema/core';

declare module '@polyschema/core' {
  interface MergedAnnotations extends StandardAnnotations {}
}

/** What `annotations.at` gives for the standard keywords. Each list holds distinct values. */
export interface StandardAnnotations {
  readonly title?: string[];
  readonly description?: string[];
  readonly default?: unknown[];
  readonly examples?: unknown[];
  readonly format?: string[];
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
  readonly deprecated?: boolean;
  readonly contentEncoding?: string[];
  readonly contentMediaType?: string[];
  readonly contentSchema?: (boolean | object)[];
}

const anyTrue: AnnotationRule = { merge: (values) => values.includes(true) };

/** These hold in every draft, also in one that only knows the keyword as an unknown one. */
export const standardAnnotations: Readonly<Record<string, AnnotationRule>> = {
  readOnly: anyTrue,
  writeOnly: anyTrue,
  deprecated: anyTrue,
  examples: { merge: (values) => values.flat() },
  $comment: { when: () => false },
};
