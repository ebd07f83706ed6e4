import type { Program } from '../../kernel/engine/program';
import { entryOf } from '../../kernel/values/maps';
import type { Run } from '../../kernel/values/run';
import { markedPlaces, type SecretPlace } from '../errors/secret-place';
import { deepCopy, shallowCopy } from '../walking/copy';
import type { Proposal } from '../walking/proposals';
import { showChanges } from './context';
import { settledDefault } from './defaults';
import { GeneralWalk } from './general';
import type { Normalization } from './normalization';
import type { NormalizeOptions } from './options';
import { applyPasses } from './passes';
import { type Caller, changeValue, normalizeValue } from './straight';
import { Past } from './transforms';

/** Whether all the data has to go through the passes together, whatever the schema makes of it. */
export function needsAllPasses(
  { isContextual, isStripped }: Normalization,
  data: unknown,
  { absent, strip }: NormalizeOptions,
): boolean {
  return data === undefined || isContextual || isStripped === null || absent !== undefined || strip === 'all';
}

/** One call of `normalize`. It walks the data straight, and hands what has to keep an order to the passes. */
export class NormalizeCall implements Caller {
  readonly run: Run;
  ownsData = true;
  needsVerdict = false;
  /** The `blamed` form of each result that has one. */
  private blames: Map<Normalization, Map<unknown, unknown>> | undefined = undefined;
  private knownWalk: GeneralWalk | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly root: Normalization,
    /** The caller's own data in place, and otherwise a copy of it. */
    private readonly data: unknown,
    private readonly options: NormalizeOptions,
  ) {
    this.run = program.run;
  }

  private get walk(): GeneralWalk {
    this.knownWalk ??= new GeneralWalk(this.program, this.data, this.options.absent);
    return this.knownWalk;
  }

  /** For data that fails, or that may change though it passes. */
  normalize(): unknown {
    const { root, data, options } = this;
    if (!needsAllPasses(root, data, options)) return changeValue(root, data, 0, this);
    this.needsVerdict = true;
    return this.settle(root, data, 0, this.proposeWhole(root.hasTransforms ? new Past() : undefined));
  }

  /** Takes all the data through the passes. With the same `past` this can be repeated, and no transform runs again. */
  proposeWhole(past: Past | undefined): Proposal {
    const { root, data, walk, run } = this;
    if (run.places) showChanges(run.places);
    if (data === undefined) {
      walk.restart(past);
      const value = root.changes.defaults ? walk.defaultFor(root, undefined, 0) : undefined;
      return { value, blamed: value };
    }
    const marks = this.options.strip === 'all' ? markedPlaces(this.program) : undefined;
    const proposal = this.propose(root, data, 0, past, marks);
    const { stripper } = walk;
    const getsThrough = marks
      ? marks.isSecret
      : stripper.rejects(root, data, 0) && !stripper.rejects(root, proposal.value, 0);
    return getsThrough ? { value: undefined, blamed: undefined } : proposal;
  }

  private propose(
    normalization: Normalization,
    given: unknown,
    depth: number,
    past: Past | undefined,
    marks?: SecretPlace,
  ): Proposal {
    const { walk } = this;
    walk.restart(past);
    walk.needsVerdict = walk.hasWrappers = false;
    const value = applyPasses(walk, normalization, given, depth, marks);
    const passes = !walk.needsVerdict || walk.seemsToPass(normalization, value, depth);
    this.needsVerdict ||= !passes || walk.copies.hasCopiedInstance;
    if (passes || !walk.hasLosers) return { value, blamed: value };
    walk.restart(walk.past);
    walk.keepLosers(true);
    const blame = () => applyPasses(walk, normalization, value, depth, marks);
    return { value, blamed: this.run.questions ? this.run.questions.withoutAsking(blame) : blame() };
  }

  /** Gives what takes the place of the given value. */
  settle(normalization: Normalization, given: unknown, depth: number, { value, blamed }: Proposal): unknown {
    const { copies } = this.walk;
    const result = this.options.inPlace
      ? copies.writeBack(given, value)
      : value === given
        ? value
        : copies.detached(value, depth);
    if (blamed !== value) {
      this.blames ??= new Map();
      entryOf(this.blames, normalization, () => new Map()).set(result, blamed);
    }
    return result;
  }

  /** The result with the `blamed` form of each part that has one. A second straight walk finds their places. */
  blamedFor(result: unknown): unknown {
    const { blames, root } = this;
    if (!blames) return result;
    this.ownsData = false;
    return blames.get(root)?.has(result) ? this.inGeneral(root, result, 0) : normalizeValue(root, result, 0, this);
  }

  inGeneral(normalization: Normalization, given: unknown, depth: number): unknown {
    if (!this.ownsData) {
      const known = this.blames?.get(normalization);
      return known?.has(given) ? known.get(given) : given;
    }
    const past = normalization.hasTransforms ? new Past() : undefined;
    return this.settle(normalization, given, depth, this.propose(normalization, given, depth, past));
  }

  defaultFor(part: Normalization, container: object, depth: number): unknown {
    if (!this.ownsData) return undefined;
    const settled = this.settledDefault(part);
    if (settled) return deepCopy(settled.value, depth, this.run);
    this.walk.restart(part.hasTransforms ? new Past() : undefined);
    return this.walk.defaultFor(part, container, depth);
  }

  settledDefault(part: Normalization): { readonly value: unknown } | null {
    return settledDefault(this.program, part);
  }

  copyOf<Container extends object>(container: Container): Container {
    return (Array.isArray(container) ? [...container] : shallowCopy(container)) as Container;
  }
}
