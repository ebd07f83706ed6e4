import { isChoice, plansForKey } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { typeOf } from '../../kernel/values/json';
import { stepsInForce } from '../walking/in-force';
import { discriminatedBranches } from '../walking/tags';
import { enterPart } from '../walking/verdicts';
import { Draft, hasParts, keysOf } from './copies';
import type { GeneralWalk } from './general';
import type { Normalization } from './normalization';
import { withHarmlessChanges } from './take-back';

/**
 * Removes the members that no subschema in force speaks of, from each object for which some subschema lists members.
 * A member stays if the value is valid with it and not without.
 */
export function prune(walk: GeneralWalk, normalization: Normalization, value: unknown, depth: number): unknown {
  if (!hasParts(value)) return value;
  const { run } = walk;
  if (depth > run.maxDepth) run.tooDeep();
  walk.forgetVerdicts();
  const inForce = stepsInForce(normalization.plans, value, depth);
  // What a tag names has a say even if the value fails it, and passes by another branch.
  const named = inForce
    .filter(isChoice)
    .flatMap((step) => discriminatedBranches(step, value).map((index) => step.schemas[index] as Plan));
  const steps = named.length > 0 ? [...new Set([...inForce, ...stepsInForce(named, value, depth)])] : inForce;
  const isListed =
    steps.some(({ kind }) => kind === 'namedMembers') &&
    !steps.some((step) => step.kind === 'unevaluated' && step.of === 'members');
  const isRequired = (name: string) => steps.some((step) => step.kind === 'required' && step.names.includes(name));

  const draft = new Draft(walk.copies, value);
  for (const key of keysOf(value)) {
    const [part, applied] = [value[key], plansForKey(steps, key)];
    enterPart(run, value, key, depth);
    if (applied.length === 0 && typeof key === 'string' && isListed && !isRequired(key)) draft.remove(key);
    else if (applied.length > 0 && hasParts(part))
      draft.set(key, part, prune(walk, normalization.of(applied), part, depth + 1));
  }
  const pruned = draft.value;
  const isSpoilt =
    pruned !== value &&
    !(normalization.straightTypes & typeOf(value)) &&
    !walk.seemsToPass(normalization, pruned, depth) &&
    walk.passes(normalization, value, depth);
  return isSpoilt ? withHarmlessChanges(walk, normalization, value, pruned, depth, 'removals') : pruned;
}
