import type { Plan } from '../../kernel/plan/plan';
import { isSchemaPlan } from '../../kernel/plan/schema-plan';
import { remember } from '../../kernel/plan/store';
import type { Dialect } from '../../kernel/schema/dialect';
import type { AnnotationRule } from '../../kernel/schema/keyword';
import type { SchemaNode } from '../../kernel/schema/node';
import { isObject, maskOf, type TypeMask } from '../../kernel/values/json';
import { pointerStep, valueAt } from '../../kernel/values/pointer';
import { encodeFragment } from '../../kernel/values/uri';

export interface PlannedAnnotation {
  readonly keyword: string;
  readonly value: unknown;
  /** The absolute location of the keyword that it comes from. */
  readonly location: string;
  readonly on: TypeMask;
  readonly rule: AnnotationRule | undefined;
  /** The rule of the keyword that `rule.exampleFor` names. */
  readonly exampleRule: AnnotationRule | undefined;
}

export function plannedAnnotationsOf({ plain }: Plan): readonly PlannedAnnotation[] {
  return isSchemaPlan(plain) ? remember('annotations', [plain], () => planAnnotations(plain.origin)) : [];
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
