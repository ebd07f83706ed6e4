import type { JsonObject } from '@polyschema/core';
import type { Built, BuiltIn } from '../compile/rules';
import type { Site, Wording } from '../compile/site';
import type { JSONType, Loose } from '../types';
import { typeTest } from '../walk/values';

/** A keyword that compares the data with its own value, which may come from `$data`. */
export interface Assertion {
  readonly keyword: string;
  readonly type?: JSONType;
  readonly schemaType?: JSONType;
  /** The test for one value of the keyword. */
  test(value: Loose, site: Site): (data: Loose) => boolean;
  word(value: Loose): Wording;
  /** By default the engine gets the keyword as it stands. */
  translate?(value: Loose, site: Site, test: (data: Loose) => boolean): JsonObject;
}

export function buildAssertion(site: Site, { keyword, schemaType, test, word, translate }: Assertion): Built {
  const { read, value } = site;
  if (read) {
    const fits = schemaType ? typeTest([schemaType], site.opts.strictNumbers) : () => true;
    return {
      check(place, run) {
        const given = read(place, run);
        if (given === undefined || (fits(given) && test(given, site)(place.value))) return;
        if (schemaType === 'array' && !fits(given)) site.fail(run, place, wrongDataType(keyword, schemaType));
        site.fail(run, place, word(given));
      },
    };
  }
  const passes = test(value, site);
  return {
    check: (place, run) => (passes(place.value) ? undefined : site.fail(run, place, word(value))),
    translation: () => translate?.(value, site, passes) ?? { [keyword]: value },
  };
}

export function defineAssertion(assertion: Assertion): BuiltIn {
  const { keyword, type, schemaType } = assertion;
  return { keyword, type, schemaType, $data: true, build: (site) => buildAssertion(site, assertion) };
}

/** For a value from `$data` that the keyword cannot work with. */
export function wrongDataType(keyword: string, schemaType: JSONType | readonly JSONType[]): Wording {
  return [{}, `"${keyword}" keyword must be ${schemaType} ($data)`];
}
