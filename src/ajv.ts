export * from '@polyschema/adapters/ajv';
