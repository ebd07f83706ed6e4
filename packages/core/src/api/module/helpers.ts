// The source text of the functions that an emitted module carries.

import { type Code, join, js, list, NOTHING } from '../../generate/code';
import {
  contentOf,
  equal,
  hashOf,
  hasMember,
  indexOver,
  inheritedValue,
  isExotic,
  memberNames,
  mix,
  sketchOf,
} from '../../runtime/equality';
import { dataContextAt, isForWide } from '../../runtime/extensions';
import { memoKey } from '../../runtime/memo';
import { compareDecimals, decimalOf, isWide, numberHolds, numberKey, numeralOf } from '../../runtime/numbers';
import { notePlace, pathTo } from '../../runtime/places';
import { answerTo, questionKey } from '../../runtime/questions';
import { toDecimal } from '../../runtime/scalars';

export type Helper = (...args: never[]) => unknown;

/** Those that other helpers call. */
const CALLED_BY_HELPERS: readonly Helper[] = [
  answerTo,
  compareDecimals,
  contentOf,
  dataContextAt,
  decimalOf,
  equal,
  hashOf,
  hasMember,
  indexOver,
  inheritedValue,
  isExotic,
  isForWide,
  isWide,
  memberNames,
  memoKey,
  mix,
  notePlace,
  numberHolds,
  numberKey,
  numeralOf,
  pathTo,
  questionKey,
  sketchOf,
  toDecimal,
];

function nameOf(helper: Helper): Code {
  return /^function ([\w$]+)/.exec(String(helper))?.[1] as Code;
}

/** A module loader may have rewritten a call of an imported function as `(0, module.name)(…)`. */
function sourceOf(helper: Helper): string {
  return String(helper).replace(/\(0, ?[\w$]+\.([\w$]+)\)\(/g, '$1(');
}

/** These helpers and all that they call. */
export function withCallees(helpers: readonly Helper[]): Set<Helper> {
  const needed = new Set(helpers);
  for (const helper of needed) {
    const words = new Set(sourceOf(helper).match(/[\w$]+/g));
    for (const inner of CALLED_BY_HELPERS) if (words.has(nameOf(inner))) needed.add(inner);
  }
  return needed;
}

function withNamedFunction(): unknown {
  const named = () => named;
  return named;
}

/** A bundler that keeps names wraps each inner function in a call of a helper of its own, which a module then needs too. */
function nameKeeper(): Code {
  const name = /= ?(?:\/\*.*?\*\/ ?)?([\w$]+)\(\(\) ?=>/.exec(String(withNamedFunction))?.[1];
  return name === undefined ? NOTHING : js`const ${name as Code}=f=>f;`;
}

/** Declares `helpers`, a list of these. They get a scope of their own, since a minifier may have given them any names. */
export function declareHelpers(helpers: readonly Helper[]): Code {
  const declarations = [...withCallees(helpers)].map((helper) => sourceOf(helper) as Code);
  return js`const helpers=(()=>{\n${nameKeeper()}${join(declarations, js`\n`)}\nreturn ${list(helpers.map(nameOf))};\n})();`;
}
