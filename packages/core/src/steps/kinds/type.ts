import { ANY, maskOf, type TypeName, typeNameOf } from '../../base/json';
import type { StepKind } from '../kind';

export interface TypeStep {
  kind: 'type';
  types: readonly TypeName[];
}

export const typeKind: StepKind<TypeStep> = {
  types: ({ types }) => ANY & ~maskOf(types),
  lower: ({ types }, rule) => rule.allowTypes(maskOf(types)),
  explain({ types }, value, report) {
    report.add('wrong-type', types.length === 1 ? types[0] : types, typeNameOf(value));
  },
  describe: ({ types }, { phrases, trait }) => [trait('be', phrases.list(types.map(phrases.typeName), 'or'))],
};
