import type { Plan } from '../../kernel/plan/plan';
import type { PreparedStep } from '../../kernel/plan/planned-steps';

/** The same step with other subschemas. Its condition stays. */
export function replaceSubschemas(step: PreparedStep, replace: (schema: Plan) => Plan): PreparedStep {
  const { schema, schemas } = step as { schema?: Plan; schemas?: readonly Plan[] | ReadonlyMap<string, Plan> };
  const replaced =
    schemas instanceof Map
      ? new Map([...schemas].map(([key, inner]) => [key, replace(inner)]))
      : (schemas as readonly Plan[] | undefined)?.map((inner) => replace(inner));
  return { ...step, schema: schema && replace(schema), schemas: replaced } as unknown as PreparedStep;
}
