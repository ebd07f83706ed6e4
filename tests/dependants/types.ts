import Ajv, { type DefinedError, type ErrorObject, type JSONSchemaType, type Options, ValidationError } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import type { AnyValidateFunction } from 'ajv/dist/core.js';
import formats from 'ajv-formats';

const options: Options = { allErrors: true, coerceTypes: 'array' };
const ajv = new Ajv(options);
formats.default(new Ajv2020(), ['date']);
ajv.addKeyword({ keyword: 'above', type: 'number', validate: (limit: number, data: number) => data > limit });

const schema: JSONSchemaType<{ id: number }> = { type: 'object', properties: { id: { type: 'number' } } };
const validate = ajv.compile(schema);
const data: unknown = {};
export const id: number = validate(data) ? data.id : 0;
// @ts-expect-error
export const wrong: string = validate(data) ? data.id : '';
export const errors: ErrorObject[] = validate.errors ?? [];
export const missing = (errors as DefinedError[]).map(
  (error) => error.keyword === 'required' && error.params.missingProperty.length,
);
export const later: Promise<string> = ajv.compile<string>({ $async: true, type: 'string' })('a');
export const known: AnyValidateFunction | undefined = ajv.getSchema('a');
export const thrown: Error = new ValidationError(errors);
// @ts-expect-error
new Ajv({ coerceTypes: 'object' });
