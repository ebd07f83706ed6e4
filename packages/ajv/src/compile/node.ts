import type { JsonObject, Schema } from '@polyschema/core';
import { Evaluated } from '../walk/evaluated';
import { after, type Check, type Pending, type Place, type Run } from '../walk/run';
import type { Verdicts } from './verdicts';

/** The engine cannot speak for it: it calls a user's keyword, reads `$data`, or depends on the order of the checks. */
export const NEEDS_WALK = 1;
/** What the engine accepts is valid and stays as it is. What the engine refuses may be changed, or valid after all. */
export const ONE_SIDED = 2;

/** A keyword's meaning as keywords of JSON Schema 2020-12, given the same for its subschemas. */
export type Translation = (translate: (node: Node) => Schema) => JsonObject;

/** A subschema's own validator is compiled only when it has been walked this often. */
const WARM = 16;
/** Asking again at every level of invalid data would take quadratic time. */
const MAX_REFUSALS = 4;

/** A subschema, both as checks in Ajv's order and as a schema for the engine. */
export class Node {
  check: Check | undefined;
  readonly translations: Translation[] = [];
  /** Its own and, once the compilation is complete, those of all that it applies. */
  flags = 0;
  /** Whether it applies subschemas, so that the engine's verdict can save work. */
  hasParts = false;
  /** Whether it has one of the `unevaluated` keywords. */
  tracksEvaluated = false;
  /** Whether several references may lead to it. */
  isShared = false;
  private visits = 0;
  private verdict: ((data: unknown) => boolean) | undefined;

  constructor(private readonly verdicts: Verdicts) {}

  /** Whether the engine says that the value is valid and needs no change. */
  isSettled(value: unknown): boolean {
    if (this.flags & NEEDS_WALK) return false;
    this.verdict ??= this.verdicts.of(this);
    return this.verdict(value);
  }

  apply(place: Place, run: Run, evaluated?: Evaluated): Pending {
    const mayAsk = this.hasParts && !evaluated && !(this.flags & NEEDS_WALK) && place.refusals < MAX_REFUSALS;
    if (mayAsk && (this.verdict || ++this.visits > WARM)) {
      if (this.isSettled(place.value)) return;
      place.refusals++;
    }
    return this.walk(place, run, evaluated);
  }

  walk(place: Place, run: Run, evaluated?: Evaluated): Pending {
    if (!this.tracksEvaluated) return this.check?.(place, run, evaluated, run.errors.length);
    const own = new Evaluated();
    return after(this.check?.(place, run, own, run.errors.length), () => evaluated?.add(own));
  }
}
