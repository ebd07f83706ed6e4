// What a compiled schema means, for tools that know no draft.

import { type Program, programOf, sourceOf } from '../../kernel/engine/program';
import { type KernelValidator, programIn } from '../../kernel/engine/validator';
import { link } from '../../kernel/plan/link';
import type { Plan } from '../../kernel/plan/plan';
import { type KindName, type PlannedStep, type StepOf, withSubschemas } from '../../kernel/plan/planned-steps';
import { expectSchema } from '../../kernel/plan/planner';
import { isSchemaPlan } from '../../kernel/plan/schema-plan';
import { passes } from '../../kernel/rules/evaluator';
import { refTo } from '../../kernel/rules/lowering';
import { SchemaNode, type Subschema } from '../../kernel/schema/node';
import type { EngineOptions } from '../../kernel/schema/options';
import { resolveReference } from '../../kernel/schema/resolve';
import type { Step } from '../../kernel/schema/steps';
import { SchemaError, withinStack } from '../../kernel/values/exceptions';
import { entryOf } from '../../kernel/values/maps';
import type { Pattern } from '../../kernel/values/pattern';
import { inCall } from '../../kernel/values/run';
import { callsKeyword, isAsynchronous } from '../walking/call-needs';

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
  /**
   * Whether it is a copy that a selecting discriminator has made, on the way from a parent to its heir or back. Such a copy
   * leaves out what applies to the value already.
   */
  readonly isWithinSelection: boolean;
  /** The engine's options that say how the steps read a value. */
  readonly reading: Readonly<Pick<EngineOptions, 'exactNumbers' | 'values'>>;
  /** Its verdict on a value. Undefined if the function of a keyword, or an asynchronous format, has a say. */
  accepts(value: unknown): boolean | undefined;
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

/** A `mode` may split the members of a pattern further, by names and by other patterns. */
function patternFor({ only, except, names }: StepOf<'unnamedMembers'>): Pattern {
  if (only.length === 1 && except.length + names.size === 0) return only[0] as Pattern;
  const demands = [
    ...only.map(({ source }) => `(?=[^]*?(?:${source}))`),
    ...except.map(({ source }) => `(?![^]*?(?:${source}))`),
    ...[...names].map((name) => `(?!${name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}$)`),
  ];
  const test = (name: string) =>
    !names.has(name) && only.every((each) => each.test(name)) && !except.some((each) => each.test(name));
  return { source: `^${demands.join('')}`, test };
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
        ? [{ kind: 'matchingMembers', pattern: patternFor(step), schema }]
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

/** The program of another schema in the validator's documents. It shares the plans that both reach. */
function programAt({ linking, settings }: Program, reference: string): Program {
  if (!linking) throw new SchemaError('invalid-option', 'The validator of an emitted module has no documents');
  const { node, registry } = sourceOf(linking);
  return withinStack(() => {
    const target = expectSchema(resolveReference(registry, reference, node.document.root as typeof node));
    return programOf(link(linking.root.store, target), settings);
  });
}

/**
 * The root of a validator's schema. A subschema that is reached in several ways is one object, so the graph may have cycles.
 * With a reference from the root of its document, it gives that schema instead, even if the validator never applies it.
 */
export function stepsOf(validator: KernelValidator, reference?: string): CompiledSubschema {
  const own = programIn(validator, 'stepsOf');
  const program = reference === undefined ? own : programAt(own, reference);
  const reading = Object.freeze({ exactNumbers: own.settings.exactNumbers, values: own.settings.values });

  function viewOf(plan: Plan): CompiledSubschema {
    let known: readonly CompiledStep[] | undefined;
    const readSteps = () =>
      plan.steps.flatMap((step) =>
        publicSteps(step, viewOf).map((fields) => withoutUndefined({ ...fields, keyword: step.keyword })),
      );
    const judge = (value: unknown) =>
      callsKeyword(plan) || isAsynchronous(plan) ? undefined : passes(refTo(plan), value, 0, program.run);
    const { plain } = plan;
    const source = !plain.isInline && plain.origin instanceof SchemaNode ? plain.origin : undefined;
    return entryOf(views, plan, () => ({
      location: plan.location,
      source,
      isWithinSelection: source !== undefined && !(isSchemaPlan(plain) && plain.scope.get(source) === plain),
      reading,
      accepts: (value) => inCall(program, value, judge),
      get steps() {
        known ??= inCall(program, undefined, readSteps);
        return known;
      },
    }));
  }

  return viewOf(program.root);
}
