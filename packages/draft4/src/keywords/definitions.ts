import { defineKeyword } from '@polyschema/core/lean';

export const definitions = defineKeyword({ name: 'definitions', subschemas: { layout: 'map', target: 'none' } });
