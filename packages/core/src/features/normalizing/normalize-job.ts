import type { Run } from '../../kernel/values/run';
import type { Conversions } from './coercion';
import type { Normalization } from './normalization';

/** What `normalize` is to do, with nothing left unsaid. */
export interface Changes extends Conversions {
  /** The same for equal changes. */
  readonly key: string;
  readonly defaults: boolean;
  readonly createObjects: boolean;
  readonly removeAdditional: boolean | 'all';
  readonly strip: boolean;
}

/** Keywords transform values whatever else is asked for. */
export const NO_CHANGES: Changes = {
  key: 'none',
  defaults: false,
  createObjects: false,
  coerce: false,
  parseJson: false,
  stringifyDates: false,
  removeAdditional: false,
  strip: false,
};

/** The state of one call of `normalize`, and the general walk, to which both back ends hand what is rare. */
export interface NormalizeJob {
  readonly run: Run;
  /** Whether instances of classes may be changed too. */
  readonly isInPlace: boolean;
  /** Set when something was met that may fail, so that the result needs a verdict. */
  needsVerdict: boolean;
  /** The arrays that coercion has put around single values, once there are any. */
  readonly wrappers: ReadonlySet<unknown> | undefined;
  /** The depth of the item of the wrapper that is being walked. It is not wrapped again, or recursion would not end. */
  wrappedDepth: number;
  /** The parts of a container that lies deeper than this are left to `partsInNextStage`, so that the stack stays short. */
  readonly lastDepth: number;
  partsInNextStage(normalization: Normalization, container: object, depth: number): unknown;
  inGeneral(normalization: Normalization, value: unknown, depth: number, isOwned: boolean): unknown;
  /** A new copy of the default for a part of a container, or undefined if there is none that would pass. */
  defaultFor(part: Normalization, container: object, depth: number, isOwned: boolean): unknown;
  /** The same wherever it is asked for, and not to be changed. */
  settledDefault(part: Normalization): unknown;
  /** A shallow copy to make changes in. */
  copyOf<Container extends object>(container: Container): Container;
  isStripped(part: Normalization, value: unknown, depth: number): boolean;
}

/**
 * Normalises the members or items of a container. One that `isOwned` is changed and returned; any other is copied on the
 * first change, so that a branch that loses can simply be dropped.
 */
export type PartsNormalizer = (
  normalization: Normalization,
  container: never,
  depth: number,
  isOwned: boolean,
  job: NormalizeJob,
) => unknown;
