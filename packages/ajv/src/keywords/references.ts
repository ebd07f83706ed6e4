import { NEEDS_WALK, type Node } from '../compile/node';
import type { Built, BuiltIn } from '../compile/rules';
import type { Scope, Site } from '../compile/site';
import { MissingRefError } from '../exceptions';
import { type Located, Unit } from '../schemas/unit';
import { resolveId } from '../schemas/uri';
import type { AnySchemaObject, Loose } from '../types';
import type { Evaluated } from '../walk/evaluated';
import type { Pending, Place, Run } from '../walk/run';

const REFERRING = new Set(['$ref', '$recursiveRef', '$recursiveAnchor', '$dynamicRef', '$dynamicAnchor']);

/** Keywords whose values do not count towards a numeric `inlineRefs`. */
const SIMPLE =
  /^(?:type|format|pattern|required|enum|const|uniqueItems|multipleOf|(?:max|min)(?:Length|Properties|Items|imum))$/;

function hasReference(value: Loose): boolean {
  if (typeof value !== 'object' || value === null) return false;
  for (const key in value) if (REFERRING.has(key) || hasReference(value[key])) return true;
  return false;
}

function countKeywords(schema: Loose): number {
  let count = 0;
  for (const key in schema) {
    count++;
    if (SIMPLE.test(key) || typeof schema[key] !== 'object') continue;
    for (const part of [schema[key]].flat()) count += typeof part === 'object' ? countKeywords(part) : 0;
  }
  return count;
}

/** Whether Ajv writes the target in the place of the reference. That shows in `schemaPath`, and in a branch's errors. */
export function isInlined({ schema }: Located, { opts: { inlineRefs } }: Scope): boolean {
  if (typeof schema === 'boolean') return true;
  if (!inlineRefs || hasReference(schema)) return false;
  return inlineRefs === true || countKeywords(schema) <= inlineRefs;
}

/** What a reference leads to. Where a pointer leads to a mere reference, that one is followed too. */
export function locate({ compiler, opts, baseId, schemaEnv }: Scope, reference: string): Located | undefined {
  let uri = resolveId(opts.uriResolver, baseId, reference);
  let target = compiler.store.find(uri, schemaEnv.root);
  const seen = new Set<unknown>();
  while (target && uri.includes('#/') && !seen.has(target.schema)) {
    const { $ref } = target.schema as AnySchemaObject;
    if (typeof $ref !== 'string' || compiler.hasRules(target.schema, '$ref')) break;
    // Ajv does not follow one to an anchor.
    if (/^#[^/]/.test($ref)) break;
    seen.add(target.schema);
    uri = resolveId(opts.uriResolver, target.baseId, $ref);
    const next = compiler.store.find(uri, target.root);
    if (!next) break;
    target = next;
  }
  return target;
}

/** A unit has a first error of its own, and its own view of a value that it coerces. */
function call(node: Node, place: Place, run: Run, evaluated: Evaluated | undefined): Pending {
  const { start } = run;
  const { value, parent, key, up, refusals } = place;
  run.start = run.errors.length;
  const pending = node.apply({ value, parent, key, up, propertyName: undefined, refusals }, run, evaluated);
  if (pending) return pending.then(() => leave(run, start));
  leave(run, start);
}

function leave(run: Run, start: number): void {
  run.start = start;
  run.isHalted = false;
}

function nodeToCall({ scope, node }: Site, unit: Unit): Node {
  if (unit.$async && !scope.schemaEnv.$async) throw new Error('async schema referenced by sync schema');
  const target = scope.compiler.nodeOf(unit);
  scope.compiler.link(node, target);
  return target;
}

function inline(site: Site, { schema, baseId }: Located): Node {
  const { compiler, allErrors, compositeRule, createErrors, schemaEnv } = site.scope;
  const known = (typeof schema === 'object' && compiler.inlined.get(schema)) || new Map<string, Node>();
  const circumstances = `${[allErrors, compositeRule, createErrors, schemaEnv.root.meta, schemaEnv.$async]} ${site.value}`;
  let node = known.get(circumstances);
  if (node) {
    compiler.link(site.node, node);
    node.isShared = true;
    return node;
  }
  node = site.subschema({ schema, baseId, errSchemaPath: site.value, dataTypes: [] });
  // A user's keyword may depend on more of the circumstances, and `strictRequired` on the names that each use defines.
  const isReusable = typeof schema === 'object' && !(node.flags & NEEDS_WALK) && !site.opts.strictRequired;
  if (isReusable) compiler.inlined.set(schema, known.set(circumstances, node));
  return node;
}

export const ref: BuiltIn = {
  keyword: '$ref',
  schemaType: 'string',
  build(site) {
    const { scope, value } = site;
    const { root } = scope.schemaEnv;
    const target = (value === '#' || value === '#/') && scope.baseId === root.baseId ? root : locate(scope, value);
    if (!target) throw new MissingRefError(scope.opts.uriResolver, scope.baseId, value);
    const isCalled = !isInlined(target, scope);
    const node = isCalled ? nodeToCall(site, Unit.of(target)) : inline(site, target);
    return {
      check: (place, run, evaluated) =>
        isCalled ? call(node, place, run, evaluated) : node.apply(place, run, evaluated),
      translation: (translate) => ({ allOf: [translate(node)] }),
    };
  },
};

/** It leads where `$ref` would, unless that is a dynamic anchor and an outer resource has one of its name. */
function buildDynamicReference(site: Site): Built {
  const { scope, keyword, value } = site;
  if (value[0] !== '#') throw new Error(`"${keyword}" only supports hash fragment reference`);
  const name = value.slice(1);
  const target = locate(scope, value);
  const fallback = nodeToCall(site, target ? Unit.of(target) : scope.schemaEnv);
  const { $dynamicAnchor, $recursiveAnchor } = (target?.schema ?? {}) as AnySchemaObject;
  const isDynamic = !target || (name === '' ? $recursiveAnchor === true : $dynamicAnchor === name);
  return {
    check: (place, run, evaluated) =>
      call((isDynamic && run.dynamicAnchors[name]?.node) || fallback, place, run, evaluated),
  };
}

export const dynamicKeywords: BuiltIn[] = [
  { keyword: '$dynamicAnchor', schemaType: 'string' },
  { keyword: '$dynamicRef', schemaType: 'string', build: buildDynamicReference },
  { keyword: '$recursiveAnchor', schemaType: 'boolean' },
  { keyword: '$recursiveRef', schemaType: 'string', build: buildDynamicReference },
];
