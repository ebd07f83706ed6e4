import type { Program } from '../../kernel/engine/program';
import { type KernelValidator, PROGRAM } from '../../kernel/engine/validator';
import type { SchemaPlan } from '../../kernel/plan/schema-plan';
import { applicableBelow, withInPlace } from '../walking/applicable';
import { mapOf, type SecretMap, secretMapOf } from './secret-map';

/** A place in the data, whatever the data is, as far as it matters to secrets. */
export interface SecretPlace {
  /** Whether any subschema that may apply here, or above, marks the value as write-only. */
  readonly isSecret: boolean;
  /** Whether the value is a secret, or may hold one. */
  readonly touchesSecret: boolean;
  /** The place of a member or an item. */
  at(key: string | number): SecretPlace;
}

const applicationsOf = ({ applications }: SecretMap) => applications;

/** Decoded content, or what a keyword's function picks, has no known place; a mark there hides the whole value. */
function marksWholeValue({ isSecret, applications }: SecretMap): boolean {
  return isSecret || applications.some(({ target, node }) => target === 'part' && node.hasSecrets);
}

class Place implements SecretPlace {
  readonly isSecret: boolean;

  constructor(private readonly maps: readonly SecretMap[]) {
    this.isSecret = maps.some(marksWholeValue);
  }

  get touchesSecret(): boolean {
    return this.isSecret || this.maps.some(({ hasSecrets }) => hasSecrets);
  }

  at(key: string | number): SecretPlace {
    return this.isSecret ? this : new Place(applicableBelow(this.maps, key, applicationsOf));
  }
}

/** The place of the whole document. */
export function rootPlaceOf(map: SecretMap): SecretPlace {
  return new Place(withInPlace([map], applicationsOf));
}

/**
 * Where a compiled schema has the values that its errors hide. A member that is named `mark` and is true makes a secret
 * too, even where the dialect does not know that name.
 */
export function secretsOf(validator: KernelValidator, mark?: string): SecretPlace {
  const { plainRoot } = Reflect.get(validator, PROGRAM) as Program;
  return rootPlaceOf(mapOf(plainRoot as SchemaPlan, { onlyFor: 'write', name: mark }));
}

/** The same for the values that are marked as not meant for a program's `mode`. Undefined if there are none. */
export function markedPlaces({ plainRoot, settings }: Program): SecretPlace | undefined {
  const map = secretMapOf(plainRoot, settings.mode === 'read' ? 'write' : 'read');
  return map && rootPlaceOf(map);
}
