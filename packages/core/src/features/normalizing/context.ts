import type { JsonObject } from '../../kernel/values/json';
import type { Place, Places } from '../../kernel/values/run';
import { copyOfInstance, setMember } from '../walking/copy';

/** The root as it would be with the containers on the way to a place, which may be changed copies. */
function rootAround(place: Place): unknown {
  let value = place.container;
  for (let at = place.outer as Place; at.outer !== undefined; at = at.outer) {
    const container = at.container as JsonObject;
    const isSame = container[at.key] === value;
    const copy = isSame ? container : Array.isArray(container) ? container.slice() : copyOfInstance(container);
    if (!isSame) setMember(copy, `${at.key}`, value);
    value = copy;
  }
  return value;
}

/** Has contextual keywords see a `root` that agrees with their `parent`. It is made only for those that read it. */
export function showChanges(places: Places): void {
  const { contextAt, stack } = places;
  places.contextAt = (depth, data) => {
    const place = stack[depth] as Place;
    const { parent, path, root: given } = contextAt(depth, data);
    let root: unknown = depth === 0 ? data : place.outer ? undefined : given;
    return {
      parent,
      path,
      get root() {
        root ??= place.outer ? rootAround(place) : root;
        return root;
      },
    };
  };
}
