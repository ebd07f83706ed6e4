// The one loop over an object or array, which tells the members or items that fail from those that pass.

import { itemLoop } from '../../generator/arrays';
import { and, type Code, ifElse, join, js, NOTHING, not, onlyIf, TRUE } from '../../generator/code';
import type { LiveCode } from '../../generator/live';
import { filterTests, memberLoop, withLoopState } from '../../generator/member-loop';
import { Warming } from '../../generator/warming';
import { passesFilter } from '../../kernel/plan/closure';
import { passesQuickly } from '../../kernel/rules/evaluator';
import type { RuleRef } from '../../kernel/rules/lowering';
import type { ArrayRule, ObjectRule, Rule, UnnamedMembers } from '../../kernel/rules/rule';
import type { Key } from '../../kernel/schema/steps';
import { ANY, type JsonObject, OBJECT, type TypeMask } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { hasOwnKey } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';

export interface FailingParts {
  /** Says whether that was the last one wanted. */
  add(key: Key, value: unknown): boolean;
}

/** Gives true if it has seen that no required member is missing. `depth` is that of the parts. */
type Walk = (container: never, depth: number, failing: FailingParts) => boolean;

export class PartsWalk extends Warming<Walk> {
  constructor(readonly rule: ObjectRule | ArrayRule) {
    super();
  }

  run(container: object, depth: number, failing: FailingParts, run: Run): boolean {
    if (this.generated !== undefined) return this.generated(container as never, depth, failing);
    this.warm(run, write, undefined);
    return Array.isArray(container)
      ? walkItems(this.rule as ArrayRule, container, depth, failing, run)
      : walkMembers(this.rule as ObjectRule, container as JsonObject, depth, failing, run);
  }
}

const walks = /* @__PURE__ */ new WeakMap<object, PartsWalk>();

export function partsWalkOf({ isMerged, object, array }: Rule, type: TypeMask): PartsWalk | undefined {
  const rule = type === OBJECT ? object : array;
  return isMerged && rule ? entryOf(walks, rule, () => new PartsWalk(rule)) : undefined;
}

function walkItems({ positions, rest }: ArrayRule, items: unknown[], depth: number, failing: FailingParts, run: Run) {
  for (let index = 0; index < items.length; index++) {
    const schema = index < positions.length ? positions[index] : rest;
    if (schema === undefined) break;
    if (!passesQuickly(schema, items[index], depth, run) && failing.add(index, items[index])) break;
  }
  return true;
}

function walkMembers(rule: ObjectRule, object: JsonObject, depth: number, failing: FailingParts, run: Run) {
  let required = 0;
  for (const name in object) {
    const value = hasOwnKey(object, name) ? object[name] : undefined;
    if (value === undefined) continue;
    const member = rule.named.get(name);
    if (member?.isRequired) required++;
    let passes = member === undefined || passesQuickly(member.schema, value, depth, run);
    for (let next = 0; member === undefined && passes && next < rule.unnamed.length; next++) {
      const unnamed = rule.unnamed[next] as UnnamedMembers;
      passes = !passesFilter(unnamed, name) || passesQuickly(unnamed.schema, value, depth, run);
    }
    if (!passes && failing.add(name, value)) break;
  }
  return required === rule.requiredCount;
}

function write(code: LiveCode, { rule }: PartsWalk): Walk {
  const { generator } = code;
  const testOf = (schema: RuleRef) => generator.test(schema.rule, ANY);
  const check = (test: Code, key: Code) => onlyIf(and([not(test), js`failing.add(${key},v)`]), js`return false;`);
  if ('positions' in rule) {
    const leading = rule.positions.map(
      (schema, index) => js`if(o.length>${index}){const v=o[${index}];${check(testOf(schema), js`${index}`)}}`,
    );
    const rest = rule.rest ? itemLoop(leading.length, check(testOf(rule.rest), js`i`)) : NOTHING;
    return code.instantiate(js`(o,n,failing)=>{${join(leading)}${rest}return true}`);
  }
  const [testNames, applies] = filterTests(generator.unit, rule.unnamed);
  const others = and(rule.unnamed.map((members) => ifElse(applies(members), testOf(members.schema), TRUE)));
  const loop = memberLoop(generator.unit, {
    named: [...rule.named].map(([name, { schema, isRequired }]) => [
      name,
      js`${isRequired ? js`required++;` : NOTHING}${check(testOf(schema), js`k`)}`,
    ]),
    forOthers: js`${testNames}${check(others, js`k`)}`,
  });
  const walk = js`(o,n,failing)=>{let required=0;${loop}return required===${rule.requiredCount}}`;
  return code.instantiate(withLoopState(walk, rule.named.keys()));
}
