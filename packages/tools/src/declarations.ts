// For the declarations of emitted modules. The main entry point loads this, so it imports nothing but the core.

import { type CompiledSubschema, stepsOf, type Validator } from '@polyschema/core';
import { type DeclaredTypes, writeTypes } from './declarations/writer';

/**
 * The types of some validators' data, with what they share written once. With `withDefaults` there is also the type that
 * `normalize` gives, which has the same name if no default makes a difference. No type takes a name in `reserved`.
 */
export function declareTypes(
  roots: readonly {
    readonly validator: Validator<unknown>;
    readonly name?: string;
    readonly fallbackName?: string;
    readonly withDefaults?: boolean;
    /** In the place of the validator's own. */
    readonly reading?: CompiledSubschema['reading'];
  }[],
  reserved: readonly string[] = [],
): DeclaredTypes {
  const subjects = roots.map(({ validator, ...naming }) => {
    const sub = stepsOf(validator);
    return { sub, reading: sub.reading, ...naming };
  });
  return writeTypes(subjects, [], reserved);
}
