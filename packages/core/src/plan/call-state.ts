import { subschemasOf } from '../steps/kind';
import type { Plan } from './plan';

/** What the calls of a validator have to keep for its keywords and formats. Most schemas need neither. */
export interface CallState {
  /** Where each value stands, for a contextual keyword. */
  readonly tracksPlaces: boolean;
  /** The answers of asynchronous keywords and formats. */
  readonly isAsync: boolean;
}

export const NO_CALL_STATE: CallState = { tracksPlaces: false, isAsync: false };

export function callStateOf(root: Plan): CallState {
  let [tracksPlaces, isAsync] = [false, false];
  const plans = new Set([root]);
  for (const { steps } of plans) {
    for (const step of steps) {
      if (step.kind === 'call' || step.kind === 'transform') tracksPlaces ||= step.definition.contextual === true;
      isAsync ||= step.kind === 'call' ? step.definition.async === true : step.kind === 'format' && step.isAsync;
      for (const plan of subschemasOf(step)) plans.add(plan);
      if (step.kind === 'conditional') plans.add(step.condition);
    }
  }
  return tracksPlaces || isAsync ? { tracksPlaces, isAsync } : NO_CALL_STATE;
}
