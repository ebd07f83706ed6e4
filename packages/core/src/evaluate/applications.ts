import { isObject, type JsonObject, typeOf } from '../json/types';
import { planForItem, planForMember } from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import type { Program } from '../program';
import type { Edge } from '../rules/rule';
import { findUnevaluated } from '../runtime/coverage';
import { hasMember, memberNames } from '../runtime/equality';
import { callKeyword, decodeWith } from '../runtime/extensions';
import { passes } from './verdict';
import type { Visit } from './visit';

export interface Applier {
  readonly program: Program;
  /** Gets each subschema that a step applies, with the value and, for a member or an item, its key. */
  apply(visit: Visit, step: PlannedStep, plan: Plan, value: unknown, key?: string | number): void;
}

/** Whether a step fails exactly when one of the subschemas that it applies does. */
export function isConjunction({ kind }: PlannedStep): boolean {
  return !(
    kind === 'any' ||
    kind === 'one' ||
    kind === 'not' ||
    kind === 'probe' ||
    kind === 'contains' ||
    kind === 'call'
  );
}

/** Tells the applier of every subschema that a step applies in a visit. */
export function applyStep(applier: Applier, visit: Visit, step: PlannedStep): void {
  const { data } = visit;
  switch (step.kind) {
    case 'namedMembers':
    case 'matchingMembers':
    case 'otherMembers':
    case 'memberNames':
      if (isObject(data)) applyToMembers(applier, visit, step, data);
      break;
    case 'positions':
    case 'items':
    case 'contains':
      for (let index = 0; Array.isArray(data) && index < data.length; index++) {
        const plan = step.kind === 'contains' ? step.schema : planForItem(step, index);
        if (plan) applier.apply(visit, step, plan, data[index], index);
      }
      break;
    case 'all':
    case 'any':
    case 'one':
      for (const plan of step.schemas) applier.apply(visit, step, plan, data);
      break;
    case 'reference':
    case 'not':
    case 'probe':
    case 'conditional':
    case 'dependent':
      if (isInForce(applier.program, step, data, visit.depth)) applier.apply(visit, step, step.schema, data);
      break;
    case 'unevaluated':
      for (const key of unevaluatedKeys(applier.program, visit.plan, step, data, visit.depth)) {
        applier.apply(visit, step, step.schema, (data as JsonObject)[key], key);
      }
      break;
    case 'decode': {
      const content = step.schema && typeof data === 'string' ? decodeAll(step.decoders, data) : undefined;
      if (step.schema && content !== undefined) applier.apply(visit, step, step.schema, content);
      break;
    }
    case 'call':
      applyCalled(applier, visit, step);
      break;
  }
}

/** False for a conditional or dependent step whose condition does not hold. */
export function isInForce(program: Program, step: PlannedStep, data: unknown, depth: number): boolean {
  if (step.kind === 'conditional') return program.passes(step.condition, data, depth) === step.is;
  return step.kind !== 'dependent' || (isObject(data) && hasMember(data, step.when));
}

export function decodeAll(decoders: StepOf<'decode'>['decoders'], text: string): unknown {
  return decodeWith(
    decoders.map(({ decode }) => decode),
    text,
  );
}

export function unevaluatedKeys(
  program: Program,
  plan: Plan,
  { of }: StepOf<'unevaluated'>,
  data: unknown,
  depth: number,
) {
  if (!(of === 'items' ? Array.isArray(data) : isObject(data))) return [];
  const test = (edge: Edge, value: unknown, level: number) => passes(edge, value, level, program.run);
  return findUnevaluated(program.lowering.coverages.around(plan, of), data as object, depth, test);
}

function applyToMembers(applier: Applier, visit: Visit, step: PlannedStep, object: JsonObject): void {
  for (const name of Object.keys(object)) {
    const plan = step.kind === 'memberNames' ? step.schema : planForMember(step, name);
    const value = plan && object[name];
    if (plan && value !== undefined) applier.apply(visit, step, plan, step.kind === 'memberNames' ? name : value, name);
  }
}

/** A keyword's function does not say where a value came from, so only the value itself and its parts are placed. */
function applyCalled(applier: Applier, visit: Visit, step: StepOf<'call'>): void {
  const { data, depth } = visit;
  if (step.call.subschemas.size === 0 || !(step.on & typeOf(data))) return;
  const keys = Array.isArray(data) ? [...data.keys()] : isObject(data) ? memberNames(data) : [];
  const keysByValue = new Map<unknown, string | number | null>();
  for (const key of keys) {
    const part = (data as JsonObject)[key];
    keysByValue.set(part, keysByValue.has(part) ? null : key);
  }
  callKeyword(step.call, data, depth, (plan, value, level) => {
    const key = keysByValue.get(value) ?? undefined;
    if (value === data || key !== undefined) applier.apply(visit, step, plan, value, key);
    return applier.program.passes(plan, value, level);
  });
}
