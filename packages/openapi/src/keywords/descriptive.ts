import { defineKeyword } from '@polyschema/core';

export const descriptive = ['example', 'externalDocs', 'xml'].map((name) => defineKeyword({ name, annotation: true }));
