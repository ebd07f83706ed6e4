import { defineKeyword } from '@polyschema/core/lean';

export const readOnly = defineKeyword({ name: 'readOnly', annotation: true, onlyFor: 'read' });
export const writeOnly = defineKeyword({ name: 'writeOnly', annotation: true, onlyFor: 'write' });
