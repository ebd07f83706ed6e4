// How the general walk goes through members and items, where the straight one cannot.

import type { Key } from '../../kernel/schema/steps';
import { type JsonObject, typeOf } from '../../kernel/values/json';
import { hasMember } from '../../kernel/values/members';
import { unknownKeys } from '../walking/in-force';
import { enterPart } from '../walking/verdicts';
import { Draft, hasParts, keysOf } from './copies';
import type { GeneralWalk } from './general';
import type { Normalization } from './normalization';
import { NormalizedPart, removes } from './normalized-parts';
import type { Past } from './transforms';
import { NEEDS_WORK, type Work } from './work';

export function* visitParts(
  walk: GeneralWalk,
  { parts }: Normalization,
  container: JsonObject,
  depth: number,
  isLook: boolean,
): Work {
  const draft = new Draft(walk.copies, container);
  const partAt = (key: Key) => (typeof key === 'number' ? parts.item(key) : parts.member(key));
  yield* changeParts(walk, draft, keysOf(container), partAt, depth, isLook);
  const missing: Key[] = [];
  if (Array.isArray(container))
    for (let index = container.length; index < parts.tupleLength; index++) missing.push(index);
  else for (const { name } of parts.defaults) if (!hasMember(container, name, walk.run)) missing.push(name);
  const { past } = walk;
  const pasts: [Key, Past][] = [];
  for (const key of missing) {
    const part = partAt(key).normalization;
    enterPart(walk.run, container, key, depth);
    walk.past = past?.ofPart(key).afresh();
    const isDue = part !== undefined && (isLook || !part.isContextual);
    const value = isDue ? walk.defaultFor(part, container, depth + 1) : undefined;
    if (value === undefined && typeof key === 'number') break;
    draft.set(key, undefined, value);
    if (value !== undefined && walk.past) pasts.push([key, walk.past]);
  }
  walk.past = past?.withParts(pasts);
  return draft.value;
}

export function* visitUnevaluated(walk: GeneralWalk, owner: Normalization, given: unknown, depth: number): Work {
  let value = given;
  for (const step of owner.unevaluatedSteps) {
    if (!(step.on & typeOf(value)) || !hasParts(value)) continue;
    const part = new NormalizedPart(owner, [step.schema], step.of === 'members' && removes(owner, step.schema));
    const draft = new Draft(walk.copies, value);
    walk.forgetVerdicts();
    yield* changeParts(walk, draft, unknownKeys(step, value, depth), () => part, depth, undefined);
    value = draft.value;
  }
  return value;
}

/** Without `isLook` the parts have had no visit so far, and each is shaped whole. */
function* changeParts(
  walk: GeneralWalk,
  draft: Draft,
  keys: Iterable<Key>,
  partAt: (key: Key) => NormalizedPart,
  depth: number,
  isLook: boolean | undefined,
): Work<void> {
  const { run, past, wrappedDepth } = walk;
  if (depth > run.maxDepth) run.tooDeep();
  if (walk.copies.lineageOf(draft.given).isWrapper) walk.wrappedDepth = depth + 1;
  const pasts: [Key, Past][] = [];
  for (const key of keys) {
    const { normalization: part, isRemoved } = partAt(key);
    if (isRemoved) draft.remove(key);
    if (isRemoved || !part || (isLook && !part.isContextual)) continue;
    const [value, before] = [draft.given[key], past?.ofPart(key)];
    enterPart(run, draft.given, key, depth);
    walk.past = before;
    let result =
      part.isContextual && isLook !== undefined
        ? yield walk.visit(part, value, depth + 1, isLook)
        : walk.shapeAtOnce(part, value, depth + 1);
    if (result === NEEDS_WORK) result = yield walk.shape(part, value, depth + 1);
    draft.set(key, value, result);
    if (walk.past !== before) pasts.push([key, walk.past as Past]);
  }
  walk.past = past?.withParts(pasts);
  walk.wrappedDepth = wrappedDepth;
}
