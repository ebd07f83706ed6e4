import type { Keyword } from '../schema/keyword';
import type { Document, SchemaNode } from '../schema/node';
import type { Step } from '../schema/steps';
import { blameKeyword, type SchemaError } from '../values/exceptions';
import { type JsonObject, listOf } from '../values/json';
import type { KeywordCall } from '../values/keyword-call';
import { Plan } from './plan';
import { KeywordContext } from './plan-context';
import { type ImpliedStep, type PlannedStep, placeStep } from './planned-steps';
import type { Planner, Scope } from './planner';

/** The plan of a subschema of a document, in one dynamic scope. */
export class SchemaPlan extends Plan {
  declare readonly store: Planner;
  declare readonly origin: SchemaNode;
  /** Whether all that it can reach is known to work. */
  isLinked = false;
  /** Set where references lead back here without consuming data. */
  loop: SchemaError | undefined = undefined;

  constructor(
    planner: Planner,
    node: SchemaNode,
    readonly scope: Scope,
    cost: number,
  ) {
    super(planner, node, planSchema, cost);
  }

  /** The plan of one of its subschemas. */
  planOf(child: SchemaNode): SchemaPlan {
    return this.store.planOf(child, this.scope);
  }
}

/** Asks each keyword of the schema what it means. */
function planSchema(plan: SchemaPlan): PlannedStep[] {
  const { origin, loop } = plan;
  if (!origin.schema) return [placeStep(plan, { kind: 'never' }, undefined)];
  if (loop) return [placeStep(plan, { kind: 'loop', problem: loop }, undefined)];
  const steps: PlannedStep[] = [];
  const context = new KeywordContext(plan);
  for (const { keyword, value, isInForce } of origin.keywords) {
    if (!isInForce) continue;
    const { name } = keyword;
    context.keyword = keyword;
    try {
      for (const step of stepsOfKeyword(plan, keyword, value, context))
        steps.push(placeStep(plan, step, Object.hasOwn(step, 'keyword') ? (step as Step).keyword : name));
    } catch (cause) {
      throw blameKeyword(name, origin.place(name), cause);
    }
  }
  return steps;
}

function stepsOfKeyword(plan: SchemaPlan, keyword: Keyword, value: unknown, context: KeywordContext) {
  const { onlyFor } = keyword;
  const steps = [...listOf(keyword.plan?.(value, context) || undefined)] as (Step<Plan> | ImpliedStep)[];
  if (keyword.expand)
    steps.push({ kind: 'all', schemas: context.childrenOf(keyword.name, true).map((child) => plan.planOf(child)) });
  if (keyword.transform) steps.push({ kind: 'transform', ...keywordCall(plan, keyword, value) });
  if (keyword.validate && keyword.validatesWhen?.(value, context) !== false) {
    const schemas = context.namedSubschemas((child) => JSON.stringify(child.path.slice(1)));
    for (const [key, inline] of Object.entries(keyword.inlineSubschemas?.(value, context) ?? {}))
      schemas.set(JSON.stringify([key]), inline as Plan);
    steps.push({ kind: 'call', ...keywordCall(plan, keyword, value, schemas) });
  }
  if (onlyFor && value === true && (context.options.mode ?? onlyFor) !== onlyFor) steps.push({ kind: 'mark', onlyFor });
  return steps;
}

export function keywordCall(
  { origin, store }: Plan,
  definition: Keyword,
  value: unknown,
  schemas: ReadonlyMap<string, Plan> = new Map(),
): KeywordCall<Plan> {
  const { name } = definition;
  const blame = (cause: unknown) => blameKeyword(name, origin.place(name), cause);
  return { definition, holder: origin.schema as JsonObject, value, schemas, blame, regex: store.settings.regex };
}

/** Whether a plan is that of a subschema in a document. One of an emitted module is not. */
export function isSchemaPlan(plan: Plan): plan is SchemaPlan {
  return Object.hasOwn(plan, 'scope');
}

/** Whether a test holds for some document that a linked plan may reach. Undefined if its documents are not known. */
export function someDocumentOf(root: Plan, test: (document: Document) => boolean): boolean | undefined {
  if (!isSchemaPlan(root)) return undefined;
  const { documents, shared } = root.store;
  return [...documents, ...(shared?.documents ?? [])].some(test);
}
