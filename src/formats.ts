export * from '@polyschema/formats';
