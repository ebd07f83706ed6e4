// The error pass of one route as JavaScript. For { type: 'string', minLength: 1, pattern: '^a' } it is
//
//   (v,depth,instanceLocation,errors,limit,container,key)=>{
//     if(typeof v==="string"){
//       const failing=(v.length>=1?0:1)|(v.startsWith("a")?0:2);
//       if((failing&(failing-1|0))!==0)return;
//       if(failing===1){…}if(failing===2){…}return errors}
//     …}
//
// It writes the errors whose templates are all that they need. It gives up, and the general pass starts over, at a site
// that needs more and at a value that two sites object to.

import { and, type Code, FALSE, join, js, NOTHING, onlyIf } from '../../generator/code';
import type { LiveCode } from '../../generator/live';
import { withLoopState } from '../../generator/member-loop';
import { typeTest } from '../../generator/type-tests';
import { affectsVerdict } from '../../kernel/rules/lowering';
import type { ObjectRule } from '../../kernel/rules/rule';
import { ANY, OBJECT, TYPE_BITS, type TypeMask } from '../../kernel/values/json';
import { groupBy } from '../../kernel/values/maps';
import type { Checklist } from '../errors/checklist';
import { ruleOfStep } from '../errors/finders';
import type { Site } from '../errors/site';
import { errorsCode } from './errors-code';
import { PartsCode } from './parts-code';
import type { GeneratedPass, RoutePass } from './route-pass';

/** Each has a bit. */
const MOST_OWN_SITES = 30;

export function writePass(code: LiveCode, pass: RoutePass): GeneratedPass {
  const { route } = pass;
  const groups = groupBy(TYPE_BITS, (type) =>
    TYPE_BITS.find((other) => areAlike(route.checklistFor(type), route.checklistFor(other))),
  );
  const cases = [...groups.values()].map((types) => {
    const mask = types.reduce((all, type) => all | type);
    return onlyIf(typeTest(mask, ANY), checksCode(code, pass, types[0] as TypeMask, mask));
  });
  const names = (route.checklistFor(OBJECT).ofParts as ObjectRule | undefined)?.named.keys() ?? [];
  const parameters = js`v,depth,instanceLocation,errors,limit,container,key`;
  return code.instantiate(withLoopState(js`(${parameters})=>{const n=depth;${join(cases)}}`, names));
}

function areAlike({ sites, ofParts }: Checklist, other: Checklist): boolean {
  return (
    ofParts === other.ofParts &&
    sites.length === other.sites.length &&
    sites.every((at, index) => at === other.sites[index])
  );
}

/** Beside a wrong type, the constants that a value is none of are not reported. */
function isOverruled(at: Site, index: number, sites: readonly Site[]): boolean {
  return at.kind === 'values' && sites.slice(0, index).some(({ kind }) => kind === 'type');
}

/** The statements for values of some `types`, which all have the checklist of `type`. */
function checksCode(code: LiveCode, pass: RoutePass, type: TypeMask, types: TypeMask): Code {
  const { generator } = code;
  const { sites: all, ofParts } = pass.route.checklistFor(type);
  const sites = all.filter((at, index) => at.kind !== 'probe' && !isOverruled(at, index, all));
  const parts = ofParts && new PartsCode(code, ofParts, type);
  const own = sites.filter(({ isByKey }) => !isByKey);
  if (own.length > MOST_OWN_SITES || (!parts && own.length < sites.length)) return js`return;`;

  const has = (name: string) => parts?.has(name) ?? generator.unit.has(js`v`, name);
  function testOf({ step, isPlainRequired }: Site): Code {
    // These have no verdict of their own, but one together with the steps beside them.
    if (step.kind === 'unevaluated' || !affectsVerdict(step)) return FALSE;
    return step.kind === 'required' && isPlainRequired
      ? and(step.names.map(has))
      : generator.test(ruleOfStep(step), types);
  }
  const failing = join([js`0`, ...own.map((at, index) => js`(${testOf(at)}?0:${1 << index})`)], js`|`);

  // The bits of the sites whose errors only the general pass can make.
  let general = 0;
  const statements = sites.map((at) => {
    if (parts && at.isByKey) return parts.descend(at, pass);
    const [bit, errors] = [1 << own.indexOf(at), errorsCode(code, pass.route, at, has)];
    if (errors === undefined) general |= bit;
    return onlyIf(js`failing===${bit}`, errors ?? NOTHING);
  });
  // `failing&failing-1` is zero unless two bits are set.
  const giveUp = js`if((failing&(failing-1|${general}))!==0)return;`;
  return js`${parts?.loop() ?? NOTHING}const failing=${failing};${giveUp}${join(statements)}return errors;`;
}
