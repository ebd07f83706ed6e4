import type { Subschema, SubschemaTarget } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';
import { closure } from '../graph/closure';
import { allOfKeyword, hasInForce, namesIn, written } from '../graph/nodes';
import type { Link, Walker } from '../graph/walker';
import { factsOf } from './facts';
import { literal, literalPattern } from './literal';

/** A subschema, and what it is for. */
export interface Part {
  /** `items` is for every item, `member` for any other part of the value, and `rule` for the value itself. */
  readonly role: 'member' | 'items' | 'rule';
  readonly label: string;
  /** Whether the label is the name of a member, and not words of ours. */
  readonly isName: boolean;
  readonly isRequired: boolean;
  readonly node: Subschema;
}

export interface Choice {
  readonly label: string;
  readonly options: readonly Subschema[];
}

/** A schema as a reader thinks of it: with all that it always applies in place, short of references, as one. */
export interface Shape {
  readonly title: string | undefined;
  readonly description: string | undefined;
  /** The values that it lists, or else its types; empty if it does not say. */
  readonly types: readonly string[];
  /** Whether `types` are values. */
  readonly isListed: boolean;
  readonly facts: readonly string[];
  readonly parts: readonly Part[];
  readonly choices: readonly Choice[];
  readonly links: readonly Link[];
}

const CHOICES = new Map([
  ['anyOf', 'any of'],
  ['oneOf', 'one of'],
]);

/** In several words, so that none is taken for a member of that name. */
const ROLES = new Map<string | undefined, string>([
  ['if', 'if it matches'],
  ['then', 'then it must match'],
  ['else', 'or else it must match'],
  ['not', 'it must not match'],
  ['contains', 'some item'],
]);

const CLOSED: Partial<Record<SubschemaTarget, string>> = {
  otherMembers: 'no other members',
  otherItems: 'no other items',
};

const isMerged = ({ isExpansion, path, dialect }: Subschema) => isExpansion || path[0] === allOfKeyword(dialect);

function inForce(node: Subschema, name: string): unknown {
  return hasInForce(node, name) ? written(node, name) : undefined;
}

function valuesOf(node: Subschema): unknown[] | undefined {
  const [only, listed] = [inForce(node, 'const'), inForce(node, 'enum')];
  if (only !== undefined) return [only];
  return Array.isArray(listed) ? listed : undefined;
}

function typesOf(nodes: readonly Subschema[], parts: readonly Part[]): string[] {
  const values = nodes.map(valuesOf).find(Boolean);
  if (values?.length === 0 || nodes.some(({ schema }) => schema === false)) return ['never'];
  if (values) return values.map((value) => literal(preview(value)));
  const type = nodes.map((node) => inForce(node, 'type')).find(Boolean);
  if (type) return [type].flat().map((name) => (typeof name === 'string' ? name : preview(name)));
  if (parts.some(({ node }) => node.target.endsWith('Members'))) return ['object'];
  return parts.some(({ node }) => node.target === 'items' || node.target === 'otherItems') ? ['array'] : [];
}

function isForEveryItem({ target, path, parent }: Subschema): boolean {
  if (path.length > 1 || path[0] === 'contains') return false;
  const isListed = (sibling: Subschema) => sibling.target === 'items' && sibling.path.length > 1;
  return target === 'items' || (target === 'otherItems' && !parent?.children.some(isListed));
}

function labelOf({ target, path }: Subschema): string {
  const [keyword, key] = path;
  if (target === 'namedMembers') return key ?? '';
  if (target === 'matchingMembers') return `members matching ${literalPattern(key ?? '')}`;
  if (target === 'otherMembers') return 'other members';
  if (keyword === 'propertyDependencies') return `if its ${key} is ${preview(path[2])}`;
  if (target === 'memberNames') return 'member names';
  if (target === 'otherItems') return 'other items';
  if (target === 'items' && key !== undefined) return `item ${key}`;
  if (key === undefined) return ROLES.get(keyword) ?? `its ${keyword}`;
  return keyword === 'dependencies' || keyword === 'dependentSchemas' ? `if it has ${key}` : path.join(' ');
}

function requiredBy(node: Subschema, walker: Walker): unknown[] {
  const listed = inForce(node, 'required');
  return Array.isArray(listed) ? listed : walker.flaggedAsRequired(node);
}

function partOf(node: Subschema, required: ReadonlySet<unknown>): Part {
  const { target } = node;
  if (isForEveryItem(node)) return { role: 'items', label: 'each item', isName: false, isRequired: false, node };
  const role = target === 'self' || target === 'condition' || target === 'negation' ? 'rule' : 'member';
  const [label, isName] = [labelOf(node), target === 'namedMembers'];
  return { role, label, isName, isRequired: isName && required.has(label), node };
}

function firstText(nodes: readonly Subschema[], name: string): string | undefined {
  return nodes
    .map((node) => written(node, name))
    .find((text): text is string => typeof text === 'string' && text !== '');
}

function choicesOf({ children }: Subschema): Choice[] {
  return [...CHOICES]
    .map(([name, label]) => ({ label, options: children.filter(({ path }) => path[0] === name) }))
    .filter(({ options }) => options.length > 0);
}

export function shapeOf(root: Subschema, walker: Walker): Shape {
  const nodes = [...closure([root], ({ children }) => children.filter(isMerged))];
  const required = new Set(nodes.flatMap((node) => requiredBy(node, walker)));
  const facts = nodes.flatMap(factsOf);
  const parts: Part[] = [];
  for (const child of nodes.flatMap(({ children }) => children)) {
    const { target, schema, path } = child;
    if (target === 'none' || isMerged(child) || CHOICES.has(path[0] as string)) continue;
    const closed = CLOSED[target];
    const allowsAll = schema === true || (isObject(schema) && namesIn(schema).length === 0);
    if (closed && schema === false) facts.push(closed);
    else if (!(allowsAll && (closed || isForEveryItem(child)))) parts.push(partOf(child, required));
  }
  for (const { isName, label } of parts) if (isName) required.delete(label);
  if (required.size > 0) facts.unshift(`requires ${[...required].join(' and ')}`);
  return {
    title: firstText(nodes, 'title'),
    description: firstText(nodes, 'description'),
    types: typesOf(nodes, parts),
    isListed: nodes.some(valuesOf),
    facts: [...new Set(facts)],
    parts,
    choices: nodes.flatMap(choicesOf),
    links: nodes.flatMap((node) => walker.linksOf(node)),
  };
}
