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
import { followsFrom, isSaidBy } from './consequences.mjs';
import { CORRECTED } from './corrected.mjs';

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

const isAtSamePlace = (a, b) => a.keywordLocation === b.keywordLocation && a.instanceLocation === b.instanceLocation;

const eachSameUnit = (before, after, rewrite) =>
  eachUnit(before, after, (old, unit) => (isAtSamePlace(old, unit) ? rewrite(old, unit) : unit));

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

/** The location of the outermost choice that an error is of, if any. */
const choiceOf = ({ keywordLocation }) => /^.*?\/(?:any|one)Of(?=\/|$)/.exec(keywordLocation)?.[0];

const hasSameChoice = (error, { errors }) =>
  choiceOf(error) && errors.some((each) => choiceOf(each) === choiceOf(error));

const isWithin = (pointer, outer) => `${pointer}/`.startsWith(`${outer}/`);
const isBelow = (unit, outer) =>
  isWithin(unit.keywordLocation, outer.keywordLocation) && isWithin(unit.instanceLocation, outer.instanceLocation);

/** Whether the release sees each error's keyword fail too. An error may point into the value that its keyword is for. */
function areFound(errors, context, ...results) {
  const units = failingUnits(context, ...results);
  return errors.every((error) =>
    units.some((unit) =>
      error.code === 'invalid-name'
        ? isBelow(unit, error)
        : unit.keywordLocation === error.keywordLocation && isBelow(error, unit),
    ),
  );
}

const onlyIn = (result, other, withCauses) =>
  result.errors.filter((error) => !other.errors.some((each) => isSameError(error, each, withCauses)));

const addsNothing = (error, { errors }, context) =>
  errors.some((other) => isSaidBy(error, other)) || followsFrom(error, errors, context);

/** `after` with the `lost` errors in place of the `gained` ones. The others stay as they are, to be compared. */
function exchanged(before, after, lost, gained) {
  const kept = after.errors.filter((error) => !gained.includes(error));
  return {
    ...after,
    errors: [...before.errors.map((old) => (lost.includes(old) ? old : kept.shift())), ...kept].filter(Boolean),
  };
}

/** Whether a value has all that two others agree on, and nothing that neither has. */
function liesBetween(value, ...ends) {
  const [has, one, other] = [value, ...ends].map(
    (each) => new Set([...placesIn(each)].map(([path, part]) => JSON.stringify([path, isContainer(part) ? [] : part]))),
  );
  return (
    [...has].every((fact) => one.has(fact) || other.has(fact)) &&
    [...one].every((fact) => has.has(fact) || !other.has(fact))
  );
}

/** The units of a tree without their children, outer ones first. Those that `isKept` refuses go with all below them. */
function unitsIn({ errors = [], annotations = [], absoluteKeywordLocation, ...unit }, isKept) {
  const own = URL.canParse(absoluteKeywordLocation) ? { ...unit, absoluteKeywordLocation } : unit;
  return [own, ...[...errors, ...annotations].filter(isKept).flatMap((child) => unitsIn(child, isKept))];
}

/** What the format `basic` would list. */
const flatList = (tree) =>
  unitsIn(tree, ({ valid }) => valid === tree.valid).filter((unit) => 'error' in unit || 'annotation' in unit);

const DECIDED_BY_MODE = /\/(?:required|dependentRequired|dependencies|anyOf|oneOf|contains|readOnly|writeOnly)(?:\/|$)/;
const unitsBesideMode = (tree) => unitsIn(tree, ({ keywordLocation }) => !DECIDED_BY_MODE.test(keywordLocation));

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
  'marks-read-first': {
    reason: CORRECTED['marks-read-first'].reason,
    undo(before, after, context) {
      const [old, now] = [before, after].map((result) => ({ ...result, value: valuesOf(result)[0] }));
      return CORRECTED['marks-read-first'].explains(old, now, context) ? before : after;
    },
  },
  'valid-stays-valid': {
    reason: 'Defaults and the removal of unlisted members no longer make invalid what is valid without them.',
    undo(before, after, { call: { method, argument }, data, released }) {
      if (method !== 'normalize' || before.valid !== false || !after.valid) return after;
      const gentle = { ...argument, defaults: false, removeAdditional: Boolean(argument.removeAdditional) };
      const [old, value] = valuesOf(before, after);
      const mild = released.normalize(data, gentle);
      const isMended = mild.valid && released.is(value) && after.errors.length === 0;
      return isMended && liesBetween(value, old, mild.value) ? before : after;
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
      const isExplained = after.errors.length > 0 && areFound(after.errors, { released, data: value });
      return changesLess && isExplained && countErrors(value) < countErrors(old) ? before : after;
    },
  },
  'linear-work': {
    reason: 'The allowance of steps no longer stops work that is linear in the data.',
    isForExceptions: true,
    undo: (before, after, { isRandom }) =>
      !isRandom && before.thrown?.limit === 'maxSteps' && !after.thrown ? before : after,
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
  'distinct-demands': {
    reason: 'Errors of different keywords that only read alike, such as those of two "contains", are no longer merged.',
    undo(before, after, context) {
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
        !before.errors.some((old) => isBelow(old, error)) &&
        areFound([error], context, after);
      return { ...after, errors: after.errors.filter((error) => !wasMerged(error)) };
    },
  },
  'more-suggestions': {
    reason: 'Errors and causes each have a number of suggestions of their own, so in long lists other causes get one.',
    undo: (before, after, { isRandom }) =>
      eachSameUnit(before, after, (old, unit) => {
        const mayDiffer = !('suggestion' in old) || (!('suggestion' in unit) && !before.errors?.includes(old));
        return !isRandom && mayDiffer ? restored(old, unit, ['suggestion']) : unit;
      }),
  },
  'one-meant-branch': {
    reason: 'Where a choice fails, partial annotations now follow the branch that the errors do.',
    undo(before, after, context) {
      const { method, argument } = context.call;
      if (method !== 'annotate' || !argument?.partial || before.valid || after.valid) return after;
      const choices = failingUnits(context, after).filter(isChoice);
      const isOfFailedChoice = (annotation) => choices.some((choice) => isBelow(annotation, choice));
      const [had, has] = [before, after].map(({ all }) => all.filter((each) => !isOfFailedChoice(each)));
      if (!isDeepStrictEqual(had, has)) return after;
      // `at` and `where` are made of `all`, so they may differ only where that does.
      const allAt = ({ all }, location) => all.filter(({ instanceLocation }) => instanceLocation === location);
      const isKept = (location) => isDeepStrictEqual(allAt(before, location), allAt(after, location));
      const isAsBefore = ([location, merged]) =>
        !isKept(location) || !Object.hasOwn(before.at, location) || isDeepStrictEqual(merged, before.at[location]);
      const isConsistent =
        Object.entries(after.at).every(isAsBefore) &&
        isDeepStrictEqual(before.where.filter(isKept), after.where.filter(isKept));
      return isConsistent && !isDeepStrictEqual(before.all, after.all)
        ? { ...after, all: before.all, at: before.at, where: before.where }
        : after;
    },
  },
  'units-of-a-mode': {
    reason: 'The trees of output have units for how a mode is now decided. The flat list and the verdict are the same.',
    undo(before, after, { call: { method, argument }, options: { mode } }) {
      const isTree = method === 'output' && (argument === 'verbose' || argument === 'detailed');
      if (!mode || !isTree) return after;
      // `detailed` groups what it lists by the units around it, so only `verbose` must still have the silent ones.
      const [had, has] = [before, after].map((tree) => unitsBesideMode(tree).map((unit) => JSON.stringify(unit)));
      const hasLost = argument === 'verbose' && had.some((unit) => !has.includes(unit));
      return !hasLost && isDeepStrictEqual(flatList(before), flatList(after)) ? before : after;
    },
  },
  'causes-of-contains': {
    reason: 'A failed "contains" may give the nearest item\'s errors as its causes.',
    undo: (before, after) =>
      eachSameUnit(before, after, (old, unit) => {
        const contains = { ...unit, keywordLocation: unit.keywordLocation.replace(/minContains$/, 'contains') };
        const isOfItem = (cause) => isBelow(cause, contains) && cause.instanceLocation !== unit.instanceLocation;
        const areAdded = old.code === 'too-few-matches' && !old.causes && unit.causes?.every(isOfItem);
        return areAdded ? restored(old, unit, ['causes']) : unit;
      }),
  },
  'hidden-secret': {
    reason: 'A value that any subschema may mark as write-only, also in a condition, is left out of errors.',
    undo: (before, after, { schema, data, isRandom, toPointer }) =>
      eachSameUnit(before, after, (old, unit) => {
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
    undo(before, after, context) {
      if (context.call.method === 'output' || !before.errors || !after.errors) return after;
      const lost = onlyIn(before, after);
      const isSubset = lost.length + after.errors.length === before.errors.length;
      return isSubset && lost.every((error) => addsNothing(error, after, context))
        ? exchanged(before, after, lost, [])
        : after;
    },
  },
  'meant-branch': {
    reason:
      'Branches are ranked by their demands, by misspelt names and by unknown tags. Errors outside choices are the same, and the others are failures that the release finds too.',
    undo(before, after, context) {
      if (context.call.method === 'output' || !before.errors?.length || !after.errors?.length) return after;
      const [lost, gained] = [onlyIn(before, after, true), onlyIn(after, before, true)];
      const wasInChoice = (error) => before.errors.some((old) => choiceOf(old) && isSaidBy(error, old));
      if (![...lost, ...gained].some(choiceOf) && !gained.some(wasInChoice)) return after;
      // Another branch may be blamed, but a choice that fails still has an error.
      const isAccountedFor = (error, other) => hasSameChoice(error, other) || addsNothing(error, other, context);
      const isAllowed =
        lost.every((error) => isAccountedFor(error, after)) &&
        (context.call.argument?.firstError || gained.every((error) => isAccountedFor(error, before))) &&
        areFound(gained, context, after);
      return isAllowed ? exchanged(before, after, lost, gained) : after;
    },
  },
  'normalized-branch': {
    reason: 'Where a choice fails, normalize gives the errors of the value as the meant branch would change it.',
    undo(before, after, context) {
      if (context.call.method !== 'normalize' || before.text !== after.text || before.valid || after.valid)
        return after;
      const choices = failingUnits(context, after).filter(isChoice);
      const [lost, gained] = [onlyIn(before, after, true), onlyIn(after, before, true)];
      // Outside the choice, only the errors of a part that its branch could change may come or go.
      const isOfPart = ({ instanceLocation }) =>
        choices.some((choice) => instanceLocation.startsWith(`${choice.instanceLocation}/`));
      const wasCoerced = ({ instanceLocation }) =>
        context.call.argument?.coerce &&
        lost
          .flatMap((old) => [old, ...(old.causes ?? [])])
          .some((old) => old.code === 'wrong-type' && isWithin(instanceLocation, old.instanceLocation));
      const isAllowed =
        after.errors.some(choiceOf) &&
        lost.every((error) => hasSameChoice(error, after) || isOfPart(error)) &&
        gained.every((error) => hasSameChoice(error, before) || isOfPart(error)) &&
        areFound(
          gained.filter((error) => !wasCoerced(error)),
          context,
          after,
        );
      if (!isAllowed) return after;
      const showsChoice = ({ instanceLocation, actual }) =>
        isContainer(actual) && choices.some((choice) => isWithin(choice.instanceLocation, instanceLocation));
      return eachSameUnit(before, exchanged(before, after, lost, gained), (old, unit) =>
        showsChoice(unit) ? restored(old, unit, ['actual']) : unit,
      );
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
