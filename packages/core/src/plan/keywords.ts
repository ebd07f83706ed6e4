import type { AnnotationRule, Keyword } from '../dialect/keyword';
import { blameKeyword } from '../exceptions';
import { valueAt } from '../json/pointer';
import { isObject, type JsonObject, maskOf } from '../json/types';
import type { SchemaNode } from '../registry/node';
import { KeywordContext } from './context';
import { isForOtherMode, waivedMembers } from './mode';
import { type Plan, type PlannedAnnotation, type PlannedStep, Site } from './plan';
import type { Step } from './steps';

/** Asks each keyword of a schema what it means. */
export function planSteps(plan: Plan): PlannedStep[] {
  const { node } = plan;
  const { schema, hiddenBy, dialect } = node;
  if (!isObject(schema)) return schema ? [] : [{ kind: 'never', site: new Site(node, undefined) }];
  const steps: PlannedStep[] = [];
  const context = new KeywordContext(plan, plan.waived && waivedMembers(plan));
  for (const name of hiddenBy ? [hiddenBy.name] : Object.keys(schema)) {
    const keyword = dialect.keywords.get(name);
    if (keyword === undefined || schema[name] === undefined) continue;
    if (keyword.subschemas?.when?.(schema) === false) continue;
    context.keyword = keyword;
    try {
      addSteps(steps, node, keyword, context);
    } catch (cause) {
      throw blameKeyword(name, node.place(name), cause);
    }
  }
  return steps;
}

function addSteps(steps: PlannedStep[], node: SchemaNode, keyword: Keyword, context: KeywordContext): void {
  const { name } = keyword;
  const schema = node.schema as JsonObject;
  const planned = keyword.plan?.(schema[name], context) as Step<Plan> | Step<Plan>[] | undefined;
  if (Array.isArray(planned)) for (const step of planned) steps.push(placed(step, node, name, context.waived));
  else if (planned) steps.push(placed(planned, node, name, context.waived));
  if (keyword.expand) steps.push({ kind: 'all', schemas: [context.expansion()], site: new Site(node, name) });
  if (keyword.validate) {
    const subschemas = context.namedSubschemas((child) => JSON.stringify(child.path.slice(1)));
    const call = {
      keyword,
      schema,
      subschemas,
      blame: (cause: unknown) => blameKeyword(name, node.place(name), cause),
    };
    steps.push({ kind: 'call', on: maskOf(keyword.appliesTo), call, site: new Site(node, name) });
  }
  if (keyword.onlyFor && context.waived && isForOtherMode(keyword, schema[name], context.options)) {
    steps.push({ kind: 'wrongMode', onlyFor: keyword.onlyFor, site: new Site(node, name) });
  }
}

function placed(step: Step<Plan>, node: SchemaNode, name: string, waived: readonly string[] | undefined): PlannedStep {
  // The optional fields are spelt out, so that a polluted prototype cannot supply them.
  const full = { keyword: undefined, when: undefined, exclusive: undefined, site: undefined, ...step };
  const planned = Object.assign(full, { site: new Site(node, full.keyword ?? name) }) as PlannedStep;
  if (planned.kind === 'required' && waived) planned.names = planned.names.filter((member) => !waived.includes(member));
  return planned;
}

/** The keywords of a schema that annotate, which unknown ones do. */
export function planAnnotations(node: SchemaNode): PlannedAnnotation[] {
  const { schema, hiddenBy, dialect } = node;
  if (!isObject(schema)) return [];
  const annotations: PlannedAnnotation[] = [];
  for (const name of hiddenBy ? [hiddenBy.name] : Object.keys(schema)) {
    const keyword = dialect.keywords.get(name);
    const value = schema[name];
    if (value === undefined || name === '$schema' || (keyword && !keyword.annotation)) continue;
    const rule = annotationRule(node, name);
    if (rule?.when?.(schema) === false) continue;
    annotations.push({ site: new Site(node, name), keyword: name, value, on: maskOf(keyword?.appliesTo), rule });
  }
  return annotations;
}

export function annotationRule({ dialect }: SchemaNode, name: string): AnnotationRule | undefined {
  const own = dialect.keywords.get(name)?.annotation;
  const rule = typeof own === 'object' ? own : (valueAt(dialect.annotations, [name]) as AnnotationRule | undefined);
  return rule && { merge: undefined, when: undefined, exampleFor: undefined, ...rule };
}
