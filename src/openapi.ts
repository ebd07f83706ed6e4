export * from '@polyschema/openapi';
