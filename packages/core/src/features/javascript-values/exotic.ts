import equalObjects from 'fast-deep-equal/es6/index.js';
import type { ExoticObjects } from '../../kernel/values/run';

/** What an exotic object stands for, as far as it says. */
function contentOf(object: { toJSON?: unknown }): unknown {
  return typeof object.toJSON === 'function' ? object.toJSON() : object.valueOf();
}

export const exoticObjects = (): ExoticObjects => ({
  // The library cannot see private state, which `toJSON` shows.
  equal: (a, b) => equalObjects(a, b) && (typeof a.toJSON !== 'function' || equalObjects(contentOf(a), contentOf(b))),
  scalarsIn(object) {
    const entries = object instanceof Map || object instanceof Set ? [...object.entries()].flat() : [];
    return [contentOf(object), ...entries].filter((part) => Object(part) !== part).map(String);
  },
});
