import { passesQuickly } from '../../kernel/rules/evaluator';
import { isObject } from '../../kernel/values/json';
import { deepCopy, natureOf } from '../walking/copy';
import { normalizeValue } from './evaluate';
import type { Normalization } from './normalization';
import type { Normalizer } from './normalizer';

type Origins = readonly object[];

/** Hands out defaults. One that turns up inside itself is left out, so that recursion ends. */
export class Defaults {
  /** The defaults that an array or object came from, where some branch may walk over it again. */
  private readonly origins = new Map<unknown, Origins>();

  constructor(private readonly job: Normalizer) {}

  noteCopy(container: object, copy: object): void {
    const origins = this.origins.get(container);
    if (origins) this.origins.set(copy, origins);
  }

  copyFor(part: Normalization, container: object | undefined, depth: number, isOwned: boolean): unknown {
    const step = part.defaultStep;
    const outer = this.origins.get(container) ?? [];
    if (!step || outer.includes(step)) return undefined;
    const { job } = this;
    // Whether a default passes may depend on where it stands, or on an answer that is still to come.
    if (outer.length > 0 || job.run.places || job.run.questions)
      return this.normalized(part, outer, depth, (copy) => normalizeValue(part, copy, depth, false, job));
    const value = job.settledDefault(part);
    return isOwned ? deepCopy(value, depth, job.run) : this.copyFrom(value, [step], depth);
  }

  /** A default that would not pass is left out: `null` is often written for "none". */
  normalized(part: Normalization, outer: Origins, depth: number, normalize: (copy: unknown) => unknown): unknown {
    const { job } = this;
    const { needsVerdict } = job;
    const step = part.defaultStep as { value: unknown };
    job.spend(1);
    const value = normalize(this.copyFrom(step.value, [...outer, step], depth));
    job.needsVerdict = needsVerdict;
    if (part.isCreated && Object.keys(value as object).length === 0) return undefined;
    return passesQuickly(part.verdict, value, depth, job.run) ? value : undefined;
  }

  private copyFrom(value: unknown, origins: Origins, depth: number): unknown {
    const copy = deepCopy(value, depth, this.job.run);
    const parts = [copy];
    for (const part of parts) {
      if (!Array.isArray(part) && !(isObject(part) && natureOf(part) === 'plain')) continue;
      this.origins.set(part, origins);
      for (const inner of Object.values(part)) parts.push(inner);
    }
    return copy;
  }
}
