// The errors of a request that the engine has refused. The engine reports the branch that was meant, in the order of
// the schema; clients of a Fastify server expect Ajv's choice of errors, which the stand-in gives.
import type { AnyValidateFunction } from '@polyschema/ajv';
import type { ValidationIssue } from '@polyschema/core';
import { setMember } from '@polyschema/core/toolkit';
import { type AjvError, toAjvErrors } from '../ajv/errors';

export type Explain = (errors: readonly ValidationIssue[], data: unknown) => AjvError[];

/** Ajv changes data while it checks. The parts of a multipart body are cyclic. */
function copyOf(value: unknown, copies: Map<object, object>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const isArray = Array.isArray(value);
  if (!isArray && Object.prototype.toString.call(value) !== '[object Object]') return value;
  let copy = copies.get(value) as Record<string, unknown> | undefined;
  if (copy) return copy;
  copy = (isArray ? [] : {}) as Record<string, unknown>;
  copies.set(value, copy);
  if (isArray) for (const item of value) (copy as unknown as unknown[]).push(copyOf(item, copies));
  else for (const name of Object.keys(value)) setMember(copy, name, copyOf(value[name as never], copies));
  return copy;
}

/** Nothing is compiled until a request fails. */
export function explainingAsAjv(compile: () => AnyValidateFunction): Explain {
  let validate: AnyValidateFunction | null | undefined;
  return (errors, data) => {
    try {
      if (validate === undefined) {
        validate = null;
        validate = compile();
      }
      // It passes what only the engine's stricter coercion refuses.
      if (validate && !('$async' in validate) && !validate(copyOf(data, new Map())))
        return validate.errors as AjvError[];
    } catch {
      // A schema that Ajv would refuse, or data too deep for it, still has the engine's errors.
    }
    return toAjvErrors(errors);
  };
}
