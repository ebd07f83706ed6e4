import type { ValidationIssue } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { wordingOf } from './wording';

/** An error as Ajv 8 gives it. */
export interface AjvError {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  params: Record<string, unknown>;
  message: string;
  /** On the errors of a name under `propertyNames`. */
  propertyName?: string;
}

const CLOSING = ['additionalProperties', 'unevaluatedProperties', 'additionalItems', 'unevaluatedItems'];

const parentOf = (pointer: string) => pointer.slice(0, pointer.lastIndexOf('/'));

/** Ajv names the document only once a reference has been followed. */
function schemaPathOf({ keywordLocation, absoluteKeywordLocation }: ValidationIssue): string {
  const [address, pointer] = splitFragment(absoluteKeywordLocation);
  return absoluteKeywordLocation.slice(pointer === keywordLocation ? address.length : 0);
}

function reshaped(error: ValidationIssue, instancePath = error.instanceLocation): AjvError {
  const [params, english] = wordingOf(error);
  const message = error.isReworded ? error.message : english;
  return { instancePath, schemaPath: schemaPathOf(error), keyword: error.keyword, params, message };
}

function falseSchema(error: ValidationIssue): AjvError {
  const keyword = 'false schema';
  const schemaPath = `${schemaPathOf(error)}/${keyword}`;
  const message = error.isReworded ? error.message : 'boolean schema is false';
  return { instancePath: error.instanceLocation, schemaPath, keyword, params: {}, message };
}

/** Gives errors the shape, parameters and English messages that Ajv 8 gives them. A replaced message stays. */
export function toAjvErrors(errors: readonly ValidationIssue[]): AjvError[] {
  const firstSurplus = new Map<string, ValidationIssue>();

  // Ajv blames the object for a member too many, and the array once for all the items too many.
  function surplus(error: ValidationIssue): AjvError[] {
    const { code, keyword, keywordLocation, instanceLocation } = error;
    const container = parentOf(instanceLocation);
    const key = JSON.stringify([container, keywordLocation]);
    const first = firstSurplus.get(key) ?? error;
    firstSurplus.set(key, first);
    const closesTuple = keyword === 'items' && keywordLocation.endsWith('/items') && first.actual !== 0;
    if (!closesTuple && !CLOSING.includes(keyword)) return [falseSchema(error)];
    return code === 'unexpected-item' && error !== first ? [] : [reshaped(error, container)];
  }

  return errors.flatMap((error) => {
    switch (error.code) {
      case 'unexpected-property':
      case 'unexpected-item':
        return surplus(error);
      case 'not-allowed':
        return [falseSchema(error)];
      case 'none-matched':
        return [...toAjvErrors(error.causes ?? []), reshaped(error)];
      case 'invalid-name': {
        const instancePath = parentOf(error.instanceLocation);
        const propertyName = String(error.actual);
        const causes = toAjvErrors(error.causes ?? []).map((cause) => ({ ...cause, instancePath, propertyName }));
        return [...causes, reshaped(error, instancePath)];
      }
      default:
        return [reshaped(error)];
    }
  });
}
