import type { Feature } from '../../kernel/engine/feature';
import { isContextual, needsOwnRun } from '../walking/call-needs';
import { startPlaces } from './places';

/** Keywords that are `contextual`, and so are told where their value stands. */
export const contextualKeywords: Feature = {
  name: 'contextualKeywords',
  needsOwnRun,
  prepareProgram({ plainRoot, run }) {
    if (needsOwnRun(plainRoot) && isContextual(plainRoot)) run.startPlaces = startPlaces;
  },
};
