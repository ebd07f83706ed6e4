// Keywords that ask which members an object has.
import type { Node } from '../compile/node';
import type { Built, BuiltIn } from '../compile/rules';
import type { Site, Wording } from '../compile/site';
import { complain, placeOf } from '../compile/strict';
import { inTurn, type Pending, type Place, type Run } from '../walk/run';
import { hasMember } from '../walk/values';
import { wrongDataType } from './assertion';
import { applyBranch } from './choices';
import { translateEach } from './members';

/** It tells whether the keyword is done, because one error is all that is asked for. */
function reportMissing(site: Site, names: string[], place: Place, run: Run, word: (name: string) => Wording): boolean {
  for (const name of names) {
    if (hasMember(place.value, name, site.opts)) continue;
    site.fail(run, place, word(name));
    if (!site.scope.allErrors) return true;
  }
  return false;
}

const wordRequired = (name: string): Wording => [{ missingProperty: name }, `must have required property '${name}'`];

export const required: BuiltIn = {
  keyword: 'required',
  type: 'object',
  schemaType: 'array',
  $data: true,
  build(site) {
    const { read, value, scope, opts } = site;
    if (read) {
      return {
        check(place, run) {
          const names = read(place, run);
          if (Array.isArray(names)) reportMissing(site, names, place, run, wordRequired);
          else if (names !== undefined) site.fail(run, place, wrongDataType('required', 'array'));
        },
      };
    }
    for (const name of opts.strictRequired ? value : []) {
      if (site.schema.properties?.[name] !== undefined || scope.definedProperties.has(name)) continue;
      complain(
        scope,
        `required property "${name}" is not defined at "${placeOf(scope)}" (strictRequired)`,
        opts.strictRequired,
      );
    }
    return {
      check: (place, run) => void reportMissing(site, value, place, run, wordRequired),
      translation: () => ({ required: value }),
    };
  },
};

function wordDependency(property: string, names: string[]) {
  const [deps, depsCount] = [names.join(', '), names.length];
  const message = `must have ${depsCount === 1 ? 'property' : 'properties'} ${deps} when property ${property} is present`;
  return (missingProperty: string): Wording => [{ property, missingProperty, depsCount, deps }, message];
}

/** Lists of names come before schemas. */
function buildDependencies(site: Site): Built {
  const { value, opts } = site;
  const lists = Object.entries<string[]>(value).filter(([, names]) => Array.isArray(names));
  const names = Object.keys(value).filter((name) => !Array.isArray(value[name]));
  const nodes = names.map((name) => site.inPlace(name));
  return {
    check(place, run, evaluated) {
      for (const [property, needed] of lists) {
        const applies = hasMember(place.value, property, opts);
        if (applies && reportMissing(site, needed, place, run, wordDependency(property, needed))) return;
      }
      function step(index: number): Pending {
        if (hasMember(place.value, names[index] as string, opts))
          return applyBranch(nodes[index] as Node, place, run, evaluated);
      }
      return inTurn(run, names.length, step, site.isLast);
    },
    translation: (translate) => ({
      dependentRequired: Object.fromEntries(lists),
      dependentSchemas: translateEach(names, nodes, translate),
    }),
  };
}

export const [dependencies, dependentRequired, dependentSchemas] = [
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
].map((keyword): BuiltIn => ({ keyword, type: 'object', schemaType: 'object', build: buildDependencies })) as [
  BuiltIn,
  BuiltIn,
  BuiltIn,
];
