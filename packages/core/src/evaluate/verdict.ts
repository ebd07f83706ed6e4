// The back end that runs rules as they are. `generate/` writes the same checks as JavaScript.
import { ARRAY, type JsonObject, NUMBER, OBJECT, STRING, type TypeMask, typeOf } from '../json/types';
import type { Choice } from '../rules/choice';
import {
  type ArrayRule,
  type Clause,
  type Edge,
  type NumberRule,
  type ObjectRule,
  type Rule,
  type StringRule,
  TICKS_BEFORE_MEMO,
  type Unnamed,
} from '../rules/rule';
import { findUnevaluated } from '../runtime/coverage';
import { findDuplicate, hasMember } from '../runtime/equality';
import { callKeyword, decodeWith } from '../runtime/extensions';
import { type Run, recall, retain } from '../runtime/run';
import { countCodePoints, isIndex } from '../runtime/scalars';

/** Looking for a constant member costs more than it saves on the first few objects. */
const USES_BEFORE_DISPATCH = 4;

export function passes(edge: Edge, data: unknown, depth: number, run: Run): boolean {
  const type = typeOf(data);
  return (type & edge.accepts) !== 0 || satisfies(edge.rule, data, type, depth, run);
}

/** The same for errors, annotations and normalising, which use generated code where a hot validator has some. */
export function passesQuickly(edge: Edge, data: unknown, depth: number, run: Run): boolean {
  const type = typeOf(data);
  if (type & edge.accepts) return true;
  const { rule } = edge;
  return rule.generated && rule.generated.types & type
    ? rule.generated.test(data, depth)
    : satisfies(rule, data, type, depth, run);
}

function satisfies(rule: Rule, data: unknown, type: TypeMask, depth: number, run: Run): boolean {
  if ((type & rule.types) === 0) return false;
  let startTick = 0;
  if (rule.isGuarded) {
    if (depth > run.maxDepth) run.tooDeep();
    if (++run.ticks > TICKS_BEFORE_MEMO) {
      const known = recall(run, rule, data);
      if (known !== undefined) return known;
      startTick = run.ticks;
    }
  }
  let verdict = rule.values === undefined || rule.values.has(data);
  if (!verdict) return false;
  if (type === OBJECT)
    verdict = rule.object === undefined || objectPasses(rule.object, data as JsonObject, depth + 1, run);
  else if (type === STRING) verdict = rule.string === undefined || stringPasses(rule.string, data as string);
  else if (type === ARRAY)
    verdict = rule.array === undefined || arrayPasses(rule.array, data as unknown[], depth + 1, run);
  else if (type & NUMBER) verdict = rule.number === undefined || numberPasses(rule.number, data as number);
  for (let index = 0; verdict && index < rule.clauses.length; index++) {
    const clause = rule.clauses[index] as Clause;
    if ((clause.on & type) === 0) continue;
    verdict =
      clause.kind === 'choice'
        ? choicePasses(clause.choice, data, type, depth, run)
        : clausePasses(clause, data, depth, run);
  }
  return startTick === 0 ? verdict : retain(run, rule, data, startTick, verdict);
}

function numberPasses({ min, max, above, below, multiples }: NumberRule, value: number): boolean {
  if (value < min || value > max || value <= above || value >= below) return false;
  for (const multiple of multiples) if (!multiple.test(value)) return false;
  return true;
}

function stringPasses({ min, max, patterns }: StringRule, text: string): boolean {
  // A code point is one or two units, so the length settles most strings.
  if (text.length < 2 * min || text.length > max) {
    const length = countCodePoints(text);
    if (length < min || length > max) return false;
  }
  for (const pattern of patterns) if (!pattern.test(text)) return false;
  return true;
}

function arrayPasses(rule: ArrayRule, items: readonly unknown[], depth: number, run: Run): boolean {
  const { positions, rest } = rule;
  if (items.length < rule.min || items.length > rule.max) return false;
  for (let index = 0; index < items.length; index++) {
    const edge = index < positions.length ? positions[index] : rest;
    if (edge === undefined) break;
    const item = items[index];
    const type = typeOf(item);
    if ((type & edge.accepts) === 0 && !satisfies(edge.rule, item, type, depth, run)) return false;
  }
  return !rule.unique || findDuplicate(items, depth - 1, run) === undefined;
}

function objectPasses(rule: ObjectRule, object: JsonObject, depth: number, run: Run): boolean {
  if (run.isObserving) rule.keyOrder.observe(object);
  // See `generate/objects.ts` for why there are two ways to read.
  const values = run.sawIndex && rule.named.size > 0 && Object.values(object);
  let index = 0;
  let count = 0;
  let required = 0;
  for (const name in object) {
    const value = values ? values[index] : object[name];
    index++;
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this call in a `for...in`, but not `Object.hasOwn`.
    if (value === undefined || !(values || Object.prototype.hasOwnProperty.call(object, name))) continue;
    count++;
    if (rule.names !== undefined && !passes(rule.names, name, depth, run)) return false;
    const member = rule.named.get(name);
    if (member !== undefined) {
      if (member.isRequired) required++;
      const type = typeOf(value);
      if ((type & member.edge.accepts) === 0 && !satisfies(member.edge.rule, value, type, depth, run)) return false;
      continue;
    }
    if (index === 1 && name.charCodeAt(0) < 58 && isIndex(name)) run.sawIndex = true;
    for (let next = 0; next < rule.unnamed.length; next++) {
      const unnamed = rule.unnamed[next] as Unnamed;
      if (covers(unnamed, name) && !passes(unnamed.edge, value, depth, run)) return false;
    }
  }
  return required === rule.requiredCount && count >= rule.min && count <= rule.max;
}

export function covers({ only, except }: Unnamed, name: string): boolean {
  for (const pattern of except) if (pattern.test(name)) return false;
  return only === undefined || only.test(name);
}

const NO_RULES: readonly Rule[] = [];

function choicePasses(choice: Choice, data: unknown, type: TypeMask, depth: number, run: Run): boolean {
  let tagged = choice.candidates(type);
  let untagged = NO_RULES;
  if (type === OBJECT && (choice.uses === USES_BEFORE_DISPATCH || ++choice.uses === USES_BEFORE_DISPATCH)) {
    const { dispatch } = choice;
    if (dispatch !== null) {
      const object = data as JsonObject;
      const isAbsent = dispatch.optional.length > 0 && !hasMember(object, dispatch.member);
      tagged = isAbsent ? dispatch.optional : (dispatch.byTag.get(object[dispatch.member]) ?? NO_RULES);
      untagged = dispatch.untagged;
    }
  }
  let matches = 0;
  for (let index = 0; index < tagged.length + untagged.length; index++) {
    const branch = (index < tagged.length ? tagged[index] : untagged[index - tagged.length]) as Rule;
    if (satisfies(branch, data, type, depth, run) && (++matches > 1 || !choice.isExclusive)) break;
  }
  return matches === 1;
}

/** The verdict of a clause on a value of a type that it is `on`. */
function clausePasses(clause: Clause, data: unknown, depth: number, run: Run): boolean {
  switch (clause.kind) {
    case 'format':
      return !!clause.test(data as never);
    case 'conditional':
      return passes(passes(clause.condition, data, depth, run) ? clause.ifPassed : clause.ifFailed, data, depth, run);
    case 'all':
      return passes(clause.edge, data, depth, run);
    case 'not':
      return !passes(clause.edge, data, depth, run);
    default:
      return rareClausePasses(clause, data, depth, run);
  }
}

// Apart from `clausePasses`, because the closures here would cost every call an allocation.
function rareClausePasses(clause: Clause, data: unknown, depth: number, run: Run): boolean {
  const object = data as JsonObject;
  const test = (edge: Edge, value: unknown, level: number) => passes(edge, value, level, run);
  switch (clause.kind) {
    case 'dependent':
      if (!hasMember(object, clause.when)) return true;
      return clause.names.every((name) => hasMember(object, name)) && passes(clause.edge, data, depth, run);
    case 'contains': {
      const count = countMatches(
        clause.edge,
        data as unknown[],
        clause.max === Infinity ? clause.min : clause.max + 1,
        depth,
        run,
      );
      return count >= clause.min && count <= clause.max;
    }
    case 'unevaluated':
      return findUnevaluated(clause.coverage, object, depth, test).every((key) =>
        test(clause.edge, object[key], depth + 1),
      );
    case 'decode': {
      const decoders = clause.decoders.map(({ decode }) => decode);
      const content = decodeWith(decoders, data as string);
      if (content !== undefined) return passes(clause.edge, content, depth + 1, run);
      return decodeWith(decoders.slice(0, -1), data as string) === undefined;
    }
    case 'broken':
      throw clause.problem;
    default:
      return clause.kind === 'call' && callKeyword(clause.call, data, depth, test) === undefined;
  }
}

/** How many items pass, counted up to `enough`. */
export function countMatches(edge: Edge, items: readonly unknown[], enough: number, depth: number, run: Run): number {
  let count = 0;
  for (let index = 0; index < items.length && count < enough; index++) {
    if (passes(edge, items[index], depth + 1, run)) count++;
  }
  return count;
}
