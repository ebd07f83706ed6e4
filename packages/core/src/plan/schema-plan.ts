import { blameKeyword, type SchemaError } from '../base/exceptions';
import { isObject, type JsonObject, maskOf } from '../base/json';
import { pointerStep, valueAt } from '../base/pointer';
import { encodeFragment } from '../base/uri';
import type { Dialect } from '../schema/dialect';
import type { AnnotationRule, Keyword } from '../schema/keyword';
import type { SchemaNode } from '../schema/node';
import type { CallStep } from '../steps/kinds/call';
import type { Step } from '../steps/table';
import { Plan, type PlannedAnnotation, type PlannedStep, placeStep } from './plan';
import { KeywordContext } from './plan-context';
import type { Planner } from './planner';
import type { Scope } from './scope';

/** The plan of a subschema of a document, in one dynamic scope. */
export class SchemaPlan extends Plan {
  /** Whether all that it can reach is known to work. */
  isLinked = false;
  /** Set where references lead back here without consuming data. */
  loop: SchemaError | undefined = undefined;
  private knownAnnotations: PlannedAnnotation[] | undefined = undefined;

  constructor(
    readonly planner: Planner,
    readonly node: SchemaNode,
    readonly scope: Scope,
    cost: number,
  ) {
    super(planner.store, node, cost);
  }

  override get annotations(): readonly PlannedAnnotation[] {
    this.knownAnnotations ??= planAnnotations(this.node);
    return this.knownAnnotations;
  }

  /** Asks each keyword of the schema what it means. */
  protected planSteps(): PlannedStep[] {
    const { node, loop } = this;
    const { schema, hiddenBy, dialect } = node;
    if (!isObject(schema)) return schema ? [] : [placeStep(this, { kind: 'never' }, undefined)];
    if (loop) return [placeStep(this, { kind: 'loop', problem: loop }, undefined)];
    const steps: PlannedStep[] = [];
    const context = new KeywordContext(this);
    for (const name of hiddenBy ? [hiddenBy.name] : Object.keys(schema)) {
      const keyword = dialect.keywords.get(name);
      if (keyword === undefined || schema[name] === undefined) continue;
      if (keyword.subschemas?.when?.(schema) === false) continue;
      context.keyword = keyword;
      try {
        this.addSteps(steps, keyword, schema, context);
      } catch (cause) {
        throw blameKeyword(name, node.place(name), cause);
      }
    }
    return steps;
  }

  private addSteps(steps: PlannedStep[], keyword: Keyword, schema: JsonObject, context: KeywordContext): void {
    const { name, onlyFor } = keyword;
    const planned = keyword.plan?.(schema[name], context) as Step<Plan> | Step<Plan>[] | undefined;
    for (const step of Array.isArray(planned) ? planned : planned ? [planned] : [])
      steps.push(placeStep(this, step, Object.hasOwn(step, 'keyword') ? step.keyword : name));
    if (keyword.expand) steps.push(placeStep(this, { kind: 'all', schemas: [context.expansion()] }, name));
    if (keyword.transform) steps.push(placeStep(this, { ...callStep(this, keyword), kind: 'transform' }, name));
    if (keyword.validate && keyword.validatesWhen?.(schema[name], context) !== false) {
      const schemas = context.namedSubschemas((child) => JSON.stringify(child.path.slice(1)));
      for (const [key, plan] of Object.entries(keyword.inlineSubschemas?.(schema[name], context) ?? {}))
        schemas.set(JSON.stringify([key]), plan as Plan);
      steps.push(placeStep(this, callStep(this, keyword, schemas), name));
    }
    if (onlyFor && schema[name] === true && (context.options.mode ?? onlyFor) !== onlyFor)
      steps.push(placeStep(this, { kind: 'mark', onlyFor }, name));
  }
}

export function callStep(
  { origin, store }: Plan,
  keyword: Keyword,
  schemas: ReadonlyMap<string, Plan> = new Map(),
): CallStep<Plan> {
  const { name } = keyword;
  const blame = (cause: unknown) => blameKeyword(name, origin.place(name), cause);
  return {
    kind: 'call',
    definition: keyword,
    holder: origin.schema as JsonObject,
    schemas,
    blame,
    regex: store.settings.regex,
  };
}

/** The keywords of a schema that annotate, which unknown ones do. */
function planAnnotations(node: SchemaNode): PlannedAnnotation[] {
  const { schema, hiddenBy, dialect } = node;
  if (!isObject(schema)) return [];
  const annotations: PlannedAnnotation[] = [];
  for (const name of hiddenBy ? [hiddenBy.name] : Object.keys(schema)) {
    const keyword = dialect.keywords.get(name);
    const value = schema[name];
    if (value === undefined || name === '$schema' || (keyword && !keyword.annotation)) continue;
    const rule = annotationRule(dialect, name);
    if (rule?.when?.(schema) === false) continue;
    const location = node.location + encodeFragment(pointerStep(name));
    const exampleRule = rule?.exampleFor === undefined ? undefined : annotationRule(dialect, rule.exampleFor);
    annotations.push({ keyword: name, value, location, on: maskOf(keyword?.appliesTo), rule, exampleRule });
  }
  return annotations;
}

function annotationRule(dialect: Dialect, name: string): AnnotationRule | undefined {
  const own = dialect.keywords.get(name)?.annotation;
  const rule = typeof own === 'object' ? own : (valueAt(dialect.annotations, [name]) as AnnotationRule | undefined);
  return rule && { merge: undefined, when: undefined, exampleFor: undefined, ...rule };
}
