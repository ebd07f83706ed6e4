import { isDeepStrictEqual } from 'node:util';
import { isContainer } from '../properties/subschemas.mjs';
import { ALLOWED } from './allowed.mjs';
import { perform, writeExactly, writeLoosely } from './calls.mjs';
import { CORRECTED } from './corrected.mjs';

function withoutWording(key, value) {
  const isWording = (key === 'message' || key === 'error') && ('keywordLocation' in this || 'name' in this);
  return isWording && typeof value === 'string' ? '(text)' : value;
}

/** Some rules compare errors by position, so they need a second turn after those that bring back lost errors. */
const TURNS = [...Object.entries(ALLOWED), ...Object.entries(ALLOWED)];

const isSameText = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** The first place where two results differ, with what each has there. */
function firstDifference(before, after, isSame, path = []) {
  const keys = isContainer(before) && isContainer(after) ? Object.keys({ ...before, ...after }) : [];
  const key = keys.find((each) => !isSame(before[each], after[each]));
  return key === undefined ? { path, before, after } : firstDifference(before[key], after[key], isSame, [...path, key]);
}

/** A job's `revive` and `ownOptions` make what each library must have of its own, such as exact numbers and keywords. */
function subjectOf(library, { revive = (value) => value, ownOptions, ...job }, codegen) {
  const schema = revive(job.schema, library);
  const options = { ...job.options, ...ownOptions?.(library), codegen };
  const subject = { library, schema, options, revive: (data) => revive(data, library) };
  try {
    return { ...subject, validator: library.compile(schema, options) };
  } catch (error) {
    // Every use of the validator then says why the schema does not compile.
    const refuse = () => {
      throw error;
    };
    return { ...subject, validator: new Proxy({}, { get: refuse }) };
  }
}

/**
 * Compiles a schema with release 0.1.0 and with today's build. The function that it gives makes one call on both, and says
 * for each back end which `rules` were needed and what `difference` is left.
 */
export function createComparison({ release, today, comparesMessages }, job, backEnds) {
  const released = subjectOf(release, job, 'never');
  const subjects = backEnds.map((codegen) => subjectOf(today, job, codegen));
  const parse = (text) => JSON.parse(text, comparesMessages ? undefined : withoutWording);

  function judge(before, found, context) {
    let after = found;
    const rules = [];
    // The rules read results, so an exception on one side is for the one rule that expects it.
    const hasThrown = Boolean(before.thrown || after.thrown);
    for (const [name, { undo, isForExceptions = false }] of TURNS) {
      if (isDeepStrictEqual(before, after)) break;
      const undone = hasThrown === isForExceptions ? undo(before, after, context) : after;
      if (!isDeepStrictEqual(undone, after) && !rules.includes(name)) rules.push(name);
      after = undone;
    }
    return isDeepStrictEqual(before, after)
      ? { rules }
      : { rules: [], difference: firstDifference(before, after, isDeepStrictEqual), before, after: found };
  }

  return (call, data) => {
    const expected = perform(released, call, data, writeLoosely);
    const context = { ...job, call, data, released: released.validator, toPointer: release.toPointer };
    return subjects.map((subject, index) => {
      const found = perform(subject, call, data, writeLoosely);
      return {
        codegen: backEnds[index],
        ...(found === expected ? { rules: [] } : judge(parse(expected), parse(found), context)),
      };
    });
  };
}

/** The same for release 0.2.0, back end by back end, from which only corrections may differ. An asynchronous call gives promises. */
export function createExactComparison({ release, today }, job, backEnds) {
  const pairs = backEnds.map((codegen) => [release, today].map((library) => subjectOf(library, job, codegen)));

  function judge([expected, found], index, call, data) {
    const codegen = backEnds[index];
    if (found === expected) return { codegen, rules: [] };
    const [before, after] = [JSON.parse(expected), JSON.parse(found)];
    const [{ validator: released, revive }] = pairs[index];
    const context = { ...job, call, data: revive(data), release, released };
    const rule = Object.keys(CORRECTED).find((name) => CORRECTED[name].explains(before, after, context));
    if (rule) return { codegen, rules: [rule] };
    return { codegen, rules: [], difference: firstDifference(before, after, isSameText), before, after };
  }

  return (call, data) =>
    pairs.map((pair, index) => {
      const texts = pair.map((subject) => perform(subject, call, subject.revive(data), writeExactly));
      return texts.some((text) => text instanceof Promise)
        ? Promise.all(texts).then((settled) => judge(settled, index, call, data))
        : judge(texts, index, call, data);
    });
}
