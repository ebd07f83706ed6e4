// The only ways in which a result may differ from that of release 0.1.0.
//
// A rule gets the release's result (`before`), today's (`after`) and the case, and gives `after` with the difference that
// it allows undone. Whatever is left when all have had their turn fails the run. Keep each as narrow as its reason.
import { isDeepStrictEqual } from 'node:util';
import { referenceVerdict } from '../properties/reference-validator.mjs';
import {
  appliedTo,
  carriesMark,
  isContainer,
  isObject,
  isSecret,
  MARKS,
  placesIn,
  possibleAt,
  readerOf,
} from '../properties/subschemas.mjs';
import { ERROR_FIELDS } from '../released/error-fields.mjs';

/** Rewrites each error and output unit of `after`, given the one that stands in its place in `before`. */
function eachUnit(before, after, rewrite) {
  if (!isContainer(before) || !isContainer(after)) return after;
  if (Array.isArray(after)) return after.map((unit, index) => eachUnit(before[index], unit, rewrite));
  const lists = ['errors', 'causes', 'annotations'].filter((key) => Array.isArray(after[key]));
  const unit = {
    ...after,
    ...Object.fromEntries(lists.map((key) => [key, eachUnit(before[key], after[key], rewrite)])),
  };
  return 'keywordLocation' in unit && 'keywordLocation' in before ? rewrite(before, unit) : unit;
}

/** `unit` with some of its fields as they were in `old`. */
function restored(old, unit, fields) {
  const kept = Object.entries(unit).filter(([field]) => !fields.includes(field));
  return Object.fromEntries([...kept, ...Object.entries(old).filter(([field]) => fields.includes(field))]);
}

const EVERY_WAY = { tests: ['if', 'not'], others: ['unevaluatedProperties', 'unevaluatedItems'] };

/** Whether some object lacks a member that one subschema requires and only another one marks. */
function lacksMemberMarkedElsewhere(schema, data, mark) {
  const reader = readerOf(schema);
  const marks = (holder, name) => appliedTo(holder, name).some((member) => carriesMark(member, mark, reader));
  return [...placesIn(data)].some(([path, value]) => {
    const possible = isObject(value) ? possibleAt(schema, path) : [];
    return possible.some((holder) =>
      [...(holder.required ?? []), ...Object.values(holder.dependentRequired ?? {}).flat()].some(
        (name) => !Object.hasOwn(value, name) && !marks(holder, name) && possible.some((other) => marks(other, name)),
      ),
    );
  });
}

const valuesOf = (...results) => results.filter(({ text }) => text !== undefined).map(({ text }) => JSON.parse(text));

/** The failing keywords of the release, for the data and for what `normalize` made of it. */
function failingUnits({ released, data }, ...results) {
  return [data, ...valuesOf(...results)].flatMap((value) => released.output(value, 'basic').errors ?? []);
}

const placeSet = (value) => new Set([...placesIn(value)].map(([path]) => JSON.stringify(path)));

const isCause = ({ code }) => ['missing-property', 'wrong-value', 'none-matched'].includes(code);

/** Whether two errors are of one keyword at one place, and if asked, their causes too. */
function isSameError(a, b, withCauses = false) {
  const [causes, others] = [a.causes ?? [], b.causes ?? []];
  return (
    ['code', 'instanceLocation', 'keywordLocation', 'expected'].every((field) =>
      isDeepStrictEqual(a[field], b[field]),
    ) &&
    (!withCauses ||
      (causes.length === others.length && causes.every((cause, index) => isSameError(cause, others[index], true))))
  );
}

const isChoice = ({ keywordLocation }) => /\/(?:any|one)Of$/.test(keywordLocation);

export const ALLOWED = {
  'mode-exemption': {
    reason:
      'A member is exempt from "required" exactly when a subschema in force marks it. The verdict must be the oracle\'s.',
    undo(before, after, { schema, data, options: { mode }, isRandom }) {
      if (!mode || !isRandom || after.thrown) return after;
      const [judged = data] = valuesOf(after);
      if (after.valid !== referenceVerdict(schema, judged, mode)) return after;
      const isConcerned = [data, ...valuesOf(before, after)].some((value) =>
        lacksMemberMarkedElsewhere(schema, value, MARKS[mode]),
      );
      return isConcerned ? before : after;
    },
  },
  'valid-stays-valid': {
    reason: 'Defaults and the removal of unlisted members no longer make invalid what is valid without them.',
    undo(before, after, { call: { method, argument }, data, released }) {
      if (method !== 'normalize' || before.valid !== false || !after.valid) return after;
      const gentle = { ...argument, defaults: false, removeAdditional: Boolean(argument.removeAdditional) };
      return released.normalize(data, gentle).valid && released.is(valuesOf(after)[0]) ? before : after;
    },
  },
  'valid-part-stays-valid': {
    reason: 'The same holds for a part of invalid data: a default or a removal that only adds an error is left out.',
    undo(before, after, { call: { method }, data, released }) {
      if (method !== 'normalize' || before.valid !== false || after.valid !== false) return after;
      const [old, value] = valuesOf(before, after);
      if (value === undefined || before.text === after.text) return after;
      const [given, had, has] = [data, old, value].map(placeSet);
      const differing = [...had, ...has].filter((place) => had.has(place) !== has.has(place));
      const countErrors = (judged) => released.output(judged, 'basic').errors.length;
      const changesLess = differing.length > 0 && differing.every((place) => has.has(place) === given.has(place));
      return changesLess && countErrors(value) < countErrors(old) ? before : after;
    },
  },
  'linear-work': {
    reason: 'The allowance of steps no longer stops work that is linear in the data.',
    isForExceptions: true,
    undo: (before, after, { isRandom }) =>
      !isRandom && before.thrown?.limit === 'maxSteps' && !after.thrown ? before : after,
  },
  'distinct-demands': {
    reason: 'Errors of different keywords that only read alike, such as those of two "contains", are no longer merged.',
    undo(before, after) {
      if (!before.errors || !after.errors) return after;
      const hasTwin = (error, others, fields) =>
        others.some((other) => fields.every((field) => isDeepStrictEqual(other[field], error[field])));
      const wasMerged = (error) =>
        [
          'too-few-matches',
          'too-many-matches',
          'forbidden-match',
          'none-matched',
          'several-matched',
          'invalid-name',
        ].includes(error.code) &&
        hasTwin(error, before.errors, ['code', 'instanceLocation']) &&
        !hasTwin(error, before.errors, ['instanceLocation', 'keywordLocation']);
      return { ...after, errors: after.errors.filter((error) => !wasMerged(error)) };
    },
  },
  'tied-branches': {
    reason: 'Branches that fail alike, by one keyword at one place, are a tie. The first is no longer blamed.',
    undo: (before, after) =>
      eachUnit(before, after, (old, unit) => {
        const alike = (unit.causes ?? []).filter(
          ({ code, instanceLocation }) => code === old.code && instanceLocation === old.instanceLocation,
        );
        const isTie = unit.code === 'none-matched' && old.code !== unit.code && alike.length > 1;
        return isTie && alike.some(({ keywordLocation }) => keywordLocation === old.keywordLocation) ? old : unit;
      }),
  },
  'more-suggestions': {
    reason: 'Errors and causes each have a number of suggestions of their own, so in long lists other causes get one.',
    undo: (before, after, { isRandom }) =>
      eachUnit(before, after, (old, unit) => {
        const mayDiffer = !('suggestion' in old) || !before.errors?.includes(old);
        return !isRandom && mayDiffer ? restored(old, unit, ['suggestion']) : unit;
      }),
  },
  'one-meant-branch': {
    reason: 'Where a choice fails, normalize and partial annotations now follow the branch that the errors do.',
    undo(before, after, context) {
      const { method, argument } = context.call;
      const isConcerned =
        method === 'annotate' ? argument?.partial : method === 'normalize' && before.text === after.text;
      if (!isConcerned || before.valid !== false || after.valid !== false) return after;
      if (!failingUnits(context, after).some(isChoice)) return after;
      return method === 'annotate' ? { ...before, errors: after.errors } : before;
    },
  },
  'units-of-a-mode': {
    reason: 'The trees of output have units for how a mode is now decided. The flat list and the verdict are the same.',
    undo(before, after, { call: { method, argument }, options: { mode } }) {
      const isTree = method === 'output' && (argument === 'verbose' || argument === 'detailed');
      return mode && isTree && before.valid === after.valid ? before : after;
    },
  },
  'causes-of-contains': {
    reason: 'A failed "contains" may give the nearest item\'s errors as its causes.',
    undo: (before, after) =>
      eachUnit(before, after, (old, unit) => (old.code === 'too-few-matches' ? restored(old, unit, ['causes']) : unit)),
  },
  'hidden-secret': {
    reason: 'A value that any subschema may mark as write-only, also in a condition, is left out of errors.',
    undo: (before, after, { schema, data, isRandom, toPointer }) =>
      eachUnit(before, after, (old, unit) => {
        const dropped = ['actual', 'suggestion'].filter((field) => field in old && !(field in unit));
        if (!isRandom || dropped.length === 0) return unit;
        const isMarked = ([path]) =>
          toPointer(path) === unit.instanceLocation &&
          // A pointer does not tell an index from a name, so the marks for either count.
          [path, path.map(String)].some((keys) => isSecret(schema, keys, EVERY_WAY));
        return [data, ...valuesOf(after)].some((value) => [...placesIn(value)].some(isMarked))
          ? restored(old, unit, dropped)
          : unit;
      }),
  },
  'added-field': {
    reason: 'An error may have fields that the release did not know.',
    undo: (before, after) =>
      eachUnit(before, after, (old, unit) =>
        unit.code
          ? restored(
              old,
              unit,
              Object.keys(unit).filter((field) => !ERROR_FIELDS.includes(field)),
            )
          : unit,
      ),
  },
  'no-consequences': {
    reason: 'An error that only follows from a missing member or a wrong constant, which is reported, is left out.',
    undo(before, after, { call }) {
      if (call.method === 'output' || !before.errors || !after.errors?.some(isCause)) return after;
      const rest = before.errors.filter((old) => !after.errors.some((error) => isSameError(error, old)));
      const isSubset = rest.length > 0 && rest.length + after.errors.length === before.errors.length;
      const mayFollow = (error) => isCause(error) || /\/(?:then|else|anyOf|oneOf)(?:\/|$)/.test(error.keywordLocation);
      return isSubset && rest.every(mayFollow) ? { ...after, errors: before.errors } : after;
    },
  },
  'meant-branch': {
    reason:
      'Branches are ranked by their demands, by misspelt names and by unknown tags. Errors outside choices are the same, and the others are failures that the release finds too.',
    undo(before, after, context) {
      if (context.call.method === 'output' || !before.errors?.length || !after.errors?.length) return after;
      const isInChoice = ({ keywordLocation }) => /\/(?:any|one)Of(?:\/|$)/.test(keywordLocation);
      const changed = (errors, others) =>
        errors.filter((error) => !others.some((other) => isSameError(error, other, true)));
      const [lost, gained] = [changed(before.errors, after.errors), changed(after.errors, before.errors)];
      const mayBeLost = (error) =>
        isInChoice(error) || isCause(error) || /\/(?:then|else)\//.test(error.keywordLocation);
      if (![...lost, ...gained].some(isInChoice) || !lost.every(mayBeLost)) return after;
      const units = failingUnits(context, after);
      const isFound = ({ keywordLocation }) => units.some((unit) => unit.keywordLocation === keywordLocation);
      return gained.every((error) => isFound(error) && (isInChoice(error) || isCause(error)))
        ? { ...after, errors: before.errors }
        : after;
    },
  },
  'absolute-location': {
    reason: 'In the output formats, an absoluteKeywordLocation that is no absolute URI is left out.',
    undo: (before, after, { call }) =>
      eachUnit(before, after, (old, unit) => {
        const isLeftOut =
          call.method === 'output' &&
          !('absoluteKeywordLocation' in unit) &&
          !URL.canParse(old.absoluteKeywordLocation);
        return isLeftOut ? restored(old, unit, ['absoluteKeywordLocation']) : unit;
      }),
  },
};
