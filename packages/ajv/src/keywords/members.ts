// Keywords that apply subschemas to the members of an object.
import { type Node, ONE_SIDED } from '../compile/node';
import { toRegExp } from '../compile/patterns';
import type { Built, BuiltIn } from '../compile/rules';
import { BRANCH, type Site, TEST, type Wording } from '../compile/site';
import { complain } from '../compile/strict';
import { LISTS_MEMBERS } from '../compile/verdicts';
import { after, type Check, inTurn, nameIn, never, type Pending, type Place, partOf, type Run } from '../walk/run';
import { hasMember, memberNames } from '../walk/values';
import { test } from './choices';

type MemberCheck = (name: string, place: Place, run: Run) => Pending;

export function translateEach<Result>(names: string[], nodes: Node[], translate: (node: Node) => Result) {
  return Object.fromEntries(names.map((name, index) => [name, translate(nodes[index] as Node)]));
}

function eachOf(
  site: Site,
  names: string[],
  place: Place,
  run: Run,
  check: MemberCheck,
  isLast = site.isLast,
): Pending {
  return inTurn(run, names.length, (index) => check(names[index] as string, place, run), isLast);
}

const remove: MemberCheck = (name, { value }) => void Reflect.deleteProperty(value, name);

/** Applies the keyword's subschema to a member. A false one is reported on the object. */
function leftOverCheck(site: Site, node: Node, word: (name: string) => Wording): MemberCheck {
  if (site.value === false) return (name, place, run) => site.fail(run, place, word(name));
  return (name, place, run) => node.apply(partOf(place, name), run);
}

function buildAdditional(site: Site): Built {
  const { schema, opts, value } = site;
  const { removeAdditional } = opts;
  const removesAll = removeAdditional === 'all' || (removeAdditional && value === false);
  if (!removesAll && site.isTrivial(value)) {
    return {
      check(_place, _run, evaluated) {
        if (evaluated) evaluated.hasAllNames = true;
      },
      translation: () => ({ additionalProperties: true }),
    };
  }
  const removesFailing = !removesAll && removeAdditional === 'failing';
  const node = removesAll ? undefined : site.forPart(undefined, removesFailing ? TEST : undefined);
  if (removesAll || removesFailing) site.node.flags |= ONE_SIDED;
  let checkMember = remove;
  if (node && removesFailing) {
    checkMember = (name, place, run) =>
      test(node, partOf(place, name), run, (hasPassed) => (hasPassed ? undefined : remove(name, place, run)));
  } else if (node) {
    checkMember = leftOverCheck(site, node, (name) => [
      { additionalProperty: name },
      'must NOT have additional properties',
    ]);
  }
  const listed = new Set(Object.keys(schema.properties ?? {}));
  const patterns = Object.keys(schema.patternProperties ?? {}).map((source) => toRegExp(source, opts));
  const isAdditional = (name: string) => !listed.has(name) && !patterns.some((pattern) => pattern.test(name));
  return {
    check(place, run, evaluated) {
      if (evaluated) evaluated.hasAllNames = true;
      return eachOf(site, memberNames(place.value, opts).filter(isAdditional), place, run, checkMember);
    },
    translation: (translate) => ({
      additionalProperties: node && value !== false ? translate(node) : false,
      ...LISTS_MEMBERS,
    }),
  };
}

export const additionalProperties: BuiltIn = {
  keyword: 'additionalProperties',
  type: 'object',
  schemaType: ['boolean', 'object'],
  build: buildAdditional,
};

export const properties: BuiltIn = {
  keyword: 'properties',
  type: 'object',
  schemaType: 'object',
  build(site) {
    const { opts, schema, value } = site;
    const removesOthers = opts.removeAdditional === 'all' && schema.additionalProperties === undefined;
    const removal = removesOthers ? buildAdditional(site.sibling('additionalProperties')) : undefined;
    const names = Object.keys(value);
    for (const name of names) site.scope.definedProperties.add(name);
    const nodes = names.map((name) => site.forPart(name));
    return {
      check(place, run, evaluated, start) {
        removal?.check(place, run, evaluated, start);
        if (evaluated) for (const name of names) evaluated.names.add(name);
        function step(index: number): Pending {
          const name = names[index] as string;
          if (hasMember(place.value, name, opts)) return (nodes[index] as Node).apply(partOf(place, name), run);
        }
        return inTurn(run, names.length, step, site.isLast);
      },
      translation: (translate) => ({
        properties: translateEach(names, nodes, translate),
        ...removal?.translation?.(translate),
      }),
    };
  },
};

export const patternProperties: BuiltIn = {
  keyword: 'patternProperties',
  type: 'object',
  schemaType: 'object',
  build(site) {
    const { opts, schema, value } = site;
    const sources = Object.keys(value);
    const checksNothing = sources.every((source) => site.isTrivial(value[source]));
    const mayOverlap = !opts.strictSchema || opts.allowMatchingProperties || (checksNothing && !opts.unevaluated);
    // From draft 2019-09 on Ajv goes through all members, to learn which are evaluated.
    const isLast = opts.unevaluated && schema.additionalProperties === undefined ? never : site.isLast;
    const nodes: Node[] = [];
    const checks = sources.map((source): Check => {
      const pattern = toRegExp(source, opts);
      for (const name of mayOverlap ? [] : Object.keys(schema.properties ?? {})) {
        if (pattern.test(name))
          complain(site.scope, `property ${name} matches pattern ${source} (use allowMatchingProperties)`);
      }
      const node = site.forPart(source);
      nodes.push(node);
      return (place, run, evaluated) => {
        const names = memberNames(place.value, opts).filter((name) => pattern.test(name));
        if (evaluated) for (const name of names) evaluated.names.add(name);
        return eachOf(site, names, place, run, (name) => node.apply(partOf(place, name), run), isLast);
      };
    });
    return {
      check: (place, run, evaluated, start) =>
        inTurn(run, checks.length, (index) => (checks[index] as Check)(place, run, evaluated, start), site.isLast),
      translation: (translate) => ({ patternProperties: translateEach(sources, nodes, translate), ...LISTS_MEMBERS }),
    };
  },
};

export const propertyNames: BuiltIn = {
  keyword: 'propertyNames',
  type: 'object',
  schemaType: ['object', 'boolean'],
  build(site) {
    if (site.isTrivial(site.value)) return undefined;
    const node = site.forPart(undefined, { ...BRANCH, dataTypes: ['string'] });
    const checkName: MemberCheck = (propertyName, place, run) => {
      const before = run.errors.length;
      return after(node.apply(nameIn(place, propertyName), run), () => {
        if (run.errors.length !== before)
          site.failAfterParts(run, place, [{ propertyName }, 'property name must be valid']);
      });
    };
    return {
      check: (place, run) => eachOf(site, memberNames(place.value, site.opts), place, run, checkName),
      translation: (translate) => ({ propertyNames: translate(node), ...LISTS_MEMBERS }),
    };
  },
};

export const unevaluatedProperties: BuiltIn = {
  keyword: 'unevaluatedProperties',
  type: 'object',
  schemaType: ['boolean', 'object'],
  build(site) {
    const node = site.forPart();
    const checkMember = leftOverCheck(site, node, (name) => [
      { unevaluatedProperty: name },
      'must NOT have unevaluated properties',
    ]);
    site.node.tracksEvaluated = true;
    return {
      check(place, run, evaluated) {
        if (!evaluated || evaluated.hasAllNames) return;
        evaluated.hasAllNames = true;
        const names = memberNames(place.value, site.opts).filter((name) => !evaluated.names.has(name));
        return eachOf(site, names, place, run, checkMember);
      },
      translation: (translate) => ({
        unevaluatedProperties: site.value !== false && translate(node),
        ...LISTS_MEMBERS,
      }),
    };
  },
};
