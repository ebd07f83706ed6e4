export * from '@polyschema/languages/de';
