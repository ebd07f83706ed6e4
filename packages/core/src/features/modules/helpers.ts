import { type Code, join, js, list } from '../../generator/code';
import * as carried from './carried';
import { CARRIED_SOURCES } from './carried.generated';

export type Helper = (...args: never[]) => unknown;

function nameOf(helper: Helper): string {
  const [name] = Object.entries(carried).find(([, other]) => other === helper) ?? [];
  if (!name) throw new Error(`The function ${helper.name} is missing from carried.ts`);
  return name;
}

/** Declares `helpers`, a list of these. They get a scope of their own, with all that they use. */
export function declareHelpers(helpers: readonly Helper[]): Code {
  const names = helpers.map(nameOf);
  const needed = new Set(names);
  for (const name of needed) for (const used of CARRIED_SOURCES[name]?.uses ?? []) needed.add(used);
  const declarations = Object.entries(CARRIED_SOURCES).flatMap(([name, { source }]) =>
    needed.has(name) ? [source] : [],
  );
  return js`const helpers=(()=>{\n${join(declarations as Code[], js`\n`)}\nreturn ${list(names as Code[])};\n})();`;
}
