import * as draft3 from 'polyschema/draft3/lean';
import * as draft4 from 'polyschema/draft4/lean';
import * as draft6 from 'polyschema/draft6/lean';
import * as draft7 from 'polyschema/draft7/lean';
import * as draft2019 from 'polyschema/draft2019/lean';
import * as draft2020 from 'polyschema/draft2020/lean';
import * as features from 'polyschema/features';
import * as v1 from 'polyschema/v1/lean';

export const LEAN = { draft3, draft4, draft6, draft7, draft2019, draft2020, v1 };
export const LEAN_DIALECTS = Object.entries(LEAN).map(([name, entry]) => entry[name]);
export const ALL_FEATURES = Object.values(features);

/** Like `compile` of `polyschema`, for a schema of 2020-12 or of the draft that it names. */
export const compileLean = (schema, options) => draft2020.compile(schema, { dialects: LEAN_DIALECTS, ...options });

/** The feature that an exception says to import, if it says so. */
export function featureNamedBy(error) {
  return error.code === 'missing-feature'
    ? /import \{ (\w+) \} from "polyschema\/features"/.exec(error.message)[1]
    : undefined;
}

/** Does as a user would: adds to `use` what each exception names, until the work succeeds. */
export function addingFeatures(work, start = []) {
  const use = [...start];
  for (;;) {
    try {
      return { result: work([...use]), added: use.slice(start.length).map(({ name }) => name) };
    } catch (error) {
      const feature = ALL_FEATURES.find(({ name }) => name === featureNamedBy(error));
      if (!feature || use.includes(feature)) throw error;
      use.push(feature);
    }
  }
}
