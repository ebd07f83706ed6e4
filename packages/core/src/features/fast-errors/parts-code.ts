// The loop of `failing-parts.ts` as JavaScript, and the way on into the parts that it finds. Each named member and each
// position has a number, its slot, so that the second step looks nothing up.

import { itemLoop } from '../../generator/arrays';
import { and, type Code, ifElse, join, js, NOTHING, not, onlyIf, quote, TRUE } from '../../generator/code';
import type { LiveCode } from '../../generator/live';
import { filterTests, memberLoop } from '../../generator/member-loop';
import type { RuleRef } from '../../kernel/rules/lowering';
import type { ArrayRule, ObjectRule } from '../../kernel/rules/rule';
import type { Key } from '../../kernel/schema/steps';
import { ANY, OBJECT, type TypeMask } from '../../kernel/values/json';
import { pointerStep } from '../../kernel/values/pointer';
import { mostFailingParts, type Part } from '../errors/failing-parts';
import type { Route } from '../errors/route';
import type { Site } from '../errors/site';
import { END_IF_FULL } from './errors-code';
import type { RoutePass } from './route-pass';

const BITS = 30;

interface LinkedPart extends Part {
  next: LinkedPart | undefined;
}

function reversed(last: LinkedPart | undefined): LinkedPart | undefined {
  let first: LinkedPart | undefined;
  for (let part = last; part !== undefined; ) {
    const { next } = part;
    part.next = first;
    first = part;
    part = next;
  }
  return first;
}

export class PartsCode {
  /** By slot. The next slot is that of all other parts. */
  private readonly keys: readonly Key[];
  /** The names whose presence the loop notes, each in a bit. */
  private readonly required: readonly string[];

  constructor(
    private readonly code: LiveCode,
    private readonly rule: ObjectRule | ArrayRule,
    private readonly type: TypeMask,
  ) {
    const named = type === OBJECT ? [...(rule as ObjectRule).named] : [];
    this.keys = type === OBJECT ? named.map(([name]) => name) : [...(rule as ArrayRule).positions.keys()];
    this.required = named.flatMap(([name, { isRequired }]) => (isRequired ? [name] : [])).slice(0, BITS);
  }

  /** Statements that leave the failing parts of `v` in `parts`. */
  loop(): Code {
    const start = js`let parts,present=0,wanted=Math.max(limit,${mostFailingParts(this.type, 1)});`;
    const loop =
      this.type === OBJECT ? this.overMembers(this.rule as ObjectRule) : this.overItems(this.rule as ArrayRule);
    return js`${start}{const o=v,n=depth+1;${loop}}parts=${this.code.name(reversed)}(parts);`;
  }

  /** Whether `v` has a member, if the loop has noted that. */
  has(name: string): Code | undefined {
    const bit = this.bitOf(name);
    return bit === 0 ? undefined : js`(present&${bit})!==0`;
  }

  /** Statements that add the errors which a site finds in those parts. */
  descend(at: Site, pass: RoutePass): Code {
    const { code, keys } = this;
    const { step } = at;
    const into = (route: Route | undefined) => {
      if (!route) return NOTHING;
      const inner = code.name(pass.below(route));
      const lastStep = route.instanceStep === undefined ? js`${code.name(pointerStep)}(k)` : quote(route.instanceStep);
      const call = js`${inner}.generated(part.value,n+1,instanceLocation+${lastStep},errors,limit,v,k)`;
      return js`errors=${inner}.generated!==undefined||${inner}.warmUp()?${call}:undefined;`;
    };
    const bySlot = keys.map((key) => into(at.routeForKey(key)));
    if (step.kind === 'unnamedMembers') {
      const [testNames, applies] = filterTests(code.generator.unit, [step]);
      bySlot.push(js`${testNames}${onlyIf(applies(step), into(at.routeTo(step.schema)))}`);
    } else if (step.kind === 'items') {
      bySlot.push(into(at.routeTo(step.schema)));
    }
    const cases = bySlot.map((statements, slot) => statements && js`case ${slot}:{${statements}}break;`);
    // Where two sites object to one part, their errors may have to be merged.
    const after = js`if(errors===undefined)return;if(errors.length>count){if(part.isExplained)return;part.isExplained=true;${END_IF_FULL}}`;
    return js`for(let part=parts;part!==undefined;part=part.next){const k=part.key,count=errors.length;switch(part.slot){${join(cases)}}${after}}`;
  }

  private bitOf(name: string): number {
    const index = this.required.indexOf(name);
    return index < 0 ? 0 : 1 << index;
  }

  private testOf({ rule }: RuleRef): Code {
    return this.code.generator.test(rule, ANY);
  }

  private overItems({ positions, rest }: ArrayRule): Code {
    const leading = positions.map(
      (schema, index) =>
        js`if(o.length>${index}){const v=o[${index}];${keep(this.testOf(schema), js`${index}`, index)}}`,
    );
    const { length } = positions;
    return join([...leading, rest ? itemLoop(length, keep(this.testOf(rest), js`i`, length), js`wanted>0`) : NOTHING]);
  }

  private overMembers({ named, unnamed }: ObjectRule): Code {
    const { unit } = this.code.generator;
    const [testNames, applies] = filterTests(unit, unnamed);
    const ofOthers = and(unnamed.map((members) => ifElse(applies(members), this.testOf(members.schema), TRUE)));
    return memberLoop(unit, {
      named: [...named].map(([name, { schema }], slot) => [
        name,
        js`present|=${this.bitOf(name)};${keep(this.testOf(schema), js`k`, slot)}`,
      ]),
      forOthers: js`${testNames}${keep(ofOthers, js`k`, named.size)}`,
    });
  }
}

/** A statement that keeps the part in `v` unless it passes a test. */
function keep(test: Code, key: Code, slot: number): Code {
  return onlyIf(
    and([not(test), js`wanted-->0`]),
    js`parts={key:${key},value:v,slot:${slot},isExplained:false,next:parts};`,
  );
}
