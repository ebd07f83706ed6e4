import type { Run } from './run';

/** Where a value stands in the data. */
export interface Place {
  readonly root: unknown;
  /** The place of the array or object that holds it, that container itself, and its key there. */
  readonly outer: Place | undefined;
  readonly container: unknown;
  readonly key: string | number;
}

export function startPlaces(root: unknown): Place[] {
  return [{ root, outer: undefined, container: undefined, key: '' }];
}

/** Notes the place of a part, which lies at `depth`. Without a key, it has the place of what it was derived from. */
export function notePlace(run: Run, depth: number, container: unknown, key?: string | number): void {
  const places = run.places as Place[];
  const outer = places[depth - 1] as Place;
  places[depth] = key === undefined ? outer : { root: outer.root, outer, container, key };
}

export function pathTo(place: Place): (string | number)[] {
  const path = [];
  for (let at = place; at.outer !== undefined; at = at.outer) path.push(at.key);
  return path.reverse();
}
