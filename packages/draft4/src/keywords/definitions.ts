import { defineKeyword } from '@polyschema/core';

export const definitions = defineKeyword({ name: 'definitions', subschemas: { layout: 'map', target: 'none' } });
