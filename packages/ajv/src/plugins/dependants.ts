// The keywords that two widely used packages define by `code` for their own schemas.
import type { Built } from '../compile/rules';
import type { Site } from '../compile/site';
import { passes } from '../compile/verdicts';
import type { CodeKeywordDefinition } from '../types';
import type { Served } from './by-name';
import { unknownDefinition, watch } from './watch';

/** That of schema-utils hands the generator a function, which says what is wrong with a path. */
function buildAbsolutePath(site: Site, definition: CodeKeywordDefinition): Built {
  let faultOf: ((path: string, mustBeAbsolute: boolean) => string | undefined) | undefined;
  watch(definition, site.value, (method, [, given]) => {
    if (method === 'scopeValue') faultOf = given.ref;
    return true;
  });
  if (typeof faultOf !== 'function') throw unknownDefinition(definition);
  const messageFor = (path: string) => faultOf?.(path, site.value);
  return {
    check(place, run) {
      const message = messageFor(place.value);
      if (message !== undefined) site.fail(run, place, [{ absolutePath: place.value }, message]);
    },
    translation: () => passes('string', (path) => messageFor(path) === undefined),
  };
}

/** fast-json-stringify marks with it the strings that may also be given as an object with `toJSON`. */
function buildSerializable(site: Site): Built {
  return {
    check(place, run) {
      if (typeof place.value.toJSON !== 'function')
        site.fail(run, place, [{}, 'must pass "fjs_type" keyword validation']);
    },
  };
}

export const ofDependants: Served = { absolutePath: buildAbsolutePath, fjs_type: buildSerializable };
