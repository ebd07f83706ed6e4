// For a dialect's `afterRead`. The engine itself does not call it, so only such a dialect ships it.
//
// A selector lets the data choose among schemas that may lie anywhere, and that often apply the selecting schema in turn.

import type { Plan } from '../kernel/plan/plan';
import { withSubschemas } from '../kernel/plan/planned-steps';
import type { SchemaPlan } from '../kernel/plan/schema-plan';
import type { Scan } from '../kernel/schema/dialect';
import type { Keyword, PlanContext } from '../kernel/schema/keyword';
import { type Reference, Resource, type SchemaDocument, SchemaNode, type Subschema } from '../kernel/schema/node';
import type { Registry } from '../kernel/schema/registry';
import { resolveReference } from '../kernel/schema/resolve';
import type { PlannedSchema, Step } from '../kernel/schema/steps';
import { SchemaError } from '../kernel/values/exceptions';
import { listOf } from '../kernel/values/json';
import { encodeFragment, resolveUri, splitFragment } from '../kernel/values/uri';
import { type Candidates, type SelectionPlan, type SelectorTraits, within } from './reentry';

/** What a selector may ask while it looks for its candidates. */
export interface Lookup {
  documents(): SchemaDocument[];
  /** What a reference leads to, if anything. A document that the engine's `loader` could fetch is asked for. */
  find(reference: string, from: Subschema): Subschema | undefined;
  /** The same, but the selecting schema does not compile if that is nothing. */
  expect(reference: string, from: Subschema): Subschema | undefined;
}

export interface SelectionContext {
  readonly context: PlanContext;
  /** The steps that the replaced keyword would have had. */
  readonly usual: PlannedSchema;
  planOf(candidate: Subschema): PlannedSchema;
}

export interface Selection {
  readonly candidates: Iterable<Subschema>;
  /** The schemas that extend the selecting one, and that a candidate is or extends. */
  readonly heirs: Iterable<Subschema>;
  plan(context: SelectionContext): readonly Step[];
  /** The same for the candidates that are or extend an heir. Data that selects none of those goes to `rest`. */
  planFor(heir: Subschema, rest: PlannedSchema, context: SelectionContext): readonly Step[];
}

export interface Selector extends SelectorTraits {
  /** The keyword whose steps the selection replaces. */
  readonly replaces: string;
  /** Undefined if there is nothing to select from. */
  select(lookup: Lookup): Selection | undefined;
}

interface Outcome {
  readonly selection: Selection | undefined;
  readonly referenceTo: ReadonlyMap<Subschema, Reference>;
  readonly references: readonly Reference[];
  /** The number of resources that were known, if a document was missing. With more, the outcome may differ. */
  readonly validFor: number | undefined;
}

function resourcesIn(registry: Registry | undefined): Resource[] {
  return registry ? [...registry.resources.values(), ...resourcesIn(registry.parent)] : [];
}

const planIn = (context: PlanContext) => (context as unknown as { plan: SchemaPlan }).plan;

/** An heir that is applied directly may be selected from within itself. It is linked, and so marked, before it is planned. */
function markAsHeir(heir: SchemaNode): void {
  if (Object.hasOwn(heir, 'isHeir')) return;
  Object.assign(heir, { isHeir: true });
  for (const [index, use] of heir.keywords.entries()) {
    const { keyword } = use;
    if (!keyword.refers && keyword.subschemas?.target !== 'self') continue;
    const extendsOthers = (step: Step) =>
      (step.kind === 'all' || step.kind === 'reference') && !Object.hasOwn(step, 'keyword');
    // The context finds a reference by the keyword that was scanned.
    const plan: Keyword['plan'] = (value, context) =>
      listOf(keyword.plan?.(value, Object.assign(context, { keyword })) || undefined).map((step) =>
        extendsOthers(step) ? withSubschemas(step, within(planIn(context))) : step,
      );
    heir.keywords[index] = { ...use, keyword: { ...keyword, plan } };
  }
}

function outcomeOf(selector: Selector, holder: SchemaNode, keyword: Keyword, registry: Registry): Outcome {
  const unresolved: Reference[] = [];
  let lacksDocument = false;
  const finder = (isExpected: boolean) => (reference: string, from: Subschema) => {
    try {
      return resolveReference(registry, reference, from as SchemaNode);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      lacksDocument ||= error.missing !== undefined;
      const [address] = splitFragment(reference);
      if (isExpected || (error.missing && registry.catalog.settings.loader))
        unresolved.push({ keyword, text: resolveUri(address, from.baseUri) + reference.slice(address.length) });
      return undefined;
    }
  };
  const documents = () => [...new Set(resourcesIn(registry).map(({ document }) => document))];
  const selection = selector.select({ documents, find: finder(false), expect: finder(true) });
  const referenceTo = new Map<Subschema, Reference>();
  for (const node of selection?.candidates ?? []) {
    if (node.parent !== holder || !(node as SchemaNode).isSelected)
      referenceTo.set(node, { keyword, text: `${node.document.uri}#${encodeFragment(node.pointer)}` });
  }
  for (const heir of selection?.heirs ?? []) markAsHeir(heir as SchemaNode);
  const validFor = lacksDocument ? resourcesIn(registry).length : undefined;
  return { selection, referenceTo, references: [...unresolved, ...referenceTo.values()], validFor };
}

/** Gives a schema a selector. Its candidates are looked for when the schema is first linked. */
export function addSelector(subschema: Subschema, scan: Scan, selector: Selector): void {
  const [holder, registry] = [subschema as SchemaNode, scan as Registry];
  const { document, keywords, children } = holder;
  const keyword = holder.dialect.keywords.get(selector.keyword) as Keyword;
  let outcome: Outcome | undefined;
  function currentOutcome(): Outcome {
    if (!outcome || (outcome.validFor !== undefined && outcome.validFor !== resourcesIn(registry).length))
      outcome = outcomeOf(selector, holder, keyword, registry);
    return outcome;
  }

  // Linking, loading and the search for secrets find the candidates as the references of a subschema. Those are absolute.
  const base = Object.assign(new Resource('', holder.resource.active, document), { root: document.root });
  const node = new SchemaNode(true, base, holder, [], keyword, 'self');
  const candidates: Candidates = Object.assign(node, { isExpansion: true, needsLink: true, selector });
  Object.defineProperty(candidates, 'references', { get: () => currentOutcome().references });
  children.push(candidates);
  for (const child of children) child.isSelected = child === candidates || child.path[0] === selector.replaces;

  const index = keywords.findIndex((use) => use.keyword.name === selector.replaces);
  const [use] = keywords.splice(index, 1) as [(typeof keywords)[number]];
  function planSelection(value: unknown, context: PlanContext): Step {
    const plan = planIn(context);
    const { selection, referenceTo } = outcome ?? currentOutcome();
    const asSelected = within(plan, selector);
    function planOf(candidate: Subschema): Plan {
      const reference = referenceTo.get(candidate);
      return asSelected(
        reference ? plan.store.follow(plan.planOf(candidates), reference) : plan.planOf(candidate as SchemaNode),
      );
    }
    const usual = asSelected(context.inline(use.keyword.plan?.(value, context) ?? []) as Plan);
    if (!selection) return { kind: 'all', keyword: selector.keyword, schemas: [usual] };
    const planned = (steps: readonly Step[], forHeir: SelectionPlan['forHeir']) =>
      Object.assign(context.inline(steps), { forHeir });
    const whole = planned(selection.plan({ context, usual, planOf }), (heir, rest) => {
      const shared = planned([{ kind: 'all', schemas: [rest] }], undefined);
      return context.inline(selection.planFor(heir, shared, { context, usual, planOf })) as Plan;
    });
    return { kind: 'all', keyword: selector.keyword, schemas: [whole] };
  }
  // Of two errors that say the same the first is kept, and the selection's says more.
  keywords.unshift({ ...use, keyword: { ...use.keyword, plan: planSelection } });
}
