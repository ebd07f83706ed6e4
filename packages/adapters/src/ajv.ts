export { type AjvError, toAjvErrors } from './ajv/errors';
