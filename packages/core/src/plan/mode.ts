// A `mode` is served by twins of plans, whose steps are those of the plain plan, changed. Where no mark can make a
// difference, the plain plan is its own twin.
import { plansForKey, stepsOf } from './closure';
import { placeStep } from './place-step';
import type { BareStep, Plan, PlannedStep } from './plan';
import { plansOf, reaches } from './reaches';

export interface Twin {
  readonly plain: Plan;
  /** The plans that are sure to apply to the same value. What they mark is not required. */
  readonly around: readonly Plan[];
  /** Whether marked values are rejected too. The branches of a choice are first tried without that. */
  readonly rejects: boolean;
}

export function twinOf(plain: Plan, around: readonly Plan[], rejects: boolean): Plan {
  const marking = reaches(plain, 'required') ? [...new Set(around)].filter((plan) => reaches(plan, 'marked')) : [];
  const canReject = rejects && reaches(plain, 'marked');
  if (marking.length === 0 && !canReject) return plain;
  const key = `${canReject} ${marking.map(({ id }) => id).sort()}`;
  plain.twins ??= new Map();
  if (!plain.twins.has(key)) {
    plain.twins.set(key, plain.planner.create(plain.node, plain.scope, { plain, around: marking, rejects: canReject }));
  }
  return plain.twins.get(key) as Plan;
}

/** The steps of all that some plans may apply to the value itself, in any branch. */
function possibleSteps(plans: readonly Plan[]): PlannedStep[] {
  const all = new Set(plans);
  for (const { steps } of all) {
    for (const step of steps) {
      if (['all', 'reference', 'any', 'one', 'conditional', 'dependent'].includes(step.kind))
        for (const plan of plansOf(step)) all.add(plan);
    }
  }
  return [...all].flatMap(({ steps }) => steps);
}

function withoutMarked(names: readonly string[], { plain, around }: Twin): string[] {
  const steps = [...stepsOf(around), ...possibleSteps([plain])];
  return names.filter((name) => !possibleSteps(plansForKey(steps, name)).some(({ kind }) => kind === 'marked'));
}

export function stepsInMode(twin: Twin): PlannedStep[] {
  const { plain, around, rejects } = twin;
  const sure = stepsOf(around);
  const branch = (plan: Plan, alsoRejects = rejects) => twinOf(plan, [...around, plan], alsoRejects);
  const part = (plan: Plan, key?: string | number) =>
    twinOf(plan, key !== undefined && reaches(plan, 'required') ? [plan, ...plansForKey(sure, key)] : [plan], rejects);

  function changed(step: PlannedStep): BareStep | BareStep[] {
    switch (step.kind) {
      case 'marked':
        return rejects ? { ...step, kind: 'wrongMode' } : step;
      case 'required':
        return { ...step, names: withoutMarked(step.names, twin) };
      // A condition or a negation must mean the same in every mode.
      case 'not':
      case 'probe':
        return step;
      case 'all':
        return { ...step, schemas: step.schemas.map((plan) => twinOf(plan, around, rejects)) };
      case 'reference':
        return { ...step, schema: twinOf(step.schema, around, rejects) };
      case 'conditional':
      case 'dependent':
        return { ...step, schema: branch(step.schema) };
      case 'any':
      case 'one': {
        // A marked value must not get through by making its branch lose to another: each branch that fits then rejects.
        const schemas = step.schemas.map((plan) => branch(plan, false));
        const rejections = step.schemas.flatMap((plan, index): BareStep[] => {
          const [condition, schema] = [schemas[index] as Plan, branch(plan)];
          return schema === condition ? [] : [{ kind: 'conditional', condition, is: true, schema, isRepeat: true }];
        });
        const isWaived = step.kind === 'one' && schemas.some((plan, index) => plan !== step.schemas[index]);
        return [{ ...step, schemas, unwaived: isWaived ? step : undefined }, ...rejections];
      }
      case 'namedMembers':
        return { ...step, schemas: new Map([...step.schemas].map(([name, plan]) => [name, part(plan, name)])) };
      case 'positions':
        return { ...step, schemas: step.schemas.map(part) };
      case 'items':
        return { ...step, schema: part(step.schema, Infinity) };
      case 'call':
        return {
          ...step,
          call: {
            ...step.call,
            subschemas: new Map([...step.call.subschemas].map(([key, plan]) => [key, part(plan)])),
          },
        };
      default:
        return 'schema' in step && step.schema ? { ...step, schema: part(step.schema) } : step;
    }
  }

  return plain.steps.flatMap((step) => [changed(step)].flat().map((bare) => placeStep(bare, step.site)));
}
