export * from '@polyschema/node';
