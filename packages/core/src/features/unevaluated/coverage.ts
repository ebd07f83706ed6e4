// Works out from steps, as far as no data is needed, which members or items they evaluate.

import { mergedSteps } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import {
  entryFor,
  type KindWithSubschemas,
  type PlannedStep,
  type StepOf,
  subschemasOf,
} from '../../kernel/plan/planned-steps';
import { remember } from '../../kernel/plan/store';
import { type RuleRef, refTo } from '../../kernel/rules/lowering';
import type { Coverage } from '../../kernel/rules/subjects';
import type { TypeMask } from '../../kernel/values/json';

type Cover<Step> = (step: Step, coverage: Coverage<RuleRef>, type: TypeMask) => void;

/** Adds what `schema` evaluates, if the value passes (or fails) `when`, or has the member of that name. */
function addIf({ branches }: Coverage<RuleRef>, type: TypeMask, when: Plan | string, is: boolean, schema: Plan): void {
  const coverage = remember(`coverage of ${type}`, [schema], () => coverageOf(mergedSteps([schema]), type));
  const { everything, names, patterns, leading, matching } = coverage;
  if (everything || names.size + patterns.length + leading + matching.length + coverage.branches.length > 0)
    branches.push({ when: typeof when === 'string' ? when : refTo(when), is, coverage });
}

const everything: Cover<unknown> = (_, coverage) => {
  coverage.everything = true;
};

const ifPassing: Cover<PlannedStep> = (step, coverage, type) => {
  for (const schema of subschemasOf(step)) addIf(coverage, type, schema, true, schema);
};

/** What is applied unconditionally is among the steps already. Names, content and negations evaluate nothing. */
type Covering = Exclude<
  KindWithSubschemas,
  'all' | 'reference' | 'not' | 'memberNames' | 'decode' | 'call' | 'rejections'
>;

const COVERS: { readonly [Name in Covering]: Cover<StepOf<Name>> } = {
  any: ifPassing,
  one: ifPassing,
  probe: ifPassing,
  conditional: ({ condition, is, schema }, coverage, type) => addIf(coverage, type, condition, is, schema),
  dependent: ({ when, schema }, coverage, type) => addIf(coverage, type, when, true, schema),
  namedMembers({ schemas }, { names }) {
    for (const name of schemas.keys()) names.add(name);
  },
  // The members that it leaves out are those that its siblings evaluate.
  unnamedMembers({ only: [pattern] }, coverage) {
    if (pattern) coverage.patterns.push(pattern);
    else coverage.everything = true;
  },
  positions({ schemas }, coverage) {
    coverage.leading = Math.max(coverage.leading, schemas.length);
  },
  contains: ({ schema, evaluates }, { matching }) => evaluates && matching.push(refTo(schema)),
  items: everything,
  unevaluated: everything,
};

/** `type` says whether members or items are meant. */
export function coverageOf(steps: readonly PlannedStep[], type: TypeMask): Coverage<RuleRef> {
  const coverage = {
    everything: false,
    names: new Set<string>(),
    patterns: [],
    leading: 0,
    matching: [],
    branches: [],
  };
  for (const step of steps) if (step.on & type) entryFor<Cover<PlannedStep>>(COVERS, step)?.(step, coverage, type);
  return coverage;
}
