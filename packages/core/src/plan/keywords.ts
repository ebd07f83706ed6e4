import type { AnnotationRule, Keyword } from '../dialect/keyword';
import { blameKeyword } from '../exceptions';
import { valueAt } from '../json/pointer';
import { isObject, type JsonObject, maskOf } from '../json/types';
import type { SchemaNode } from '../registry/node';
import { KeywordContext } from './context';

import { placeStep } from './place-step';
import { type BareStep, type Plan, type PlannedAnnotation, type PlannedStep, Site } from './plan';

/** Asks each keyword of a schema what it means. */
export function planSteps(plan: Plan): PlannedStep[] {
  const { node } = plan;
  const { schema, hiddenBy, dialect } = node;
  if (!isObject(schema)) return schema ? [] : [placeStep({ kind: 'never' }, new Site(node, undefined))];
  const problem = plan.planner.loops.get(node);
  if (problem) return [placeStep({ kind: 'broken', problem }, new Site(node, undefined))];
  const steps: PlannedStep[] = [];
  const context = new KeywordContext(plan);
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
  const add = (step: BareStep) =>
    steps.push(placeStep(step, new Site(node, Object.hasOwn(step, 'keyword') ? step.keyword : name)));
  const planned = keyword.plan?.(schema[name], context) as BareStep | BareStep[] | undefined;
  if (Array.isArray(planned)) planned.forEach(add);
  else if (planned) add(planned);
  if (keyword.expand) add({ kind: 'all', schemas: [context.expansion()] });
  if (keyword.validate) {
    const subschemas = context.namedSubschemas((child) => JSON.stringify(child.path.slice(1)));
    const blame = (cause: unknown) => blameKeyword(name, node.place(name), cause);
    add({ kind: 'call', call: { keyword, schema, subschemas, blame } });
  }
  const { onlyFor } = keyword;
  if (onlyFor && schema[name] === true && (context.options.mode ?? onlyFor) !== onlyFor)
    add({ kind: 'marked', onlyFor });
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
