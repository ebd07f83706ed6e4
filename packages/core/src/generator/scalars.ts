import type { NumberRule, StringRule } from '../kernel/rules/rule';
import { containerTest } from '../kernel/values/equality';
import { COMPOSITE, type TypeMask, typeOf } from '../kernel/values/json';
import type { CompiledPattern, Pattern } from '../kernel/values/pattern';
import { countCodePoints, multipleTest } from '../kernel/values/scalars';
import type { ValueSet } from '../kernel/values/value-set';
import { and, type Code, FALSE, ifElse, js, or, quote, TRUE } from './code';
import { typeTest } from './type-tests';
import type { Unit } from './unit';

// { enum: ['a', 'b'] }   becomes   (v==="a"||v==="b")        { minimum: 1, maximum: 9 }   becomes   v>=1&&v<=9

/** Up to here, comparing one by one is faster than a set. */
const MOST_COMPARED = 16;

export function valuesTest(unit: Unit, { scalars, compared, types }: ValueSet, known: TypeMask): Code {
  const possible = [...scalars].filter((value) => typeOf(value) & known);
  const isScalar =
    possible.length > MOST_COMPARED
      ? js`${unit.constant(js`new Set(${unit.bindings.data(possible)})`)}.has(v)`
      : or(possible.map((value) => js`v===${quote(value)}`));
  const comparedTypes = types & COMPOSITE & known;
  if (comparedTypes === 0) return isScalar;
  const isListed = unit.constant(js`${unit.helper(containerTest)}(${unit.bindings.data(compared)},run)`);
  return ifElse(typeTest(comparedTypes, known), js`${isListed}(v)`, isScalar);
}

export function numberTest(unit: Unit, { min, max, above, below, multiples }: NumberRule): Code {
  return and([
    min > -Infinity ? js`v>=${min}` : TRUE,
    max < Infinity ? js`v<=${max}` : TRUE,
    above > -Infinity ? js`v>${above}` : TRUE,
    below < Infinity ? js`v<${below}` : TRUE,
    ...multiples.map(({ divisor }) => js`${unit.constant(js`${unit.helper(multipleTest)}(${+divisor},run)`)}(v)`),
  ]);
}

export function patternTest(unit: Unit, pattern: Pattern, text: Code): Code {
  const { literal } = pattern as CompiledPattern;
  if (!literal) return js`!!${unit.constant(unit.bindings.pattern(pattern))}.test(${text})`;
  return literal.text === '' ? TRUE : js`${text}[${quote(literal.method)}](${quote(literal.text)})`;
}

export function stringTest(unit: Unit, { min, max, patterns }: StringRule): Code {
  // A code point is one or two units, so the length settles most strings.
  const counted = () => js`${unit.helper(countCodePoints)}(v)`;
  return and([
    min === 0 ? TRUE : or([js`v.length>=${2 * min - 1}`, min === 1 ? FALSE : js`${counted()}>=${min}`]),
    max === Infinity ? TRUE : or([js`v.length<=${max}`, js`${counted()}<=${max}`]),
    ...patterns.map((pattern) => patternTest(unit, pattern, js`v`)),
  ]);
}
