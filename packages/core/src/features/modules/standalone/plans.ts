// Writes the plans of a standalone module, as `carried/plan.ts` describes them. For { minimum: 1 } that is
//
//   carriedPlan("/properties/age",f1,()=>[{kind:"bound",keyword:"minimum",on:12,limit:1,…,passes:f1,sentence:…("must be at least 1","be")}])

import { type Code, join, js, list, quote } from '../../../generator/code';
import type { Generator } from '../../../generator/generator';
import { isChoice } from '../../../kernel/plan/closure';
import type { Plan } from '../../../kernel/plan/plan';
import { type PlannedChoice, type PlannedStep, subschemasOf } from '../../../kernel/plan/planned-steps';
import { affectsVerdict, refTo } from '../../../kernel/rules/lowering';
import { isObject } from '../../../kernel/values/json';
import { entryOf } from '../../../kernel/values/maps';
import { parsePointer } from '../../../kernel/values/pointer';
import { isJunction } from '../../errors/checklist';
import { ruleOfStep } from '../../errors/finders';
import { ownTitleOf } from '../../errors/names';
import { Routes } from '../../errors/route';
import { Site } from '../../errors/site';
import { templateOfAssertion } from '../../errors/site-templates';
import { unevaluatedRuleOf } from '../../unevaluated/rule';
import { relativePointerOf } from '../../walking/locations';
import type { ModuleBindings } from '../bindings';
import { PURE } from '../scope';
import { type Fields, record, StepCode, sourceOfPlan } from '../step-code';
import { RuleCode } from './rules';
import { SubschemaNumbers } from './subschema-numbers';
import type { Words } from './words';

/** The hints that errors read. Other steps without a verdict matter only to `normalize`, and to how a subschema is described. */
const READ_HINTS: readonly string[] = ['discriminator', 'message', 'probe', 'rejections', 'remark'];

export class CarriedPlanWriter {
  private readonly normalizes: boolean;
  private readonly code: StepCode;
  private readonly names = new Map<Plan, Code>();
  private readonly rules: RuleCode;
  private readonly numbers: SubschemaNumbers;
  /** Those whose location does not follow from that of each plan which applies them. */
  private readonly located: Set<Plan>;
  /** Those by which errors are ranked. */
  private readonly ranked = new Set<Plan>();

  constructor(
    private readonly generator: Generator,
    private readonly bindings: ModuleBindings,
    private readonly words: Words,
    private readonly plans: ReadonlySet<Plan>,
    roots: readonly Plan[],
  ) {
    this.normalizes = bindings.scope.needs.has('normalizing');
    this.code = new StepCode(generator.unit, (plan) => this.nameOf(plan));
    this.rules = new RuleCode(generator.unit, this.code);
    this.numbers = new SubschemaNumbers(plans);
    this.located = new Set(roots);
    for (const plan of plans) for (const step of plan.steps) this.survey(plan, step);
    for (const plan of plans) if (plan.plain !== plan) this.located.add(plan.plain);
  }

  nameOf(plan: Plan): Code {
    return entryOf(this.names, plan, () => this.bindings.scope.newName('plan'));
  }

  declareAll(): void {
    for (const plan of this.plans) this.bindings.scope.declare(this.nameOf(plan), this.plan(plan));
  }

  private survey(holder: Plan, step: PlannedStep): void {
    if (step.kind === 'conditional') this.located.add(step.condition);
    for (const plan of subschemasOf(step)) {
      if (plan.location !== holder.location + relativePointerOf(plan)) this.located.add(plan);
      if (isChoice(step) || step.kind === 'contains') this.ranked.add(plan);
    }
  }

  private plan(plan: Plan): Code {
    const { scope } = this.bindings;
    const { needs } = scope;
    const { rule } = refTo(plan);
    const title = needs.has('descriptions') ? ownTitleOf(plan) : undefined;
    const hasAllSteps = this.normalizes || needs.has('descriptions');
    const isRead = (step: PlannedStep) => hasAllSteps || affectsVerdict(step) || READ_HINTS.includes(step.kind);
    const steps = plan.steps.filter(isRead).map((step) => this.step(step));
    const more = record({
      location: this.located.has(plan) && quote(plan.location),
      id: (this.normalizes || needs.has('junctions')) && js`${plan.id}`,
      isJunction: isJunction(plan) && js`true`,
      variantOf: this.normalizes && plan.plain !== plan && js`()=>${this.nameOf(plan.plain)}`,
      isApart: !rule.isMerged && js`true`,
      rule: this.ranked.has(plan) ? this.rules.of(rule) : this.normalizes && js`{types:${rule.types}}`,
      title: title !== undefined && quote(title),
      origin: needs.has('message functions') && this.origin(plan),
    });
    const parts = [quote(relativePointerOf(plan)), this.generator.functionOf(rule), js`()=>${list(steps)}`];
    return js`${PURE}${scope.helper('carriedPlan')}(${join(more === '{}' ? parts : [...parts, more], js`,`)})`;
  }

  /** A function for messages is shown the schema that holds the keyword. */
  private origin(plan: Plan): Code {
    const { bindings } = this;
    const [{ schema }, pointer] = sourceOfPlan(plan);
    const document = bindings.scope.once(schema, 'constant', () => bindings.data(schema));
    const path = parsePointer(pointer);
    return js`{get schema(){return ${document}${join(path.map((key) => js`[${quote(key)}]`))}}}`;
  }

  private step(step: PlannedStep): Code {
    const { kind, keyword, on } = step;
    const template = this.bindings.scope.needs.has('whole pass') && templateOfAssertion(step);
    return record({
      ...this.code.fields({ kind, keyword }),
      on: js`${on}`,
      ...this.fieldsOf(step),
      isHint: !affectsVerdict(step) && js`true`,
      subschemas: this.numbers.codeFor(step),
      passes: template && this.generator.functionOf(ruleOfStep(step)),
      sentence: template && this.words.sentenceOf(new Site(new Routes(step.plan).root, step), template),
    });
  }

  private fieldsOf(step: PlannedStep): Fields {
    const { bindings, code } = this;
    switch (step.kind) {
      case 'values':
        return { values: list(step.values.map((value) => this.constant(value))) };
      case 'default':
        return { value: this.normalizes && bindings.data(step.value) };
      case 'pattern':
        return { pattern: js`{source:${quote(step.pattern.source)}}` };
      case 'format':
        return code.fields({ name: step.name });
      case 'any':
      case 'one':
        return this.choice(step);
      case 'rejections':
        return {
          ...code.fields({ schemas: step.schemas }),
          choice: record(code.fields({ schemas: step.choice.schemas })),
        };
      case 'unevaluated': {
        const plain = unevaluatedRuleOf(step).withoutData();
        const asPlainStep = plain && record({ ...this.fieldsOf(plain), kind: quote(plain.kind), on: js`${plain.on}` });
        return { ...code.fields(step), asPlainStep };
      }
      case 'decode': {
        const decoders = step.decoders.map(({ name }) => ({ name }));
        return { ...code.fields({ decoders, schema: step.schema }), decode: bindings.decode(step) };
      }
      case 'call':
        return { '...': bindings.call(step, code.value(step.schemas)) };
      case 'loop':
        return { problem: bindings.exception(step.problem) };
      case 'transform':
        return { '...': this.normalizes && bindings.call(step, js`new Map`) };
      default:
        return this.rules.fieldsOf(step);
    }
  }

  /** Lists of constants are joined by identity, so an array or an object is declared once. */
  private constant(value: unknown): Code {
    const { bindings } = this;
    if (isObject(value) || Array.isArray(value))
      return bindings.scope.once(value, 'constant', () => bindings.data(value));
    return bindings.data(value);
  }

  private choice(step: PlannedChoice): Fields {
    const plain = step.withoutMode?.map((plan) => js`{passes:${this.generator.functionOf(refTo(plan).rule)}}`);
    return {
      ...this.code.fields({ schemas: step.schemas, rejecting: this.normalizes ? step.rejecting : undefined }),
      withoutMode: plain && list(plain),
      tags: this.rules.tagsOf(step),
    };
  }
}
