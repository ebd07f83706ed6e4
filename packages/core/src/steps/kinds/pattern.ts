import { STRING } from '../../base/json';
import type { Pattern } from '../../base/pattern';
import { preview } from '../../base/preview';
import type { StepKind } from '../kind';

export interface PatternStep {
  kind: 'pattern';
  pattern: Pattern;
}

/** Half a pattern says nothing, so it may be longer than other values. */
export function previewOfPattern({ source }: Pick<Pattern, 'source'>): string {
  return source?.length <= 200 ? JSON.stringify(source) : preview(source);
}

export const patternKind: StepKind<PatternStep> = {
  types: () => STRING,
  lower: ({ pattern }, rule) => rule.addPattern(pattern),
  explain({ pattern }, value, report) {
    if (!pattern.test(value)) report.addShowing('pattern-mismatch', pattern.source, value);
  },
  describe: ({ pattern }, { phrases, trait }) => [trait('match', phrases.pattern(previewOfPattern(pattern)))],
};
