import { covers, passesQuickly } from '../evaluate/verdict';
import type { Visit } from '../evaluate/visit';
import type { JsonObject } from '../json/types';
import type { Program } from '../program';

/** What one walk over an object finds for a schema together with all that it applies unconditionally. */
export interface Suspects {
  /** The members that fail. No step need look at any other. */
  readonly names: readonly string[];
  readonly lacksRequired: boolean;
}

const NONE: string[] = [];

/** Undefined where the rule is not merged, and so does not speak for all those schemas. */
export function findSuspects({ lowering, run }: Program, visit: Visit, most: number): Suspects | undefined {
  const { object: rule, isMerged } = lowering.edgeTo(visit.plan).rule;
  if (rule === undefined || !isMerged) return undefined;
  const object = visit.data as JsonObject;
  let names = NONE;
  let required = 0;
  for (const name in object) {
    const value = object[name];
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this call in a `for...in`, but not `Object.hasOwn`.
    if (value === undefined || !Object.prototype.hasOwnProperty.call(object, name)) continue;
    const member = rule.named.get(name);
    if (member?.isRequired) required++;
    let passes = member === undefined || passesQuickly(member.edge, value, visit.depth + 1, run);
    if (member === undefined) {
      for (const unnamed of rule.unnamed)
        passes &&= !covers(unnamed, name) || passesQuickly(unnamed.edge, value, visit.depth + 1, run);
    }
    if (passes) continue;
    if (names === NONE) names = [name];
    else if (names.push(name) >= most) break;
  }
  return { names, lacksRequired: required < rule.requiredCount };
}
