import type { PlanContext, Step, TypeName } from '@polyschema/core';
import { defineKeyword, isObject } from '@polyschema/core/lean';

const TYPE_NAMES: readonly TypeName[] = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];

const isName = (entry: unknown) => entry === 'any' || TYPE_NAMES.includes(entry as TypeName);

function checkUnion(value: unknown): string | undefined {
  const isUnion = Array.isArray(value) && Array.from(value).every((entry) => isName(entry) || isObject(entry));
  if (isUnion || isName(value)) return undefined;
  return `must be one of ${TYPE_NAMES.join(', ')}, any, or an array of these and of schemas`;
}

function schemasInUnion(value: unknown): number[][] {
  return Array.isArray(value) ? value.flatMap((entry, index) => (isObject(entry) ? [[index]] : [])) : [];
}

/** The step that passes a value of any of the named types, or that passes any of the listed schemas. */
function planUnion(value: unknown, context: PlanContext): Step {
  const names = [value].flat().filter(isName);
  const named: Step = {
    kind: 'type',
    types: names.includes('any') ? TYPE_NAMES : (names as TypeName[]),
    integersAsWritten: true,
  };
  const schemas = context.subschemas();
  if (schemas.length === 0) return named;
  return { kind: 'any', schemas: names.length > 0 ? [context.inline(named), ...schemas] : schemas };
}

export const type = defineKeyword({
  name: 'type',
  checkValue: checkUnion,
  subschemas: { layout: schemasInUnion, target: 'self' },
  plan: (value, context) => (value === 'any' ? undefined : planUnion(value, context)),
});

export const disallow = defineKeyword({
  name: 'disallow',
  checkValue: checkUnion,
  subschemas: { layout: schemasInUnion, target: 'negation' },
  plan: (value, context) => ({ kind: 'not', schema: context.inline(planUnion(value, context)) }),
});
