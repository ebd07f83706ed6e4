// The walk over parts of `straight.ts` as JavaScript.
// For { properties: { a: { type: 'integer' }, b: { default: 1 } } } it is
//
//   (self,o,n,caller)=>{…let target=caller.ownsData?o:undefined,result,present0=0;
//     for(const k in o){…switch(k){
//       case "a":if(!Number.isInteger(v)){result=changeValue(c1,v,n,caller);if(…)(target??=caller.copyOf(o))["a"]=result}continue;
//       case "b":present0|=1;continue;}}
//     if((present0&1)===0)(target??=caller.copyOf(o))["b"]=1;
//     return target??o;}

import { itemLoop } from '../../generator/arrays';
import { and, type Code, join, js, NOTHING, not, onlyIf, quote, within } from '../../generator/code';
import type { LiveCode } from '../../generator/live';
import { memberLoop, withLoopState } from '../../generator/member-loop';
import { typeTest } from '../../generator/type-tests';
import type { ArrayRule } from '../../kernel/rules/rule';
import { ANY, CONTAINER, STRING } from '../../kernel/values/json';
import { natureOf, setMember } from '../walking/copy';
import type { Normalization } from './normalization';
import type { NormalizedPart, NormalizedParts } from './normalized-parts';
import {
  type Caller,
  changeValue,
  interpretParts,
  LAST_STRAIGHT_DEPTH,
  normalizeMember,
  normalizeParts,
  type PartsNormalizer,
} from './straight';

/** Whether members with defaults are present is kept in bits, this many to a variable. */
const BITS = 30;

/** Objects of many shapes that each get many defaults would need more hidden classes than V8 can cache. */
const MOST_SET_BY_NAME = 6;

/** V8 turns an object that grows through a computed key into a dictionary, which needs none. */
function setByKey(object: Record<string, unknown>, name: string, value: unknown): void {
  object[name] = value;
}

const TARGET = '(target??=caller.copyOf(o))' as Code;
const ARGUMENTS = 'v,n,caller' as Code;

export function writeNormalization(code: LiveCode, normalization: Normalization, caller: Caller): PartsNormalizer {
  const { parts, verdict } = normalization;
  const interpreted = js`return ${code.name(interpretParts)}(self,o,n,caller);`;
  const lastDepth = Math.min(LAST_STRAIGHT_DEPTH, caller.run.maxDepth);
  const mayHaveJsonForm = normalization.marksParts ? js`||o.toJSON!==undefined` : NOTHING;
  const enter = js`if(n>${lastDepth}${mayHaveJsonForm})${interpreted}n++;let target=caller.ownsData?o:undefined,result;`;
  const { array } = verdict.rule;
  const forArrays = array && parts.positions.length === 0 ? js`${enter}${itemsWalk(code, parts, array)}` : interpreted;
  const forObjects = js`if(Object.getPrototypeOf(o)!==Object.prototype)${interpreted}${enter}${membersWalk(code, parts, caller)}`;
  const walk = js`(self,o,n,caller)=>{if(Array.isArray(o)){${forArrays}}${forObjects}}`;
  return code.instantiate(withLoopState(walk, parts.named.keys()));
}

/** Whether a value is just a number or a boolean, which is what coercion is mostly wanted for. */
function isReadFromText({ coercion, branchingSteps, verdict: { rule } }: Normalization): boolean {
  const isScalar = (rule.types & (CONTAINER | STRING)) === 0 && !rule.object && !rule.array;
  return coercion !== undefined && branchingSteps.length === 0 && isScalar;
}

/** Statements that normalise `v`, and put what it becomes under a key. */
function partStatements(code: LiveCode, { normalization }: NormalizedPart, key: Code): Code {
  if (!normalization) return NOTHING;
  const { verdict, changesValidData, straightTypes } = normalization;
  const self = code.name(normalization);
  const store = (result: Code) => js`result=${result};if(!Object.is(result,v))${TARGET}[${key}]=result;`;
  const change = store(js`${code.name(changeValue)}(${self},${ARGUMENTS})`);
  if (normalization.hasTransforms) return change;
  if (!changesValidData) {
    const fails = not(code.generator.test(verdict.rule, ANY));
    if (!isReadFromText(normalization)) return onlyIf(fails, change);
    const coerce = js`${store(js`${code.name(normalization.coercion)}.apply(v,true)`)}{const v=result;${onlyIf(fails, js`caller.needsVerdict=true;`)}}`;
    return onlyIf(fails, js`if(typeof v==="string"){${coerce}}else{${change}}`);
  }
  const isSettled = and([typeTest(ANY & ~CONTAINER, ANY), code.generator.test(verdict.rule, ANY & ~CONTAINER)]);
  const walk = store(js`(${self}.generated??${code.name(normalizeParts)})(${self},${ARGUMENTS})`);
  return js`if(${typeTest(straightTypes, ANY)}){${walk}}else{${onlyIf(not(isSettled), change)}}`;
}

function memberStatements(code: LiveCode, part: NormalizedPart, key: Code): Code {
  if (part.isRemoved) return js`delete ${TARGET}[${key}];`;
  return js`${part.isRequired ? js`required++;` : NOTHING}${partStatements(code, part, key)}`;
}

function interpretedMember(code: LiveCode, part: Code): Code {
  const store = js`if(result===undefined)delete ${TARGET}[k];else if(!Object.is(result,v))${TARGET}[k]=result;`;
  return js`result=${code.name(normalizeMember)}(${part},${ARGUMENTS});${store}`;
}

function itemsWalk(code: LiveCode, { otherItems }: NormalizedParts, { min, max }: ArrayRule): Code {
  const checkLength = onlyIf(not(within(js`o.length`, min, max)), js`caller.needsVerdict=true;`);
  return js`${itemLoop(0, partStatements(code, otherItems, js`i`))}${checkLength}return target??o;`;
}

/** Stands for a default that generated code asks for when it needs it. */
const UNSETTLED = { isUnsettled: true };

/** Working out a default runs the user's keywords, and has limits. What that throws is only for data that needs the default. */
function defaultAhead({ normalization }: NormalizedPart, caller: Caller): unknown {
  try {
    return (caller.settledDefault(normalization as Normalization) ?? { value: UNSETTLED }).value;
  } catch {
    return UNSETTLED;
  }
}

function membersWalk(code: LiveCode, parts: NormalizedParts, caller: Caller): Code {
  const { named, otherMembers, requiredCount } = parts;
  const defaults = parts.defaults
    .map(({ name, part }) => ({ name, part, value: defaultAhead(part, caller) }))
    .filter(({ value }) => value !== undefined)
    .map((entry, index) => ({ ...entry, word: js`present${Math.floor(index / BITS)}`, bit: 1 << (index % BITS) }));
  const notePresence = new Map(defaults.map(({ name, word, bit }) => [name, js`${word}|=${bit};`]));
  const variables = [js`required`, ...new Set(defaults.map(({ word }) => word))].map((name) => js`let ${name}=0;`);
  const loop = memberLoop(code.generator.unit, {
    named: [...named].map(([name, part]) => [
      name,
      js`${notePresence.get(name) ?? NOTHING}${memberStatements(code, part, quote(name))}`,
    ]),
    forOthers: otherMembers
      ? memberStatements(code, otherMembers, js`k`)
      : interpretedMember(code, js`${code.name(parts)}.unnamed(k)`),
  });
  const filling = defaults.map(({ name, part, value, word, bit }) =>
    onlyIf(js`(${word}&${bit})===0`, defaultStatements(code, name, part, value, defaults.length > MOST_SET_BY_NAME)),
  );
  const checkRequired = requiredCount > 0 ? js`if(required<${requiredCount})caller.needsVerdict=true;` : NOTHING;
  return js`${join(variables)}${loop}${join(filling)}${checkRequired}return target??o;`;
}

function defaultStatements(
  code: LiveCode,
  name: string,
  part: NormalizedPart,
  value: unknown,
  isOneOfMany: boolean,
): Code {
  const set = (to: Code) => {
    // Assigning to `__proto__` would set the prototype.
    const store =
      name in Object.prototype
        ? js`${code.name(setMember)}(${TARGET},${quote(name)},${to});`
        : isOneOfMany
          ? js`${code.name(setByKey)}(${TARGET},${quote(name)},${to});`
          : js`${TARGET}[${quote(name)}]=${to};`;
    return part.isRequired ? js`${store}required++;` : store;
  };
  if (typeof value !== 'object' || value === null) return set(code.name(value));
  const copy = js`caller.defaultFor(${code.name(part.normalization)},o,n)`;
  const isEmpty = Object.keys(value).length === 0 && (Array.isArray(value) || natureOf(value) === 'plain');
  const fresh = isEmpty ? js`caller.ownsData?${Array.isArray(value) ? js`[]` : js`{}`}:${copy}` : copy;
  return js`result=${fresh};if(result!==undefined){${set(js`result`)}}`;
}
