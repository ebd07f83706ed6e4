export * from '@polyschema/tools';
