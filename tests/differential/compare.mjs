import { isDeepStrictEqual } from 'node:util';
import { isContainer } from '../properties/subschemas.mjs';
import { ALLOWED } from './allowed.mjs';
import { perform, thrown } from './calls.mjs';

function withoutWording(key, value) {
  const isWording = (key === 'message' || key === 'error') && ('keywordLocation' in this || 'name' in this);
  return isWording && typeof value === 'string' ? '(text)' : value;
}

/** The first place where two results differ, with what each has there. */
function firstDifference(before, after, path = []) {
  const keys = isContainer(before) && isContainer(after) ? Object.keys({ ...before, ...after }) : [];
  const key = keys.find((each) => !isDeepStrictEqual(before[each], after[each]));
  return key === undefined ? { path, before, after } : firstDifference(before[key], after[key], [...path, key]);
}

/** A schema that does not compile gives a validator whose every call says so. */
function compileOrRefuse(library, schema, options) {
  try {
    return library.compile(schema, options);
  } catch (error) {
    const refuse = () => {
      throw Object.assign(new Error(), thrown(error).thrown);
    };
    return { is: refuse, validate: refuse, annotate: refuse, output: refuse, normalize: refuse };
  }
}

/**
 * Compiles a schema with the release and with today's build. The function that it gives makes one call on both, and says
 * for each back end which `rules` were needed and what `difference` is left.
 */
export function createComparison({ release, today, comparesMessages }, { schema, options, isRandom }, backEnds) {
  const released = compileOrRefuse(release, schema, { ...options, codegen: 'never' });
  const validators = backEnds.map((codegen) => compileOrRefuse(today, schema, { ...options, codegen }));
  const parse = (text) => JSON.parse(text, comparesMessages ? undefined : withoutWording);

  function judge(before, found, context) {
    let after = found;
    const rules = [];
    for (const [name, { undo }] of Object.entries(ALLOWED)) {
      if (isDeepStrictEqual(before, after)) break;
      const undone = undo(before, after, context);
      if (!isDeepStrictEqual(undone, after)) rules.push(name);
      after = undone;
    }
    return isDeepStrictEqual(before, after)
      ? { rules }
      : { rules: [], difference: firstDifference(before, after), before, after: found };
  }

  return (call, data) => {
    const expected = perform(released, call, data);
    const context = { schema, options, isRandom, call, data, released, toPointer: release.toPointer };
    return validators.map((validator, index) => {
      const found = perform(validator, call, data);
      return {
        codegen: backEnds[index],
        ...(found === expected ? { rules: [] } : judge(parse(expected), parse(found), context)),
      };
    });
  };
}
