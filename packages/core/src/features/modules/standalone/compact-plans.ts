// Writes plans for `carried/compact-pass.ts`. For { minimum: 1 } as the member "age" that is
//
//   {pointer:"/properties/age",passes:f1,steps:[{keyword:"minimum",on:12,passes:f2,code:"too-small",expected:1,sentence:…}]}

import { and, type Code, FALSE, ifElse, js, list, not, quote, TRUE } from '../../../generator/code';
import type { Generator } from '../../../generator/generator';
import { patternTest } from '../../../generator/scalars';
import type { Plan } from '../../../kernel/plan/plan';
import { type PlannedChoice, type PlannedStep, type StepOf, subschemasOf } from '../../../kernel/plan/planned-steps';
import { refTo } from '../../../kernel/rules/lowering';
import type { Key } from '../../../kernel/schema/steps';
import { ANY, OBJECT, type TypeMask, typeOf } from '../../../kernel/values/json';
import { addTo, groupBy } from '../../../kernel/values/maps';
import type { Pattern } from '../../../kernel/values/pattern';
import { type Fault, faultList } from '../../errors/fault';
import { ruleOfStep } from '../../errors/finders';
import { IssueWriter } from '../../errors/issues';
import { Routes } from '../../errors/route';
import { Site } from '../../errors/site';
import {
  templateOfAssertion,
  templateOfNever,
  templateOfUnique,
  templatesOfRequired,
} from '../../errors/site-templates';
import { Template } from '../../errors/template';
import { firstVisit } from '../../errors/visit';
import { pointerToKeyword, relativePointerOf } from '../../walking/locations';
import type { ModuleBindings } from '../bindings';
import { type Fields, record, StepCode, withoutPrototype } from '../step-code';
import { RuleCode } from './rules';
import { SubschemaNumbers } from './subschema-numbers';
import { typesWhereSeveralMayMatch } from './survey';
import type { Words } from './words';

/** Up to here, a list is searched about as fast as a set. */
const FEW_NAMES = 8;
const ONE_OF_EACH_TYPE = [{}, [], '', 0, 0.5, true, null, undefined];

/** A short test stands where it is used. Its text is mostly in the verdict already, so compression leaves little of it. */
function testFunction(test: Code): Code {
  return /\bn\b/.test(test) ? js`(v,n)=>${test}` : js`v=>${test}`;
}

export class CompactPlanWriter {
  private readonly code: StepCode;
  private readonly rules: RuleCode;
  private readonly numbers: SubschemaNumbers;
  /** The steps that apply each plan. Undefined stands for a module whose root it is. */
  private readonly appliers = new Map<Plan, (PlannedStep | undefined)[]>();

  constructor(
    private readonly generator: Generator,
    private readonly bindings: ModuleBindings,
    private readonly words: Words,
    plans: ReadonlySet<Plan>,
    roots: readonly Plan[],
  ) {
    this.code = new StepCode(generator.unit, (plan) => this.codeOf(plan));
    this.rules = new RuleCode(generator.unit, this.code);
    this.numbers = new SubschemaNumbers(plans);
    for (const root of roots) addTo(this.appliers, root, undefined);
    for (const plan of plans)
      for (const step of plan.steps)
        for (const inner of subschemasOf(step)) addTo(this.appliers, inner, { ...step, plan });
  }

  /** A plan that is applied in one place stands there. */
  codeOf(plan: Plan): Code {
    const appliers = this.appliers.get(plan) ?? [];
    const write = () => this.plan(plan, appliers);
    return appliers.length === 1 ? write() : this.bindings.scope.once(appliers, 'compact', write);
  }

  private plan(plan: Plan, appliers: readonly (PlannedStep | undefined)[]): Code {
    const { rule } = refTo(plan);
    const pointer = relativePointerOf(plan);
    const [via] = appliers;
    const route = via ? new Site(new Routes(via.plan).root, via).routeTo(plan) : new Routes(plan).root;
    const follows = (step: PlannedStep | undefined) =>
      step?.plan.location + pointer === plan.location && !step?.plan.steps.some(({ kind }) => kind === 'discriminator');
    const isAsked = appliers.some((step) => step && step.kind !== 'all' && step.kind !== 'reference');
    return withoutPrototype({
      pointer: appliers.some(Boolean) && quote(pointer),
      location: !appliers.every(follows) && quote(plan.location),
      passes: isAsked && testFunction(this.generator.test(rule, ANY)),
      rule: appliers.some((step) => step?.kind === 'any' || step?.kind === 'one') && this.rules.of(rule),
      steps: list(route.sites.flatMap((at) => this.steps(at).map(withoutPrototype))),
    });
  }

  private steps(at: Site): Fields[] {
    const { generator } = this;
    const { step } = at;
    const { kind, keyword } = step;
    const testOf = () => generator.test(ruleOfStep(step), step.on);
    switch (step.kind) {
      case 'required': {
        const has = (name: string) => generator.unit.has(js`v`, name);
        const isDue = step.when === undefined ? TRUE : has(step.when);
        return templatesOfRequired(step).map((template) =>
          this.demand(at, template, ifElse(isDue, has(template.expected as string), TRUE), js`()=>{}`),
        );
      }
      case 'never': {
        const { via } = at.route;
        const key = via?.isByKey ? (via.step.on === OBJECT ? '' : 0) : undefined;
        return [
          this.demand(at, templateOfNever(at, key), FALSE, key === undefined ? undefined : js`(v,visit)=>visit.key`),
        ];
      }
      case 'unique': {
        const pair = js`(v,visit)=>${this.bindings.scope.helper('findDuplicate')}(v,visit.depth,run)`;
        return [this.demand(at, templateOfUnique(), testOf(), pair)];
      }
      case 'any':
      case 'one':
        return [...(kind === 'one' ? this.severalMatched(at) : []), this.choice(step)];
      case 'all':
      case 'reference':
        return [this.code.fields({ ...(kind === 'reference' && { kind, keyword }), applies: subschemasOf(step) })];
      case 'namedMembers':
      case 'positions':
        return [
          { planFor: js`(plans=>k=>plans.get(k))(${this.code.value(new Map<Key, Plan>(step.schemas.entries()))})` },
        ];
      case 'unnamedMembers':
      case 'items':
        return [{ planFor: js`(plan=>k=>${this.selects(step)}?plan:void 0)(${this.codeOf(step.schema)})` }];
    }
    const template = templateOfAssertion(step);
    return template && step.on !== 0 ? [this.demand(at, template, testOf(), this.measureOf(step))] : [];
  }

  /** Whether a step applies its subschema to the part under the key `k`. */
  private selects(step: StepOf<'unnamedMembers' | 'items'>): Code {
    const { unit } = this.generator;
    if (step.kind === 'items') return js`typeof k!=="string"&&k>=${step.from}`;
    const matches = (pattern: Pattern) => patternTest(unit, pattern, js`k`);
    const isNamed = step.names.size > 0 ? this.isAmong(step.names) : FALSE;
    return and([
      js`typeof k==="string"`,
      not(isNamed),
      ...step.only.map(matches),
      ...step.except.map(matches).map(not),
    ]);
  }

  private isAmong(names: ReadonlySet<string>): Code {
    const { code, generator } = this;
    return names.size > FEW_NAMES
      ? js`${generator.unit.constant(code.value(names))}.has(k)`
      : js`${code.value([...names])}.includes(k)`;
  }

  private demand(at: Site, template: Template, test: Code, measure: Code | undefined, sentence?: Code): Fields {
    const { bindings } = this;
    const { code, expected, details, candidates, showsValue } = template;
    const pointer = pointerToKeyword(at.step);
    return {
      kind: code === 'unexpected-property' && js`"never"`,
      keyword: quote(at.keyword),
      pointer: pointer === '' && js`""`,
      on: js`${at.step.on}`,
      passes: test !== FALSE && testFunction(test),
      code: quote(code),
      ...this.code.fields({ expected, candidates }),
      details: details && record(this.code.fields(details)),
      measure,
      showsValue: showsValue && bindings.scope.needs.has('secrets') && TRUE,
      sentence: sentence ?? this.words.sentenceOf(at, template),
    };
  }

  /** What an error holds as `actual`, where that is not the value. */
  private measureOf(step: PlannedStep): Code | undefined {
    const { scope } = this.bindings;
    if (step.kind === 'type') return scope.helper('typeNameOf');
    if (step.kind === 'wrongMode') return js`()=>{}`;
    const { of } = step as StepOf<'bound'>;
    if (step.kind !== 'bound' || of === 'value') return undefined;
    if (of === 'length') return scope.helper('countCodePoints');
    return of === 'items' ? js`v=>v.length` : js`v=>${scope.helper('memberNames')}(v).length`;
  }

  private choice(step: PlannedChoice): Fields {
    const { kind, keyword, schemas, plan } = step;
    const hints = plan.steps.filter((other) => other.kind === 'discriminator');
    const written = hints.map((hint) => record({ kind: quote(hint.kind), ...this.rules.fieldsOf(hint) }));
    return {
      ...this.code.fields({ kind, keyword, schemas }),
      tags: this.rules.tagsOf(step),
      subschemas: this.bindings.scope.needs.has('several choices') && this.numbers.codeFor(step),
      plan: this.bindings.scope.needs.has('discriminator') && js`{steps:${list(written)}}`,
    };
  }

  /** Where the type of a value says that several branches pass, the engine's error for one such value is that for all. */
  private severalMatched(at: Site): Fields[] {
    const { run } = at.step.plan.store;
    const types = typesWhereSeveralMayMatch(at.step as PlannedChoice);
    const found = ONE_OF_EACH_TYPE.filter((value) => typeOf(value) & types).map((value) => {
      const { faults } = findFaultsOf(at, value);
      const { message, actual } = new IssueWriter({ phrases: this.words.phrases }, undefined, run).issueOf(
        faults[0] as Fault,
      );
      return { type: typeOf(value), message, actual };
    });
    return [...groupBy(found, ({ message, actual }) => `${actual} ${message}`).values()].map((group) => {
      const [{ message, actual }] = group as [(typeof group)[number]];
      const sentence = js`${this.bindings.scope.helper('fixedSentence')}(${quote(message)})`;
      return {
        ...this.demand(at, new Template('several-matched', 1), FALSE, js`()=>${quote(actual)}`, sentence),
        on: js`${group.reduce((mask: TypeMask, { type }) => mask | type, 0)}`,
        subschemas: this.bindings.scope.needs.has('several choices') && this.numbers.codeFor(at.step),
      };
    });
  }
}

function findFaultsOf(at: Site, value: unknown) {
  const list = faultList(1);
  at.findFaults(firstVisit(at.route, value, at.step.plan.store.run), list);
  return list;
}
