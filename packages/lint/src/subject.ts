import type { JsonObject, Step, Subschema } from '@polyschema/core';
import type { LintContext } from './finding';
import { namesIn, type Reading, stepsOf } from './keywords';

/** A subschema that is being linted. */
export interface Subject extends Reading {
  readonly node: Subschema;
  readonly context: LintContext;
  readonly names: readonly string[];
  /** What its keywords in force mean. */
  readonly steps: readonly KeywordStep[];
}

export interface KeywordStep {
  readonly name: string;
  readonly step: Step<Subschema>;
}

export function subjectOf(node: Subschema, context: LintContext): Subject {
  const { dialect, hiddenBy, children } = node;
  const schema = node.schema as JsonObject;
  const reading = { schema, dialect, options: context.options };
  const names = namesIn(schema);
  const childrenOf = (name: string) => children.filter(({ path, isExpansion }) => path[0] === name && !isExpansion);
  const steps = (hiddenBy ? [hiddenBy.name] : names).flatMap((name) => {
    const keyword = dialect.keywords.get(name);
    if (!keyword || keyword.subschemas?.when?.(schema) === false) return [];
    const planned = stepsOf(keyword, reading, {
      subschema: (holder = name) => childrenOf(holder)[0] as Subschema,
      subschemas: () => childrenOf(name),
      namedSubschemas: () => new Map(childrenOf(name).map((child) => [child.path[1] as string, child])),
      referenced: () => context.resolve(schema[name] as string, node) as Subschema,
    });
    return planned.map((step) => ({ name: step.keyword ?? name, step: step as Step<Subschema> }));
  });
  return { schema, dialect, options: context.options, node, context, names, steps };
}

/** The steps of one kind. */
export function ofKind<Item extends KeywordStep, Kind extends Step['kind']>(items: readonly Item[], kind: Kind) {
  return items.filter(({ step }) => step.kind === kind) as (Item & { step: { kind: Kind } })[];
}
