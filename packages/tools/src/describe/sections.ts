import type { Subschema } from '@polyschema/core';
import type { Link } from '../graph/walker';
import { countBranches, destinationOf, type Outline } from '../outline/outline';
import type { Choice, Shape } from '../outline/shape';

/** Words, or the name of the section that says more. */
export type Span = string | { readonly section: string };

interface Summary {
  readonly spans: readonly Span[];
  readonly description: string | undefined;
  readonly entries: readonly Entry[];
}

export interface Entry extends Summary {
  /** Empty for an option of a choice. */
  readonly label: string;
  readonly isName?: boolean;
  readonly isRequired?: boolean;
}

/** A scalar that takes more words than this gets a section, instead of being repeated at each reference. */
const LONGEST_REPEATED = 80;

const wordsOf = ({ types, facts }: Shape) => [types.join(' | '), ...facts].filter(Boolean);

function joined(phrases: readonly (readonly Span[])[]): Span[] {
  return phrases.flatMap((phrase, index) => (index === 0 ? phrase : [', ', ...phrase]));
}

/** The schema, and a section for each that it refers to. None is described twice, so recursion and fan-out end. */
export class Sections {
  /** The level at which each section's schema was first met. */
  private readonly levels = new Map<Subschema, number>();

  constructor(private readonly outline: Outline) {}

  list(): Entry[] {
    const { root, walker, depth } = this.outline;
    const sections: Entry[] = [];
    const definitions = walker.definitionsOf(root);
    const listsAll = depth === Infinity || countBranches(this.outline.shapeOf(root)) === 0;
    this.levels.set(root, 1);
    for (const [node, level] of this.levels) {
      sections.push({ label: this.outline.nameOf(node), ...this.summaryOf(node, level) });
      if (!listsAll || sections.length < this.levels.size) continue;
      for (const unmet of definitions) if (!this.levels.has(unmet)) this.levels.set(unmet, 1);
    }
    return sections;
  }

  private summaryOf(node: Subschema, level: number): Summary {
    const shape = this.outline.shapeOf(node);
    const { title, facts, parts, choices, links } = shape;
    const isNamedByTitle = this.levels.has(node) && this.outline.nameOf(node) === title;
    let description = shape.description ?? (isNamedByTitle ? undefined : title);
    const phrases: Span[][] = wordsOf(shape).map((words) => [words]);
    const [only] = countBranches(shape) === 1 ? [...links, ...choices] : [];

    const item = this.plainItem(shape);
    if (item) {
      const { spans, entries } = this.summaryOf(item, level);
      return { spans: joined([['array of ', ...spans], ...facts.map((fact) => [fact])]), description, entries };
    }
    const scalar = only && 'target' in only ? this.shortScalar(only) : undefined;
    if (scalar) {
      const words = new Set([...wordsOf(scalar), ...wordsOf(shape)]);
      description ??= scalar.description;
      return { spans: [[...words].join(', ') || 'any'], description, entries: [] };
    }
    for (const link of links) phrases.push([only ? '' : 'extends ', this.spanOf(link, level)]);
    if (only && 'options' in only) phrases.push([only.label]);
    if (phrases.length === 0) phrases.push([countBranches(shape) === 0 ? 'any' : 'all of']);

    const hasEntries = parts.length + choices.length > 0;
    if (hasEntries && level > this.outline.depth)
      return { spans: [...joined(phrases), ' …'], description, entries: [] };
    const entries = [
      ...parts.map(({ label, isName, isRequired, node: part }) => ({
        label,
        isName,
        isRequired,
        ...this.summaryOf(part, level + 1),
      })),
      ...choices.flatMap((choice) => {
        const options = this.optionsOf(choice, level);
        return only ? options : { label: '', spans: [choice.label], description: undefined, entries: options };
      }),
    ];
    return { spans: joined(phrases), description, entries };
  }

  private optionsOf({ options }: Choice, level: number): Entry[] {
    return options.map((option) => ({ label: '', ...this.summaryOf(option, level + 1) }));
  }

  /** The schema of an array's items, if "array of" and its type say all. */
  private plainItem(shape: Shape): Subschema | undefined {
    const [part] = shape.parts;
    if (countBranches(shape) !== 1 || part?.role !== 'items' || shape.types.join() !== 'array') return undefined;
    const item = this.outline.shapeOf(part.node);
    const { types, facts, description, title } = (item.links[0] && this.shortScalar(item.links[0])) ?? item;
    const words = facts.length + item.facts.length;
    return types.length <= 1 && words === 0 && !description && !title && !item.description ? part.node : undefined;
  }

  private shortScalar(link: Link): Shape | undefined {
    const target = destinationOf(link);
    const shape = typeof target === 'string' ? undefined : this.outline.shapeOf(target);
    return shape && countBranches(shape) === 0 && wordsOf(shape).join().length <= LONGEST_REPEATED ? shape : undefined;
  }

  private spanOf(link: Link, level: number): Span {
    const target = destinationOf(link);
    if (typeof target === 'string') return target;
    if (!this.levels.has(target) && level <= this.outline.depth) this.levels.set(target, level);
    const name = this.outline.nameOf(target);
    return this.levels.has(target) ? { section: name } : `${name} …`;
  }
}
