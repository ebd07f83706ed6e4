// The keywords of ajv-keywords that are defined by `code`. Its others run as they are.
import { type Keyword, parsePointer, type Vocabulary } from '@polyschema/core';
import { createRegexpKeyword, transforms, typeofKeyword } from '@polyschema/keywords';
import type { Built } from '../compile/rules';
import type { Site, Wording } from '../compile/site';
import { passes } from '../compile/verdicts';
import { wrongDataType } from '../keywords/assertion';
import { applyBranch } from '../keywords/choices';
import type { CodeKeywordDefinition, JSONType, Loose } from '../types';
import { after, type Check, replaceValue } from '../walk/run';
import { memberNames, typeTest } from '../walk/values';
import type { Served } from './by-name';

/** Our keyword of the same name, once it has accepted the value. */
function keywordIn(vocabulary: Vocabulary, { keyword: name, value, scope, schema }: Site): Keyword {
  const keyword = vocabulary.keywords.get(name) as Keyword;
  const fault = keyword.checkValue?.(value, { options: {}, format: () => undefined }, schema);
  if (fault !== undefined) throw new Error(`keyword "${name}" at path "${scope.errSchemaPath}" ${fault}`);
  return keyword;
}

function testOf(vocabulary: Vocabulary, site: Site): (data: unknown) => boolean {
  const keyword = keywordIn(vocabulary, site);
  return (data) => keyword.validate?.(site.value, data, { schema: site.schema } as never) === true;
}

function checkOf(site: Site, test: (data: Loose) => boolean): Check {
  const message = `must pass "${site.keyword}" keyword validation`;
  return (place, run) => (test(place.value) ? undefined : site.fail(run, place, [{}, message]));
}

function buildRegexp(site: Site): Built {
  const { value } = site;
  // In the object form, flags that are not given are Unicode's.
  const flagged = typeof value === 'object' && value.flags === undefined ? { ...value, flags: 'u' } : value;
  const test = testOf(createRegexpKeyword(), Object.create(site, { value: { value: flagged } }));
  return { check: checkOf(site, test), translation: () => passes('string', test) };
}

function buildTransform(site: Site): Built {
  const { value, schema } = site;
  const keyword = keywordIn(transforms, site);
  return {
    check(place) {
      if (typeof place.value === 'string' && place.parent !== undefined)
        replaceValue(place, keyword.transform?.(value, place.value, { schema }));
    },
  };
}

function buildDeepRequired(site: Site): Built {
  if (site.value.includes('')) throw new Error('empty JSON pointer not allowed');
  const paths = (site.value as string[]).map(parsePointer);
  // As in ajv-keywords, a falsy value on the way counts as found.
  const leadsSomewhere = (data: Loose, path: string[]) =>
    path.reduce((at, key) => (at ? at[key] : at), data) !== undefined;
  return { check: checkOf(site, (data) => paths.every((path) => leadsSomewhere(data, path))) };
}

function buildPatternRequired(site: Site): Built {
  const patterns = (site.value as string[]).map((source) => ({ source, matcher: new RegExp(source, 'u') }));
  return {
    check(place, run) {
      const names = memberNames(place.value, site.opts);
      let isMet = true;
      for (const { source, matcher } of patterns) {
        // As in ajv-keywords, the patterns after one that is missing are reported with it.
        isMet &&= names.some((name) => matcher.test(name));
        if (isMet) continue;
        site.fail(run, place, [{ missingPattern: source }, `should have property matching pattern '${source}'`]);
        if (!site.scope.allErrors) return;
      }
    },
  };
}

function buildSelect(site: Site, definition: CodeKeywordDefinition): Built {
  const { selectCases, selectDefault } = site.schema;
  const schemaType = definition.schemaType as JSONType[];
  const isScalar = typeTest(schemaType, site.opts.strictNumbers);
  const cases = new Map(Object.keys(selectCases).map((name) => [name, site.sibling('selectCases').inPlace(name)]));
  const otherwise = selectDefault === undefined ? undefined : site.sibling('selectDefault').inPlace();
  // ajv-keywords names the same case in every error: the default, or else the last.
  const failingCase = otherwise ? undefined : [...cases.keys()].at(-1);
  const wording = (): Wording =>
    failingCase
      ? [{ failingCase }, `should match case "${failingCase}" schema`]
      : [{ failingDefault: true }, 'should match default case schema'];
  return {
    check(place, run, evaluated) {
      const selector = site.read ? site.read(place, run) : site.value;
      if (selector === undefined) return;
      if (!isScalar(selector)) return site.fail(run, place, wrongDataType('select', schemaType));
      const [node, before] = [cases.get(`${selector}`) ?? otherwise, run.errors.length];
      return after(node && applyBranch(node, place, run, evaluated), () => {
        if (run.errors.length !== before) site.fail(run, place, wording());
      });
    },
  };
}

export const ajvKeywords: Served = {
  typeof: (site) => ({ check: checkOf(site, testOf(typeofKeyword, site)) }),
  regexp: buildRegexp,
  transform: buildTransform,
  deepRequired: buildDeepRequired,
  patternRequired: buildPatternRequired,
  select: buildSelect,
};
