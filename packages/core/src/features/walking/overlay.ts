import type { Key } from '../../kernel/schema/steps';
import type { JsonObject } from '../../kernel/values/json';

const overlays = /* @__PURE__ */ new WeakMap<object, readonly [container: object, key: Key, part: unknown]>();

/** A container as it would be with another part. It is no copy, since each item of a long array may need one. */
export function withPart(container: JsonObject, key: Key, part: unknown): JsonObject {
  if (container[key] === part || Object.isFrozen(container)) return container;
  const overlay = new Proxy(container, { get: (_, name) => (name === `${key}` ? part : Reflect.get(container, name)) });
  overlays.set(overlay, [container, key, part]);
  return overlay;
}

/** What `withPart` has made an object of, if it has. */
export function piecesOf(object: object): readonly unknown[] | undefined {
  return overlays.get(object);
}
