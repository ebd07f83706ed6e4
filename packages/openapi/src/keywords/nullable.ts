import { defineKeyword, pickKeywords, type TypeName } from '@polyschema/core';
import { draft4Vocabulary } from '@polyschema/draft4';

const [plainType] = pickKeywords(draft4Vocabulary, ['type']);

/** As OpenAPI 3.0.3 has it: it widens the `type` beside it, and any other keyword may still reject null. */
export const nullable = defineKeyword({ name: 'nullable', valueType: 'boolean' });

export const type = defineKeyword({
  ...plainType,
  name: 'type',
  plan(value: TypeName | TypeName[], context) {
    const types = new Set([value].flat());
    if (context.sibling('nullable') === true) types.add('null');
    return { kind: 'type', types: [...types] };
  },
});
