import { STRING } from '../../base/json';
import type { Pattern } from '../../base/pattern';
import { preview } from '../../base/preview';
import type { StepKind } from '../kind';

export interface PatternStep {
  kind: 'pattern';
  pattern: Pattern;
}

export const patternKind: StepKind<PatternStep> = {
  types: () => STRING,
  lower: ({ pattern }, rule) => rule.addPattern(pattern),
  explain({ pattern }, value, report) {
    if (!pattern.test(value)) report.addShowing('pattern-mismatch', pattern.source, value);
  },
  describe: ({ pattern }, { phrases, trait }) => [trait('match', phrases.pattern(preview(pattern.source)))],
};
