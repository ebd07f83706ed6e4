import type { Link } from '../graph/walker';

/** A JSON object while it is worked on. A map keeps the order of any keys, and `__proto__` is nothing special to it. */
export type Members = Map<string, unknown>;

/** Stands for a reference until its target has found its place. */
export class Pending {
  /** An anchor to name in place of the reference's own fragment. */
  anchor: string | undefined;

  constructor(readonly link: Link) {}
}

/** A value that is kept for its reader, and that no reference may lead into. */
export class Aside {
  constructor(readonly value: unknown) {}
}

export function isMembers(value: unknown): value is Members {
  return value instanceof Map;
}

export function members(entries: Readonly<Record<string, unknown>>): Members {
  return new Map(Object.entries(entries));
}

export function toTree(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toTree);
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  const entries = Object.entries(value as object).filter(([, member]) => member !== undefined);
  return new Map(entries.map(([name, member]) => [name, toTree(member)]));
}

/** `replace` is asked about every part, before that is turned into JSON. */
export function fromTree(tree: unknown, replace = (part: unknown) => part): unknown {
  const value = replace(tree instanceof Aside ? tree.value : tree);
  if (Array.isArray(value)) return value.map((item) => fromTree(item, replace));
  if (!isMembers(value)) return value;
  return Object.fromEntries([...value].map(([name, member]) => [name, fromTree(member, replace)]));
}

export function partAt(tree: unknown, path: readonly string[]): unknown {
  return path.reduce((part, key) => (isMembers(part) ? part.get(key) : (part as unknown[])?.[Number(key)]), tree);
}

/** Puts any number of members where one stood. */
export function replaceMember(object: Members, name: string, replacements: readonly [string, unknown][]): void {
  const entries = [...object].flatMap((entry) => (entry[0] === name ? replacements : [entry]));
  object.clear();
  for (const [key, value] of entries) object.set(key, value);
}

export function renameMember(object: Members, name: string, newName: string): void {
  if (object.has(name)) replaceMember(object, name, [[newName, object.get(name)]]);
}

/** Gives a member a value, and makes it the first if it is new. */
export function setFirst(object: Members, name: string, value: unknown): void {
  const [first] = object;
  if (first && !object.has(name)) replaceMember(object, first[0], [[name, value], first]);
  else object.set(name, value);
}

/** Takes the named members out of an object, into one of their own. */
export function extract(object: Members, names: readonly string[]): Members {
  const taken = new Map([...object].filter(([name]) => names.includes(name)));
  for (const name of names) object.delete(name);
  return taken;
}

/** Makes a schema apply another to the same value. */
export function addToAllOf(schema: Members, other: Members, keyword = 'allOf'): void {
  schema.set(keyword, [schema.get(keyword) ?? [], other].flat());
}
