// The errors of a request that the engine has refused. The engine reports the branch that was meant, in the order of
// the schema; clients of a Fastify server expect Ajv's choice of errors, which the stand-in gives.
import type { AnyValidateFunction, Options } from '@polyschema/ajv';
import type { ValidationIssue, Validator } from '@polyschema/core';
import { type AjvError, toAjvErrors } from '../ajv/errors';

export type Explain = (errors: readonly ValidationIssue[], data: unknown) => AjvError[];

/** Ajv changes data while it checks. The parts of a multipart body are cyclic. */
function copyOf(value: object, copies: Map<object, object>): object {
  const isArray = Array.isArray(value);
  if (!isArray && Object.prototype.toString.call(value) !== '[object Object]') return value;
  const known = copies.get(value);
  if (known) return known;
  const copy = (isArray ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const [key, part] of Object.entries(copy))
    if (typeof part === 'object' && part) copy[key] = copyOf(part, copies);
  return copy;
}

/** An assertion that is reached through members and items alone. */
const PLAIN_ASSERTION =
  /^(?:\/properties\/[\w.-]+|\/items)*\/(?:type|enum|const|required|pattern|format|multipleOf|(?:m|exclusiveM)(?:in|ax)imum|m(?:in|ax)(?:Length|Items))$/;

function isPlain(error: ValidationIssue, { schemaOf }: Validator): boolean {
  if (!PLAIN_ASSERTION.test(error.keywordLocation)) return false;
  if (error.keyword !== 'type') return true;
  // Ajv checks a type first only if it could coerce to it, and spells a list in its own way.
  return schemaOf(error)?.type === error.expected && /^(?:string|number|integer|boolean)$/.test(`${error.expected}`);
}

/** Most requests that fail have one plain fault. Ajv can then report only that, in words that do not depend on the data. */
function explainingPlainFault(validator: Validator): (error: ValidationIssue) => AjvError[] | undefined {
  const known = new Map<string, AjvError>();
  return (error) => {
    const key = error.keyword === 'required' ? `${error.keywordLocation} ${error.expected}` : error.keywordLocation;
    if (!known.has(key) && isPlain(error, validator)) known.set(key, toAjvErrors([error])[0] as AjvError);
    const model = known.get(key);
    if (!model) return undefined;
    const { schemaPath, keyword, params, message } = model;
    return [{ instancePath: error.instanceLocation, schemaPath, keyword, params: { ...params }, message }];
  };
}

/** It needs the engine's second error too, if there is one. Nothing is compiled until a request needs it. */
export function explainingAsAjv(validator: Validator, compile: () => AnyValidateFunction, options: Options): Explain {
  let validate: AnyValidateFunction | null | undefined;
  const { allErrors, coerceTypes, verbose, messages = true, jsPropertySyntax } = options;
  const hasUsualErrors = coerceTypes && messages && !verbose && !jsPropertySyntax;
  const explainPlainFault = explainingPlainFault(validator);
  return (errors, data) => {
    const plain = hasUsualErrors && errors.length === 1 && explainPlainFault(errors[0] as ValidationIssue);
    if (plain) return plain;
    try {
      if (validate === undefined) {
        validate = null;
        validate = compile();
      }
      // It passes what only the engine's stricter coercion refuses.
      if (
        validate &&
        !('$async' in validate) &&
        !validate(typeof data === 'object' && data ? copyOf(data, new Map()) : data)
      )
        return validate.errors as AjvError[];
    } catch {
      // A schema that Ajv would refuse, or data too deep for it, still has the engine's errors.
    }
    return toAjvErrors(allErrors ? errors : errors.slice(0, 1));
  };
}
