import type { Key } from '../../kernel/schema/steps';
import { isObject, type JsonObject } from '../../kernel/values/json';
import type { Place, Places } from '../../kernel/values/run';

function pathTo(place: Place): Key[] {
  const path = [];
  for (let at = place; at.outer !== undefined; at = at.outer) path.push(at.key);
  return path.reverse();
}

export function startPlaces(root: unknown): Places {
  const stack: Place[] = [{ outer: undefined, container: undefined, key: '' }];
  const places: Places = {
    stack,
    note(depth, container, key) {
      const outer = stack[depth - 1] as Place;
      stack[depth] = key === undefined ? outer : { outer, container, key };
    },
    contextAt: (depth) => ({ parent: stack[depth]?.container, root, path: pathTo(stack[depth] as Place) }),
    partsOf(data, depth, run) {
      const place = stack[depth] as Place;
      return (part) => {
        // The function does not say where a part came from, so that is told by its value.
        const keys: Key[] = Array.isArray(data) ? Array.from(data.keys()) : isObject(data) ? Object.keys(data) : [];
        // An asynchronous function may ask after the call has ended.
        run.places = places;
        stack[depth] = place;
        places.note(
          depth + 1,
          data,
          keys.find((key) => (data as JsonObject)[key] === part),
        );
      };
    },
    keyOf(data, depth) {
      const scalar = typeof data === 'object' ? data === null : String(data);
      return JSON.stringify([depth, typeof data, scalar, pathTo(stack[depth] as Place)]);
    },
  };
  return places;
}
