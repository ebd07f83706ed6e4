// Subschemas as the writer of types sees them: those of a validator, and those that it makes of steps itself.

import type { CompiledSubschema, Step, Subschema, TypeName } from '@polyschema/core';
import type { Allowance } from './allowance';
import { distinct } from './collections';

export interface Sub extends Partial<Pick<CompiledSubschema, 'source' | 'accepts' | 'isWithinSelection'>> {
  readonly steps: readonly SubStep[];
  /** Whether it is a parent without the choice of its heirs. */
  readonly isBase?: boolean;
  /** For one that stands in for a definition that cannot be compiled. */
  readonly label?: { readonly name: string; readonly comment: string };
}

export type SubStep = { readonly keyword?: string } & Readonly<
  | Step<Sub>
  | { kind: 'opaque' }
  | { kind: 'transform' }
  /** The value must be none of these, or have none of these types. Only a negation has such steps. */
  | { kind: 'except'; values: readonly unknown[] }
  | { kind: 'exceptTypes'; types: readonly TypeName[] }
>;

export type StepOf<Kind extends SubStep['kind']> = SubStep & { kind: Kind };

export const subOf = (...steps: SubStep[]): Sub => ({ steps });

/** Its steps are made when they are first read, so that recursive schemas can be rewritten. */
export function lazySub(makeSteps: () => readonly SubStep[], original?: Sub): Sub {
  let known: readonly SubStep[] | undefined;
  return {
    source: original?.source,
    isWithinSelection: original?.isWithinSelection,
    get steps() {
      known ??= makeSteps();
      return known;
    },
  };
}

export function stepsOfKind<Kind extends SubStep['kind']>(steps: readonly SubStep[], kind: Kind): StepOf<Kind>[] {
  return steps.filter((step): step is StepOf<Kind> => step.kind === kind);
}

/** Whether a step never changes the verdict. */
export function isHint({ kind }: SubStep): boolean {
  return ['default', 'discriminator', 'remark', 'message', 'transform', 'probe'].includes(kind);
}

/** All the subschemas of a step, without its condition. */
export function subsOf(step: SubStep): readonly Sub[] {
  if ('schemas' in step) return [...step.schemas.values()];
  return 'schema' in step && step.schema ? [step.schema] : [];
}

/** The subschemas that a step applies to its own value, whatever that is. */
export function certainSubsOf(step: SubStep): readonly Sub[] {
  return step.kind === 'all' || step.kind === 'reference' ? subsOf(step) : [];
}

export function isBranching({ kind }: SubStep): boolean {
  return ['any', 'one', 'conditional', 'dependent', 'probe'].includes(kind);
}

/** The subschemas that a step may put in force for its own value. */
export function possibleSubsOf(step: SubStep): readonly Sub[] {
  return isBranching(step) ? subsOf(step) : certainSubsOf(step);
}

/** Some subschemas and all that their steps lead to. Undefined if there are more than `most`. */
export function closureOf(
  subs: readonly Sub[],
  next: (step: SubStep) => readonly Sub[],
  most: number,
): Sub[] | undefined {
  const reached = new Set(subs);
  for (const { steps } of reached) {
    for (const step of steps) for (const sub of next(step)) reached.add(sub);
    if (reached.size > most) return undefined;
  }
  return distinct(reached);
}

/** The steps of that closure. Undefined if the allowance does not cover it. */
export function stepsBelow(
  subs: readonly Sub[],
  next: (step: SubStep) => readonly Sub[],
  allowance: Allowance,
): SubStep[] | undefined {
  return allowance.search((most) => closureOf(subs, next, most)?.flatMap(({ steps }) => steps));
}

/** Whether a subschema stands apart, only to be referred to. */
export function isDefinition({ parent, target, isExpansion }: Subschema): boolean {
  return parent !== undefined && target === 'none' && !isExpansion;
}

/** Whether a subschema deserves a named type: it is a definition, or a whole document. */
export function standsAlone(source: Subschema | undefined): source is Subschema {
  return source !== undefined && (!source.parent || isDefinition(source));
}
