import { defineKeyword } from '@polyschema/core/lean';

export const descriptive = ['example', 'externalDocs', 'xml'].map((name) => defineKeyword({ name, annotation: true }));
