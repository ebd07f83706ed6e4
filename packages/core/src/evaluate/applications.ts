import { isObject, type JsonObject } from '../json/types';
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

/** Tells the applier of every subschema that a step applies in a visit. The value must have a type that the step is `on`. */
export function applyStep(applier: Applier, visit: Visit, step: PlannedStep): void {
  const { data } = visit;
  switch (step.kind) {
    case 'reference':
    case 'not':
    case 'probe':
      applier.apply(visit, step, step.schema, data);
      break;
    case 'namedMembers':
    case 'matchingMembers':
    case 'otherMembers':
      for (const name of namesFor(visit, step)) {
        const plan = planForMember(step, name);
        const value = plan && (data as JsonObject)[name];
        if (plan && value !== undefined) applier.apply(visit, step, plan, value, name);
      }
      break;
    case 'positions':
    case 'items':
    case 'contains':
      for (let index = 0, items = data as unknown[]; index < items.length; index++) {
        const plan = step.kind === 'contains' ? step.schema : planForItem(step, index);
        if (plan) applier.apply(visit, step, plan, items[index], index);
      }
      break;
    case 'all':
    case 'any':
    case 'one':
      for (const plan of step.schemas) applier.apply(visit, step, plan, data);
      break;
    case 'conditional':
    case 'dependent':
      if (isInForce(applier.program, step, data, visit.depth)) applier.apply(visit, step, step.schema, data);
      break;
    case 'memberNames':
      for (const name of memberNames(data as JsonObject)) applier.apply(visit, step, step.schema, name, name);
      break;
    case 'unevaluated':
      for (const key of unevaluatedKeys(applier.program, visit.plan, step, data as object, visit.depth)) {
        applier.apply(visit, step, step.schema, (data as JsonObject)[key], key);
      }
      break;
    case 'decode': {
      const content = step.schema && decodeAll(step.decoders, data as string);
      if (step.schema && content !== undefined) applier.apply(visit, step, step.schema, content);
      break;
    }
    case 'call':
      if (step.call.subschemas.size > 0) applyCalled(applier, visit, step);
  }
}

/** The keys worth asking a step about. Many small steps must not each walk all the keys of a large object. */
function namesFor({ keys, data }: Visit, step: PlannedStep): readonly string[] {
  if (step.kind !== 'namedMembers' || keys.length < 100 + 4 * step.schemas.size) return keys;
  return [...step.schemas.keys()].filter((name) => hasMember(data as JsonObject, name));
}

/** Whether the condition of a step holds. */
export function isInForce(
  program: Program,
  step: StepOf<'conditional' | 'dependent'>,
  data: unknown,
  depth: number,
): boolean {
  if (step.kind === 'conditional') return program.passes(step.condition, data, depth) === step.is;
  return isObject(data) && hasMember(data, step.when);
}

export function decodeAll(decoders: StepOf<'decode'>['decoders'], text: string): unknown {
  return decodeWith(
    decoders.map(({ decode }) => decode),
    text,
  );
}

/** `excused` are branches that count as passing. */
export function unevaluatedKeys(
  program: Program,
  plan: Plan,
  step: StepOf<'unevaluated'>,
  data: object,
  depth: number,
  excused?: ReadonlySet<Edge>,
) {
  const test = (edge: Edge, value: unknown, level: number) =>
    excused?.has(edge) || passes(edge, value, level, program.run);
  return findUnevaluated(program.lowering.coverages.around(plan, step.of), data, depth, test);
}

/** A keyword's function does not say where a value came from, so only the value itself and its parts are placed. */
function applyCalled(applier: Applier, visit: Visit, step: StepOf<'call'>): void {
  const { data, depth } = visit;
  const keysByValue = new Map<unknown, string | number | null>();
  for (const key of Array.isArray(data) ? data.keys() : isObject(data) ? visit.keys : []) {
    const part = (data as JsonObject)[key];
    keysByValue.set(part, keysByValue.has(part) ? null : key);
  }
  callKeyword(step.call, data, depth, (plan, value, level) => {
    const key = keysByValue.get(value) ?? undefined;
    if (value === data || key !== undefined) applier.apply(visit, step, plan, value, key);
    return applier.program.passes(plan, value, level);
  });
}
