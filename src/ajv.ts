export * from '@polyschema/adapters/ajv';
export * from '@polyschema/ajv';
export { default } from '@polyschema/ajv';
