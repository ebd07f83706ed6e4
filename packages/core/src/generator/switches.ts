import { groupBy } from '../kernel/values/maps';
import { type Code, join, js, quote } from './code';
import type { Unit } from './unit';

/** V8 tries the cases of a string switch one by one, but jumps straight to a small integer's. */
const MOST_IN_A_ROW = 12;
const MOST_WITHOUT_MAP = 400;

/** Values, each with statements that end by leaving the function or the turn of the loop. */
export type Cases<Value = unknown> = readonly (readonly [Value, Code])[];

function plainSwitch(subject: Code, cases: Cases): Code {
  const groups = [...groupBy(cases, ([, body]) => body)];
  const arms = groups.map(([body, group]) => js`${join(group.map(([value]) => js`case ${quote(value)}:`))}${body}`);
  return cases.length === 0 ? js`` : js`switch(${subject}){${join(arms, js`\n`)}}`;
}

function mapSwitch(unit: Unit, subject: Code, cases: Cases): Code {
  const groups = [...groupBy(cases, ([, body]) => body)];
  const entries = groups.flatMap(([, group], index) => group.map(([value]) => [value, index]));
  const indexes = unit.constant(js`new Map(${unit.bindings.data(entries)})`);
  return plainSwitch(
    js`${indexes}.get(${subject})`,
    groups.map(([body], index) => [index, body]),
  );
}

/** Runs the case for a scalar, and falls through if there is none. */
export function switchOnValue(unit: Unit, subject: Code, cases: Cases): Code {
  return cases.length > MOST_IN_A_ROW ? mapSwitch(unit, subject, cases) : plainSwitch(subject, cases);
}

/** The same for the name of a member. */
export function switchOnName(unit: Unit, subject: Code, cases: Cases<string>): Code {
  if (cases.length <= MOST_IN_A_ROW) return plainSwitch(subject, cases);
  if (cases.length > MOST_WITHOUT_MAP) return mapSwitch(unit, subject, cases);
  const byLength = [...groupBy(cases, ([name]) => name.length)];
  return plainSwitch(
    js`${subject}.length`,
    byLength.map(([length, group]) => [length, js`${plainSwitch(subject, group)}break;`]),
  );
}
