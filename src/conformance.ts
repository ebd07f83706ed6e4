export * from '@polyschema/test-suite';
