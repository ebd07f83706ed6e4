// Through a selector, a schema may be applied to a value from within itself: a parent selects its heir, which extends the parent.
// What lies on such a way gets a variant of its plan, so that the way ends and nothing is checked twice.

import { referencedPlans } from '../kernel/plan/link';
import { Plan } from '../kernel/plan/plan';
import {
  entryFor,
  type KindWithSubschemas,
  type PlannedStep,
  type PreparedStep,
  restateStep,
  withSubschemas,
} from '../kernel/plan/planned-steps';
import { isSchemaPlan, type SchemaPlan } from '../kernel/plan/schema-plan';
import { remember, storeFor } from '../kernel/plan/store';
import type { SchemaNode } from '../kernel/schema/node';

/** What the variants must know of a selector. */
export interface SelectorTraits {
  /** The keyword that its step, and a candidate that cannot be found, are blamed on. */
  readonly keyword: string;
  /** What it goes by. With `yields`, it does nothing inside a schema that was selected by the same. */
  readonly criterion: string;
  readonly yields: boolean;
}

/** The subschema that stands for the candidates of its parent's selector. */
export type Candidates = SchemaNode & { readonly selector: SelectorTraits };

/**
 * The plan of a selection, of which not every heir must get a whole copy. `forHeir` gives the part that concerns one, and
 * leaves all other data to `rest`. It is undefined in a plan that heirs share as it is.
 */
export type SelectionPlan = Plan & { readonly forHeir: ((heir: SchemaNode, rest: Plan) => Plan) | undefined };

type Replace = (plan: Plan) => Plan;

type Role = 'conjunction' | 'trial' | 'negation' | 'by key' | 'counting' | 'other';

/** How each kind applies its subschemas. A `trial` is one to the value itself that may fail. */
const ROLES: Record<KindWithSubschemas, Role> = {
  all: 'conjunction',
  reference: 'conjunction',
  conditional: 'conjunction',
  dependent: 'conjunction',
  any: 'trial',
  one: 'trial',
  probe: 'trial',
  not: 'negation',
  namedMembers: 'by key',
  unnamedMembers: 'by key',
  positions: 'by key',
  items: 'by key',
  contains: 'counting',
  unevaluated: 'other',
  memberNames: 'other',
  decode: 'other',
  call: 'other',
  rejections: 'other',
};

const hasRole = (step: PlannedStep, ...roles: Role[]) => roles.includes(entryFor(ROLES, step) ?? 'other');

function selectorOf({ children }: SchemaNode): SelectorTraits | undefined {
  return (children.find((child) => Object.hasOwn(child, 'selector')) as Candidates | undefined)?.selector;
}

/** Whether a plan may apply, to the same value, a subschema that meets a test. It asks for no steps, as some are being made. */
function leadsTo(start: SchemaPlan, isSought: (node: SchemaNode) => boolean): boolean {
  const reached = new Set([start]);
  for (const plan of reached) {
    if (isSought(plan.origin)) return true;
    for (const child of plan.origin.children)
      if (['self', 'condition', 'negation'].includes(child.target)) reached.add(plan.store.planOf(child, plan.scope));
    for (const target of referencedPlans(plan)) reached.add(target);
  }
  return false;
}

/** Gives plans as they apply from within `outer`: as the candidates of its `selector`, or without one as what it extends. */
export function within(outer: SchemaPlan, selector?: SelectorTraits): Replace {
  const role = selector ? 'selector' : 'heir';

  function isSettled(node: SchemaNode): boolean {
    const other = selector && selectorOf(node);
    return node === outer.origin || (other?.yields === true && other.criterion === selector?.criterion);
  }

  // An heir does not search all the candidates for itself.
  const matters = selector ? isSettled : (node: SchemaNode) => isSettled(node) || selectorOf(node) !== undefined;

  function derive(plan: Plan, restate: (step: PlannedStep) => PreparedStep | undefined): Plan {
    const { isJunction, isInline } = plan;
    const node = plan.origin as SchemaNode;
    const settled = !isInline && isSettled(node) && selectorOf(node)?.keyword;
    const planSteps = (derived: Plan) =>
      plan.steps.flatMap((step) => {
        const changed = step.kind === 'all' && step.keyword === settled ? undefined : restate(step);
        return changed ? restateStep(derived, changed, step.keyword) : [];
      });
    return Object.assign(new Plan(storeFor([plan, outer]), node, planSteps), { isJunction, isInline });
  }

  function inVariant(step: PlannedStep, replace = variantOf): PreparedStep {
    if (step.kind === 'conditional') return { ...withSubschemas(step, replace), condition: variantOf(step.condition) };
    return hasRole(step, 'conjunction', 'trial', 'negation') ? withSubschemas(step, replace) : step;
  }

  // `outer` checks the value already. A second time would double the work at each level of nested data.
  function onlyEvaluating(plan: Plan): Plan {
    const anything = () => remember('anything', [outer], () => derive(outer, () => undefined));
    const restate = (step: PlannedStep) => {
      if (hasRole(step, 'conjunction')) return inVariant(step, onlyEvaluating);
      if (hasRole(step, 'by key')) return withSubschemas(step, anything);
      return hasRole(step, 'trial', 'counting') ? inVariant(step) : undefined;
    };
    return remember(`only evaluating within ${role}`, [plan, outer], () => derive(plan, restate));
  }

  function narrowed(selection: SelectionPlan): SelectionPlan {
    const { forHeir: inner } = selection;
    if (!inner) return selection;
    const forHeir: typeof inner = (heir, rest) => derive(inner(heir, rest), inVariant);
    return Object.assign(forHeir(outer.origin, selection), { forHeir });
  }

  function variantOf(plan: Plan): Plan {
    return remember(`within ${role}`, [plan, outer], () => {
      if (plan.origin === outer.origin && !plan.isInline) return onlyEvaluating(plan);
      // With its scope, a variant counts as the plan of its subschema, and so annotates.
      if (isSchemaPlan(plan))
        return leadsTo(plan, matters) ? Object.assign(derive(plan, inVariant), { scope: plan.scope }) : plan;
      return !selector && Object.hasOwn(plan, 'forHeir') ? narrowed(plan as SelectionPlan) : derive(plan, inVariant);
    });
  }

  return variantOf;
}
