import { defineKeyword } from '@polyschema/core/lean';

export const defs = defineKeyword({ name: '$defs', subschemas: { layout: 'map', target: 'none' } });
