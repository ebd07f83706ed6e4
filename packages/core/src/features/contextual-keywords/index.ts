import type { Feature } from '../../kernel/engine/feature';
import { callNeedsOf, needsOwnRun } from '../walking/call-needs';
import { startPlaces } from './places';

/** Keywords that are `contextual`, and so are told where their value stands. */
export const contextualKeywords: Feature = {
  name: 'contextualKeywords',
  needsOwnRun,
  prepareProgram({ plainRoot, run }) {
    if (callNeedsOf(plainRoot).places) run.startPlaces = startPlaces;
  },
};
