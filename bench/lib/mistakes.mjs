// Makes the mistakes that people make in valid documents, and judges the errors that a library gives for them.
// What is expected follows from the mistake alone, never from any library's errors.
import { createEngine, toPointer, valueAt } from 'polyschema';
import { view } from 'polyschema/tools';

const DOCUMENTS_PER_SCHEMA = { thorough: 60, quick: 8 };
const CHOICES = ['anyOf', 'oneOf'];
const MISSING = ['required', 'dependencies', 'dependentRequired', ...CHOICES];
const CLOSING = ['additionalProperties', 'unevaluatedProperties', 'propertyNames'];
const DECIDING = [...CHOICES, 'if', 'dependencies', 'dependentSchemas', 'dependentRequired', 'contains', 'not'];
const LONGEST_VALUE = 5000;
/** How many places of a document are tried for one kind of mistake. */
const TRIES = 12;

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const valuesOf = (schemas, keyword) =>
  schemas.filter((each) => each.heeds(keyword) && each.has(keyword)).map((each) => each.get(keyword));
const hasAny = (schemas, keywords) => keywords.some((keyword) => valuesOf(schemas, keyword).length > 0);

/** Swaps two letters in the middle, or doubles one. */
function misspell(word) {
  const middle = word.length >> 1;
  const [before, left, right, after] = [
    word.slice(0, middle - 1),
    word[middle - 1],
    word[middle],
    word.slice(middle + 1),
  ];
  return left === right ? before + left + left + right + after : before + right + left + after;
}

// A maker gets a place, and gives a mistake if it can make one there: `change` alters the object or array that holds
// the place, and `expected` lists the errors that describe the mistake. One of those is enough, and each may come once.

const missing = (path) => ({ place: toPointer(path.slice(0, -1)), keywords: MISSING, names: path.at(-1) });

function missingMember({ path, holder, schemasAt }) {
  const name = path.at(-1);
  const lists = valuesOf(schemasAt(path.slice(0, -1)), 'required');
  if (!isObject(holder) || !lists.some((names) => Array.isArray(names) && names.includes(name))) return undefined;
  return { change: (object) => delete object[name], expected: [missing(path)] };
}

function misspeltName({ path, holder, schemasAt }) {
  const [name, parent] = [path.at(-1), path.slice(0, -1)];
  if (!isObject(holder) || name.length < 3) return undefined;
  const wrong = misspell(name);
  const isListed = valuesOf(schemasAt(parent), 'properties').some((listed) => Object.hasOwn(listed, name));
  // Under a name that the schema describes, the value would be judged anew, and anything might be wrong with it.
  const isDescribed = schemasAt([...parent, wrong]).some((each) => each.keywords.length > 0);
  if (!isListed || isDescribed || Object.hasOwn(holder, wrong)) return undefined;
  function change(object) {
    object[wrong] = object[name];
    delete object[name];
  }
  return { change, expected: [{ place: toPointer([...parent, wrong]), keywords: CLOSING }, missing(path)] };
}

function replacing(path, value, keywords) {
  const change = (holder) => Object.assign(holder, { [path.at(-1)]: value });
  return { change, expected: [{ place: toPointer(path), keywords: [...keywords, ...CHOICES] }] };
}

function misspeltValue({ path, value, schemasAt }) {
  if (typeof value !== 'string' || value.length < 3) return undefined;
  const allowed = [...valuesOf(schemasAt(path), 'enum').flat(), ...valuesOf(schemasAt(path), 'const')];
  return allowed.includes(value) ? replacing(path, misspell(value), ['enum', 'const']) : undefined;
}

/** For each bound, a value of the same type just past it. */
const PAST = {
  minimum: (value, limit) => typeof value === 'number' && limit - 1,
  maximum: (value, limit) => typeof value === 'number' && limit + 1,
  exclusiveMinimum: (value, limit) => typeof value === 'number' && limit,
  exclusiveMaximum: (value, limit) => typeof value === 'number' && limit,
  minLength: (value, limit) => typeof value === 'string' && limit > 0 && value.slice(0, limit - 1),
  maxLength: (value, limit) => typeof value === 'string' && limit < LONGEST_VALUE && value.padEnd(limit + 1, 'x'),
  minItems: (value, limit) => Array.isArray(value) && limit > 0 && value.slice(0, limit - 1),
  maxItems: (value, limit) =>
    Array.isArray(value) &&
    value.length > 0 &&
    limit < LONGEST_VALUE &&
    Array.from({ length: limit + 1 }, (_, index) => value[index] ?? value.at(-1)),
};

function pastBound({ path, value, schemasAt, pick }) {
  const schemas = schemasAt(path);
  // The new value could break these as well, and then one error would not be the right answer.
  if (hasAny(schemas, ['pattern', 'enum', 'const', 'multipleOf', 'contains'])) return undefined;
  const mayGrow = !hasAny(schemas, ['uniqueItems', 'additionalItems', 'prefixItems']);
  const options = Object.entries(PAST)
    .filter(([keyword]) => mayGrow || keyword !== 'maxItems')
    .flatMap(([keyword, past]) =>
      valuesOf(schemas, keyword)
        .filter(Number.isFinite)
        .map((limit) => past(value, limit)),
    )
    .filter((wrong) => wrong !== false);
  return options.length > 0 ? replacing(path, pick(options), Object.keys(PAST)) : undefined;
}

const MAKERS = {
  'missing member': missingMember,
  'misspelt name': misspeltName,
  'misspelt value': misspeltValue,
  'past a bound': pastBound,
};
const TWO = 'two at once';
export const KINDS = [...Object.keys(MAKERS), TWO];

/** The documents of a schema in which mistakes are made, evenly spread. */
export function sampleOf(lines, { quick }) {
  const most = quick ? DOCUMENTS_PER_SCHEMA.quick : DOCUMENTS_PER_SCHEMA.thorough;
  return lines.filter((_, index) => index % Math.ceil(lines.length / most) === 0);
}

function* placesOf(holder, parent) {
  if (typeof holder !== 'object' || holder === null) return;
  for (const [key, value] of Object.entries(holder)) {
    yield { holder, value, path: [...parent, key] };
    yield* placesOf(value, [...parent, key]);
  }
}

function withMistakes(line, mistakes) {
  const document = JSON.parse(line);
  for (const { path, change } of mistakes) change(valueAt(document, path.slice(0, -1)));
  return document;
}

const isInside = (path, outer) => outer.every((key, index) => key === path[index]);

/** Gives the function that makes a case of each kind from a valid document, where the document allows one. */
export function createMistakeMaker({ schema, schemas, baseUri }, random) {
  const engine = createEngine({ schemas, assertFormats: false });
  const { is } = engine.compile(schema, { baseUri });
  const root = view(schema, { engine, baseUri });
  const known = new Map();
  function schemasAt(path) {
    const pointer = toPointer(path);
    if (!known.has(pointer)) known.set(pointer, root.at(pointer));
    return known.get(pointer);
  }
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);

  /** A mistake hides what is inside its value, and one that may change the choice of a branch hides all beside it. */
  function mayHide({ path }, other) {
    const decides = (_, length) =>
      isInside(other.path, path.slice(0, length)) && hasAny(schemasAt(path.slice(0, length)), DECIDING);
    return isInside(other.path, path) || path.some(decides);
  }

  return (line) => {
    if (!is(JSON.parse(line))) return [];
    const places = shuffled([...placesOf(JSON.parse(line), [])]);
    const found = Object.entries(MAKERS).map(([kind, make]) => {
      const mistakes = [];
      for (const place of places) {
        const mistake = make({ ...place, schemasAt, pick });
        if (mistake && mistakes.push({ ...mistake, kind, path: place.path }) === TRIES) break;
      }
      return mistakes.filter((mistake) => !is(withMistakes(line, [mistake])));
    });
    const all = shuffled(found.flat());
    const pair = all
      .flatMap((one, index) => all.slice(0, index).map((other) => [one, other]))
      .find(([one, other]) => !mayHide(one, other) && !mayHide(other, one));
    const groups = [
      ...found.filter((mistakes) => mistakes.length > 0).map(([first]) => [first]),
      ...(pair ? [pair] : []),
    ];
    return groups.map((mistakes) => ({
      kind: mistakes.length > 1 ? TWO : mistakes[0].kind,
      description: mistakes.map(({ kind, path }) => `${kind} at ${toPointer(path)}`).join(' and '),
      line: JSON.stringify(withMistakes(line, mistakes)),
      expected: mistakes.map(({ expected }) => expected),
    }));
  };
}

/** Whether every mistake has an error, and there is no other error. An error is `{ place, keyword, message }`. */
export function areExpected(errors, expected) {
  const fits = ({ place, keywords, names = '' }, error) =>
    error.place === place && keywords.includes(error.keyword) && error.message.includes(names);
  const left = new Set(errors);
  const claim = (wanted) => left.delete([...left].find((error) => fits(wanted, error)));
  return expected.every((ways) => ways.filter(claim).length > 0) && left.size === 0;
}
