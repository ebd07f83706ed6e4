import type { KindName, PlannedStep } from '../plan/planned-steps';
import type { Kinds, StepKind } from '../rules/rule';
import { ASSERTIONS } from './assertions';
import { CHILDREN, UNNAMED_MEMBERS } from './children';
import { IN_PLACE } from './in-place';

const hint: StepKind<PlannedStep> = { on: 0 };

/** The kinds of step whose meaning a feature supplies. */
export type KindOfFeature = 'unevaluated' | 'decode' | 'wrongMode' | 'rejections';

/** The compiler checks that this lists every other kind. */
export function kernelKinds(): Kinds<Exclude<KindName, KindOfFeature>> {
  return {
    ...ASSERTIONS,
    ...IN_PLACE,
    ...CHILDREN,
    ...UNNAMED_MEMBERS,
    default: hint,
    discriminator: hint,
    remark: hint,
    message: hint,
    transform: hint,
    mark: hint,
  };
}
