import { type Code, js, list, quote } from '../../generator/code';
import type { Unit } from '../../generator/unit';
import { entryOf } from '../../kernel/values/maps';
import type { SecretMap } from '../errors/secret-map';
import type { Application } from '../walking/applicable';
import { patternCode, record } from './step-code';

export interface StoredSecretMap {
  readonly isSecret: boolean;
  readonly hasSecrets: boolean;
  readonly applications: readonly Application<number>[];
}

/** Writes a list of `StoredSecretMap`, in which the root comes first. It is empty without a root. */
export function secretMapsCode(root: SecretMap | undefined, unit: Unit): Code {
  const numbers = new Map(root ? [[root, 0]] : []);
  const written: Code[] = [];
  for (const [{ isSecret, hasSecrets, applications }] of numbers) {
    const below = (hasSecrets ? applications : []).map(({ target, key, pattern, node }) =>
      record({
        target: quote(target),
        key: key === undefined ? js`undefined` : quote(key),
        pattern: pattern ? patternCode(unit, pattern) : js`undefined`,
        node: js`${entryOf(numbers, node, () => numbers.size)}`,
      }),
    );
    written.push(record({ isSecret: quote(isSecret), hasSecrets: quote(hasSecrets), applications: list(below) }));
  }
  return list(written);
}
