// The back end that writes rules as JavaScript. The kernel's evaluator runs the same checks as they are.
//
//   { type: ['string', 'null'], minLength: 1 }   becomes   (typeof v==="string"?v.length>=1:v===null)

import type { Clause, Rule } from '../kernel/rules/rule';
import { ANY, ARRAY, CONTAINER, NUMBER, OBJECT, STRING, type TypeMask } from '../kernel/values/json';
import { entryOf } from '../kernel/values/maps';
import { recall, retain, TICKS_BEFORE_MEMO } from '../kernel/values/memo';
import type { Run } from '../kernel/values/run';
import { arrayTest } from './arrays';
import { clauseTest } from './clauses';
import { and, type Code, FALSE, js, NOTHING, TRUE } from './code';
import { objectTest } from './objects';
import { numberTest, stringTest, valuesTest } from './scalars';
import { byType } from './type-tests';
import { type Bindings, callOnValue, Unit } from './unit';

/** A longer condition becomes a function, so that one that is used often is not repeated. */
const LONGEST_INLINE = 240;
/** Deeper rules are put off until later, which keeps the generator's own recursion short. */
const MOST_NESTED = 40;

export class Generator {
  readonly unit: Unit;
  private readonly tests = new Map<Rule, Map<TypeMask, Code>>();
  private readonly written = new Map<object, Code>();
  private readonly putOff = new Map<Rule, Code>();
  private reusesCode = false;
  private nesting = 0;

  constructor(bindings: Bindings, run: Run) {
    this.unit = new Unit(bindings, run);
  }

  /**
   * The verdict function, which needs the unit's declarations before it. Both need `run`, the state of a call, and this needs
   * `translate`, which turns a stack overflow into the engine's exception.
   */
  verdictOf(rule: Rule): Code {
    const test = this.test(rule, ANY);
    const mayRemember = this.putOff.size > 0 || this.reusesCode;
    const { startPlaces } = this.unit.run;
    const call = js`const n=0;try{return ${test}}catch(e){throw translate(e)}`;
    if (!mayRemember && !startPlaces) return js`v=>{${call}}`;
    const start = startPlaces ? js`run.places=run.startPlaces(v);` : NOTHING;
    const alone = js`${start}${call}finally{run.ticks=0;run.memo=${startPlaces ? js`run.places=` : NOTHING}undefined}`;
    // A keyword may make a call inside another. As `inCall` does, it then puts the state of that one back.
    const restore = js`finally{run.ticks=ticks;run.memo=memo;run.places=places}`;
    const nested = js`v=>{const {ticks,memo,places}=run;run.ticks=0;run.memo=run.places=undefined;try{return is(v)}${restore}}`;
    const isNested = startPlaces ? js`run.places!==undefined` : js`run.ticks!==0`;
    return js`(()=>{const nested=${nested},is=v=>{if(${isNested})return nested(v);${alone}};return is})()`;
  }

  /** Defines the functions that were put off. Call it once, before the unit's declarations are taken. */
  finish(): void {
    for (const [rule, name] of this.putOff) this.defineLater(rule, name);
  }

  /** The rules of arrays and objects that there is code for, each with the types it covers and a function. */
  containerFunctions(): [Rule, TypeMask, Code][] {
    const found: [Rule, TypeMask, Code][] = [...this.putOff].map(([rule, name]) => [rule, ANY, name]);
    for (const [rule, tests] of this.tests) {
      const known = Math.max(...tests.keys());
      if (known & rule.types & CONTAINER) found.push([rule, known, this.unit.functionOf(tests.get(known) as Code)]);
    }
    return found;
  }

  /** The condition under which `v`, which has one of the types `known`, passes a rule. */
  test(rule: Rule, known: TypeMask): Code {
    if ((known & rule.types) === 0) return FALSE;
    if ((known & ~rule.accepts) === 0) return TRUE;
    const earlier = known & rule.types & CONTAINER & ~rule.accepts && this.unit.bindings.generated(rule, known);
    if (earlier) {
      this.reusesCode = true;
      return callOnValue(this.unit.constant(earlier));
    }
    if (rule.isGuarded || this.nesting > MOST_NESTED) {
      if (!this.putOff.has(rule)) this.putOff.set(rule, this.unit.reserve());
      return callOnValue(this.putOff.get(rule) as Code);
    }
    const tests = this.tests.get(rule) ?? new Map<TypeMask, Code>();
    let test = tests.get(known);
    if (!test) {
      test = this.spellOut(rule, known);
      if (test.length > LONGEST_INLINE) test = callOnValue(this.unit.functionOf(test));
      this.tests.set(rule, tests.set(known, test));
    }
    return test;
  }

  functionOf(rule: Rule): Code {
    return this.unit.functionOf(this.test(rule, ANY));
  }

  /** The condition under which an object passes a clause in the evaluator. An emitted module has none. */
  evaluatedTest(clause: Clause): Code | undefined {
    const passes = this.unit.bindings.evaluated(clause);
    this.reusesCode ||= passes !== undefined;
    return passes && js`${this.unit.constant(passes)}(v,n,run,${OBJECT})`;
  }

  /** The code for a part of a rule, which is written only the first time. */
  once(part: object, write: () => Code): Code {
    return entryOf(this.written, part, write);
  }

  private spellOut(rule: Rule, known: TypeMask): Code {
    const { unit } = this;
    const { values, object, array, string, number } = rule;
    const types = rule.types & known;
    this.nesting++;
    const cases: [TypeMask, Code][] = [];
    if (types & STRING && string) cases.push([STRING, stringTest(unit, string)]);
    if (types & OBJECT && object) cases.push([OBJECT, this.once(object, () => objectTest(this, object))]);
    if (types & ARRAY && array) cases.push([ARRAY, this.once(array, () => arrayTest(this, array))]);
    if (types & NUMBER && number) cases.push([types & NUMBER, numberTest(unit, number)]);
    cases.push([cases.reduce((left, [checked]) => left & ~checked, types), TRUE]);
    const clauses = rule.clauses.map((clause) => clauseTest(this, clause, types));
    this.nesting--;
    // A listed value has one of the rule's types, so that need not be tested as well.
    return and([values ? valuesTest(unit, values, known) : TRUE, byType(cases, values ? types : known), ...clauses]);
  }

  private defineLater(rule: Rule, name: Code): void {
    const { unit } = this;
    const condition = this.spellOut(rule, ANY);
    if (!rule.isGuarded) {
      unit.define(name, js`return ${condition};`);
      return;
    }
    const test = callOnValue(unit.functionOf(condition));
    const remembered = js`${unit.helper(recall)}(run,${name},v,n)??${unit.helper(retain)}(run,${name},v,n,tick,${test})`;
    const guard = js`if(n>run.maxDepth)run.tooDeep();const tick=++run.ticks;`;
    unit.define(name, js`${guard}return tick>${TICKS_BEFORE_MEMO}?${remembered}:${test};`);
  }
}
