import type { SchemaError } from '../../base/exceptions';
import { anyType, type StepKind } from '../kind';

/** Stands for a loop of references that data meets only behind a condition. It throws when it is reached. */
export interface LoopStep {
  kind: 'loop';
  problem: SchemaError;
}

export const loopKind: StepKind<LoopStep> = {
  types: anyType,
  lower: (step, rule) => rule.addClause(step),
  explain({ problem }) {
    throw problem;
  },
};
