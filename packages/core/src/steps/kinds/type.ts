import { ANY, FOREIGN, maskOf, NUMBER, type TypeName, typeNameOf } from '../../base/json';
import { isWide, type NumberCheck, numberHolds } from '../../runtime/numbers';
import type { DataModel } from '../../runtime/run';
import { numberTypes, type StepKind } from '../kind';

export interface TypeStep {
  kind: 'type';
  types: readonly TypeName[];
  /** An `ExactNumber` is then an integer only if it is written as one, so `1.0` is none. */
  integersAsWritten?: boolean;
}

/** How the step tells the wide numbers that it allows from other values that JSON has no form for. */
function wideCheck({ types, integersAsWritten }: TypeStep, model: DataModel): NumberCheck | undefined {
  if (!(numberTypes(model) & FOREIGN && maskOf(types) & NUMBER)) return undefined;
  return {
    test: types.includes('number') ? 'number' : integersAsWritten ? 'integerAsWritten' : 'integer',
    operand: '',
  };
}

export const typeKind: StepKind<TypeStep> = {
  types: ({ types }) => ANY & ~maskOf(types),
  lower(step, rule) {
    const check = wideCheck(step, rule.model);
    rule.allowTypes(maskOf(step.types) | (check ? FOREIGN : 0));
    if (check) rule.addNumberCheck(FOREIGN, check);
  },
  explain(step, value: unknown, report) {
    const { types } = step;
    const { run } = report.verdicts;
    const isWideNumber = typeof value !== 'string' && isWide(value, run);
    const check = isWideNumber ? wideCheck(step, run) : undefined;
    if (check && numberHolds(check, value, run)) return;
    report.add('wrong-type', types.length === 1 ? types[0] : types, isWideNumber ? 'number' : typeNameOf(value));
  },
  describe: ({ types }, { phrases, trait }) => [trait('be', phrases.list(types.map(phrases.typeName), 'or'))],
};
