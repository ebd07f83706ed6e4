// What a compiled schema means, for tools that know no draft.

import { type KernelValidator, programIn } from '../../kernel/engine/validator';
import type { Plan } from '../../kernel/plan/plan';
import { type KindName, type PlannedStep, type StepOf, withSubschemas } from '../../kernel/plan/planned-steps';
import { isSchemaPlan } from '../../kernel/plan/schema-plan';
import type { Subschema } from '../../kernel/schema/node';
import type { Step } from '../../kernel/schema/steps';
import { entryOf } from '../../kernel/values/maps';
import { inCall } from '../../kernel/values/run';

/** A subschema as a validator applies it. References are followed, and the validator's `mode` is applied. */
export interface CompiledSubschema {
  readonly location: string;
  /**
   * Where it stands. A dynamic scope or a `mode` can make several compiled subschemas of one. Undefined if it is in no
   * document, and only holds steps on behalf of a keyword.
   */
  readonly source: Subschema | undefined;
  /** A value passes if it passes each of them. */
  readonly steps: readonly CompiledStep[];
}

export type CompiledStep = Readonly<
  | Step<CompiledSubschema>
  /** It may refuse any value, for a reason that no step can say, such as the function of a keyword. */
  | { kind: 'opaque'; keyword?: string }
  /** While data is normalised, the function of a keyword replaces the value. */
  | { kind: 'transform'; keyword?: string }
>;

/** The fields that a keyword gives to each kind, beside its subschemas. */
const FIELDS = {
  type: ['types', 'integersAsWritten'],
  values: ['values'],
  bound: ['of', 'side', 'limit', 'exclusive'],
  multipleOf: ['divisor'],
  pattern: ['pattern'],
  format: ['name', 'format'],
  required: ['names', 'when'],
  conditional: ['is'],
  dependent: ['when'],
  items: ['from'],
  contains: ['min', 'max', 'evaluates'],
  unevaluated: ['of'],
  decode: ['decoders'],
  default: ['value'],
  discriminator: ['member', 'selects'],
  remark: ['about', 'text'],
  message: ['text', 'ofKeyword', 'missing', 'requiredBy', 'part'],
} satisfies { [Name in KindName]?: readonly (keyof StepOf<Name>)[] };

/** A tool must not be able to change a verdict. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  const isPlain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copyOf(part)])) : value;
}

function publicSteps(step: PlannedStep, viewOf: (plan: Plan) => CompiledSubschema): object[] {
  switch (step.kind) {
    case 'mark':
    case 'rejections':
      return [];
    case 'wrongMode':
      return [{ kind: 'never' }];
    case 'call':
    case 'loop':
      return [{ kind: 'opaque' }];
    case 'transform':
      return [{ kind: 'transform' }];
    case 'unnamedMembers': {
      const [{ only, except, names }, schema] = [step, viewOf(step.schema)];
      return only[0]
        ? [{ kind: 'matchingMembers', pattern: only[0], schema }]
        : [{ kind: 'otherMembers', names: new Set(names), patterns: [...except], schema }];
    }
    case 'any':
    case 'one':
      // In a mode, some branch must pass; whether others may pass too depends on why they do.
      if (step.rejecting || step.withoutMode)
        return [{ kind: 'any', schemas: (step.rejecting ?? step.schemas).map(viewOf) }, { kind: 'opaque' }];
  }
  const { schema, schemas } = withSubschemas(step, viewOf as never) as { schema?: unknown; schemas?: unknown };
  const names: readonly string[] = FIELDS[step.kind as keyof typeof FIELDS] ?? [];
  const fields = Object.fromEntries(names.map((name) => [name, copyOf(Reflect.get(step, name))]));
  const condition = step.kind === 'conditional' ? viewOf(step.condition) : undefined;
  return [{ kind: step.kind, ...fields, condition, schema, schemas }];
}

function withoutUndefined(step: object): CompiledStep {
  return Object.fromEntries(Object.entries(step).filter(([, field]) => field !== undefined)) as CompiledStep;
}

const views = /* @__PURE__ */ new WeakMap<Plan, CompiledSubschema>();

/** The root of a validator's schema. A subschema that is reached in several ways is one object, so the graph may have cycles. */
export function stepsOf(validator: KernelValidator): CompiledSubschema {
  const program = programIn(validator, 'stepsOf');

  function viewOf(plan: Plan): CompiledSubschema {
    let known: readonly CompiledStep[] | undefined;
    const readSteps = () =>
      plan.steps.flatMap((step) =>
        publicSteps(step, viewOf).map((fields) => withoutUndefined({ ...fields, keyword: step.keyword })),
      );
    return entryOf(views, plan, () => ({
      location: plan.location,
      source: isSchemaPlan(plan.plain) ? plan.plain.origin : undefined,
      get steps() {
        known ??= inCall(program, undefined, readSteps);
        return known;
      },
    }));
  }

  return viewOf(program.root);
}
