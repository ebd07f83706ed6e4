// Which errors say nothing beside others, read from the errors and the schema's text. Nothing here comes from the engine.
import { isDeepStrictEqual } from 'node:util';
import { isObject } from '../properties/subschemas.mjs';

const keysOf = (pointer) =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));

const startsWith = (keys, start) => start.every((key, index) => keys[index] === key);

/** The constants that an error asks for, if it takes nothing else. */
function constantsOf({ code, expected }) {
  if (code === 'wrong-value') return expected;
  return code === 'none-matched' && expected?.types.length === 0 ? expected.values : undefined;
}

/** Whether `other` makes the same demand of the same value, or one that leaves nothing of it to say. */
export function isSaidBy(error, other) {
  if (error.instanceLocation !== other.instanceLocation) return false;
  const isAboutKind =
    ['wrong-type', 'wrong-value'].includes(error.code) || (error.code === 'none-matched' && error.expected);
  if (other.code === 'wrong-type' && isAboutKind) return true;
  const [wide, narrow] = [error, other].map(constantsOf);
  if (wide && narrow?.length) return narrow.every((value) => wide.some((each) => isDeepStrictEqual(each, value)));
  return error.code === other.code && isDeepStrictEqual(error.expected, other.expected);
}

/** A place is `{ part, root, uri }`: a part of a schema, and the document that its references start from. */
function follow({ part, root, uri }, schemas = {}) {
  const [address, fragment = ''] = part.$ref.split('#');
  const target = address ? new URL(address, root.$id ?? root.id ?? uri).href : uri;
  const document = address ? (schemas[target] ?? root) : root;
  const found = keysOf(decodeURIComponent(fragment)).reduce((holder, key) => holder?.[key], document);
  return { part: found, root: document, uri: target };
}

/** The subschemas whose verdicts decide whether an error comes up: the conditions above it, or its own branches. */
function decidersOf({ code, keywordLocation }, { schema, options }) {
  const deciders = [];
  let place = { part: schema, root: schema, uri: options.baseUri };
  for (const key of keysOf(keywordLocation)) {
    const { part } = place;
    if ((key === 'then' || key === 'else') && part?.if) deciders.push({ ...place, part: part.if });
    const isReference = key === '$ref' && typeof part?.$ref === 'string';
    place = isReference ? follow(place, options.schemas) : { ...place, part: part?.[key] };
  }
  return code === 'several-matched' ? [...deciders, { ...place, part: { oneOf: place.part } }] : deciders;
}

/** Whether a subschema names the member at a path, itself or through those that it applies in place. */
function names(start, [name, ...deeper], schemas) {
  const places = new Map([[start.part, start]]);
  for (const place of places.values()) {
    const { part } = place;
    if (!isObject(part)) continue;
    const dependent = Object.values({ ...part.dependencies, ...part.dependentRequired, ...part.dependentSchemas });
    const member = Object.hasOwn(part.properties ?? {}, name) && { ...place, part: part.properties[name] };
    const isNamed = member || [part.required, ...dependent].flat().includes(name);
    if (deeper.length === 0 ? isNamed : member && names(member, deeper, schemas)) return true;
    const inner = [part.allOf, part.anyOf, part.oneOf, part.not, part.if, part.then, part.else, dependent].flat();
    const next = [...inner.map((each) => ({ ...place, part: each })), ...(part.$ref ? [follow(place, schemas)] : [])];
    for (const each of next) if (!places.has(each.part)) places.set(each.part, each);
  }
  return false;
}

/** The path of the member that an error misses, or finds to be none of some constants. */
function memberOf(error) {
  const path = keysOf(error.instanceLocation);
  return error.code === 'missing-property' ? [...path, error.expected] : constantsOf(error) && path;
}

/** Whether an error only comes of a member that one of `reported` misses, or finds to be a wrong constant. */
export function followsFrom(error, reported, context) {
  const isReported = (cause) => cause.code === 'missing-property' && reported.some((other) => isSaidBy(cause, other));
  if (error.code === 'none-matched' && error.causes?.some(isReported)) return true;
  const own = keysOf(error.instanceLocation);
  const paths = reported
    .map(memberOf)
    .flatMap((path = []) =>
      path.flatMap((_, depth) => (startsWith(own, path.slice(0, depth)) ? [path.slice(depth)] : [])),
    );
  return decidersOf(error, context).some((place) => paths.some((path) => names(place, path, context.options.schemas)));
}
