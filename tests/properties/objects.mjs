// Data that is more than JSON. A case stays JSON, so that it can be shrunk and printed: its objects say in a member
// `<as>` what they are to become.
import { NAMES } from './arbitraries.mjs';
import { isContainer } from './subschemas.mjs';

const AS = '<as>';
export const INHERITED = 'inherited';

/** What the engine did to members that are not there. */
export const trespasses = [];

const lacking = (members) => NAMES.filter((name) => !Object.hasOwn(members, name));
const defined = (object, names, describe) =>
  Object.defineProperties(
    object,
    Object.fromEntries(names.map((name) => [name, { configurable: true, enumerable: true, ...describe(name) }])),
  );
const copied = (object, members) =>
  defined(object, Object.keys(members), (name) => ({ value: members[name], writable: true }));
const inheriting = (describe) => (members) => copied(Object.create(defined({}, NAMES, describe)), members);

class Thing {}

class Money {
  #cents = 150;
  toJSON() {
    return { cents: this.#cents };
  }
}

/** Each of these has just the given members, as far as JSON can tell. */
const DISGUISES = {
  instance: (members) => copied(new Thing(), members),
  'no prototype': (members) => copied(Object.create(null), members),
  'inherited members': inheriting(() => ({ value: INHERITED, writable: true })),
  'inherited getters': inheriting((name) => ({ get: () => trespasses.push(`the inherited getter "${name}" is run`) })),
  'own getters': (members) => defined({}, Object.keys(members), (name) => ({ get: () => members[name] })),
  'undefined members': (members) =>
    defined(copied({}, members), lacking(members), () => ({ value: undefined, writable: true })),
};

/** These are more than their members. */
const OPAQUE = {
  buffer: () => Buffer.from('ab'),
  date: () => new Date(0),
  map: () => new Map([['a', 1]]),
  'private state': () => new Money(),
};

export const DISGUISED_KINDS = Object.keys(DISGUISES);
export const OPAQUE_KINDS = Object.keys(OPAQUE);

function mapObjects(value, change) {
  if (!isContainer(value)) return value;
  if (Array.isArray(value)) return value.map((item) => mapObjects(item, change));
  const { [AS]: kind, ...members } = value;
  return change(
    Object.fromEntries(Object.entries(members).map(([name, part]) => [name, mapObjects(part, change)])),
    kind,
  );
}

/** Names one of `kinds` for about half of a document's objects. */
export const withKinds = (kinds) => (document, random) =>
  mapObjects(document, (members) =>
    random() < 0.5 ? members : { [AS]: kinds[Math.floor(random() * kinds.length)], ...members },
  );

/** New data, with each object as its kind says. */
export const build = (document) =>
  mapObjects(document, (members, kind) => (DISGUISES[kind] ?? OPAQUE[kind])?.(members) ?? members);

/** The plain JSON that disguised data stands for. */
export const plain = (document) => mapObjects(document, (members) => members);
