import { defineKeyword } from '@polyschema/core';

export const defs = defineKeyword({ name: '$defs', subschemas: { layout: 'map', target: 'none' } });
