import { entryOf } from '../../kernel/values/maps';
import { parsePointer, pointerStep } from '../../kernel/values/pointer';
import { natureOf } from '../walking/copy';
import type { SecretMap } from './secret-map';
import { rootPlaceOf, type SecretPlace } from './secret-place';

const MOST_VALUES_SEARCHED = 10_000;
/** A text that has this much of the start of a secret quotes it, as a message that cuts long values does. */
const TELLING_LENGTH = 8;
/** Stands for an empty string, array or object, which has no text to look for. */
const EMPTY = '\0';

/** Knows which parts of the data are write-only, for a schema that has such parts. */
export class Secrets {
  private readonly places = new Map<string, SecretPlace>();
  private readonly root: SecretPlace;

  constructor(map: SecretMap) {
    this.root = rootPlaceOf(map);
  }

  isSecret(instanceLocation: string): boolean {
    return this.placeAt(instanceLocation).isSecret;
  }

  touchesSecret(instanceLocation: string): boolean {
    return this.placeAt(instanceLocation).touchesSecret;
  }

  /** Gives a test for whether something that a user's keyword returned spells out a secret in the data that it was given. */
  quotesFrom(instanceLocation: string, data: unknown): (returned: unknown) => boolean {
    const secrets = textsIn(
      data,
      instanceLocation,
      (location) => this.isSecret(location),
      (location) => this.touchesSecret(location),
    );
    if (secrets?.length === 0) return () => false;
    return (returned) => {
      const texts = textsIn(
        returned,
        '',
        () => true,
        () => true,
      );
      return !secrets || !texts || texts.some((text) => secrets.some((secret) => quotes(text, secret)));
    };
  }

  private placeAt(instanceLocation: string): SecretPlace {
    return entryOf(this.places, instanceLocation, () =>
      parsePointer(instanceLocation).reduce((place, key) => place.at(key), this.root),
    );
  }
}

/** The scalars and keys in a value, in lower case. Undefined if there are too many, or some that cannot be read. */
function textsIn(
  root: unknown,
  rootLocation: string,
  isWanted: (location: string) => boolean,
  isEntered: (location: string) => boolean,
): string[] | undefined {
  const texts: string[] = [];
  const parts: [string, unknown][] = [[rootLocation, root]];
  for (const [location, value] of parts) {
    if (parts.length > MOST_VALUES_SEARCHED) return undefined;
    if (value === undefined || !isEntered(location)) continue;
    if (typeof value !== 'object' || value === null) {
      if (isWanted(location)) texts.push(String(value).toLowerCase() || EMPTY);
      continue;
    }
    if (!Array.isArray(value) && natureOf(value) === 'opaque' && isWanted(location)) return undefined;
    if (isWanted(location) && Object.keys(value).length === 0) texts.push(EMPTY);
    for (const [key, part] of Object.entries(value)) {
      if (!Array.isArray(value) && isWanted(location) && key !== '') texts.push(key.toLowerCase());
      parts.push([location + pointerStep(key), part]);
    }
  }
  return texts;
}

function quotes(text: string, secret: string): boolean {
  const start = secret.slice(0, TELLING_LENGTH);
  const isPart = text.length >= TELLING_LENGTH / 2 && secret.includes(text);
  return isPart || text.includes(start) || text.includes(JSON.stringify(start).slice(1, -1));
}
