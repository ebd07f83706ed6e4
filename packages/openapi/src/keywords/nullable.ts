import type { Keyword, PlanContext, Step, TypeName } from '@polyschema/core';
import { defineKeyword, pickKeywords } from '@polyschema/core/lean';
import { draft4Vocabulary } from '@polyschema/draft4/lean';

declare module '@polyschema/core' {
  interface EngineOptions {
    /** Null passes every schema that has OpenAPI 3.0's `nullable: true` or Swagger's `x-nullable: true`. */
    looseNullable?: boolean;
  }
}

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

/** A discriminator speaks of the choice beside it, so it must go wherever that goes. */
function discriminatorSteps(context: PlanContext): readonly Step[] {
  const value = context.sibling('discriminator');
  const { dialect, hiddenBy } = context.inspect().root;
  if (value === undefined || hiddenBy) return [];
  return [dialect.keywords.get('discriminator')?.plan?.(value, context) ?? []].flat();
}

function orNull(step: Step, context: PlanContext): Step {
  if (step.kind === 'type') return { ...step, types: [...new Set([...step.types, 'null' as const])] };
  if (step.kind === 'values') return step.values.includes(null) ? step : { ...step, values: [...step.values, null] };
  const condition = context.inline({ kind: 'type', types: ['null'] });
  return { kind: 'conditional', condition, is: false, schema: context.inline([step, ...discriminatorSteps(context)]) };
}

/** Makes a keyword pass null beside `flag` with `looseNullable`, and say without it that the flag was ignored. */
export function heeding(flag: string, keyword: Keyword): Keyword {
  return defineKeyword({
    ...keyword,
    plan(value, context): Step[] {
      const steps = [keyword.plan?.(value, context) ?? []].flat();
      if (context.sibling(flag) !== true) return steps;
      if (context.options.looseNullable) return steps.map((step) => orNull(step, context));
      const text = `"${flag}" is ignored beside "${keyword.name}", unless the option looseNullable is set`;
      return [...steps, { kind: 'remark', about: 'null', text }];
    },
  });
}

/** Beside `type`, these are all the keywords that can reject null. */
export function heedingKeywords(flag: string): Keyword[] {
  const keywords = pickKeywords(draft4Vocabulary, ['$ref', 'enum', 'allOf', 'anyOf', 'oneOf', 'not']);
  return keywords.map((keyword) => heeding(flag, keyword));
}
