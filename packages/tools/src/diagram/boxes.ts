import type { Subschema } from '@polyschema/core';
import { isDefinition } from '../graph/nodes';
import type { Link } from '../graph/walker';
import { countBranches, destinationOf, type Outline } from '../outline/outline';
import type { Choice, Shape } from '../outline/shape';

/** What gets a box. */
type Subject = Subschema | Choice;

/** A subschema as a row shows it: in words, and with an edge if it has a box of its own. */
interface Lead {
  readonly text: string;
  readonly subject?: Subject;
  /** A title for that box, from the reference that is nearest to it. */
  readonly name?: string;
  readonly isReference?: boolean;
  readonly isArray?: boolean;
}

export interface Row extends Lead {
  readonly label: string;
  readonly isName?: boolean;
  readonly isRequired?: boolean;
  /** The box that the edge leads to. */
  readonly to?: Box;
  /** Whether there would be an edge at a greater depth. */
  readonly isCut?: boolean;
}

export interface Box {
  readonly id: number;
  readonly level: number;
  readonly kind: 'object' | 'choice' | 'value';
  readonly title: string;
  readonly description: string | undefined;
  readonly rows: Row[];
  /** A line of bounds and the like. */
  readonly footer: string;
}

const LONGEST_UNION = 44;

const isChoice = (subject: Subject): subject is Choice => 'options' in subject;

function onlyChoice(shape: Shape): Choice | undefined {
  return countBranches(shape) === 1 ? shape.choices[0] : undefined;
}

function typeText({ types, facts }: Shape): string {
  if (types.length === 0) return facts.join(', ') || 'any';
  const format = facts.find((fact) => fact.startsWith('format '))?.replace('format ', '');
  const range = facts.filter((fact) => /^[<>≤≥] /.test(fact)).join(', ');
  return [types.join(' | '), format && `(${format})`, range].filter(Boolean).join(' ');
}

/** Lays a schema out as boxes, nearest first. Each subschema gets at most one, so cycles end. */
export class Boxes {
  private readonly boxes = new Map<Subject, Box>();
  private readonly leads = new Map<Subschema, Lead>();

  constructor(private readonly outline: Outline) {}

  layOut(): Box[] {
    const { root, walker, depth } = this.outline;
    // A schema that is nothing but definitions is drawn as these.
    const definitions = countBranches(this.outline.shapeOf(root)) === 0 ? walker.definitionsOf(root) : [];
    for (const node of definitions.length > 0 ? definitions : [root]) this.boxOf(node, 1, this.outline.nameOf(node));
    for (const [subject, box] of this.boxes) {
      for (const row of this.rowsOf(subject)) {
        const next = row.subject;
        if (!next) box.rows.push(row);
        else if (box.level >= depth && !this.boxes.has(next)) box.rows.push({ ...row, isCut: true });
        else box.rows.push({ ...row, to: this.boxOf(next, box.level + 1, this.titleOf(next, row, box)) });
      }
    }
    return [...this.boxes.values()];
  }

  private titleOf(subject: Subject, { name, label, isName, isArray }: Row, from: Box): string {
    if (isChoice(subject)) return '';
    if (name !== undefined) return name;
    if (isDefinition(subject)) return this.outline.nameOf(subject);
    const derived = isName || !isArray ? label : from.title;
    return this.outline.shapeOf(subject).title ?? (isArray ? `${derived} item` : derived);
  }

  private boxOf(subject: Subject, level: number, name: string): Box {
    const known = this.boxes.get(subject);
    if (known) return known;
    const shape = isChoice(subject) ? undefined : this.outline.shapeOf(subject);
    const choice = shape ? onlyChoice(shape) : (subject as Choice);
    const isObject = shape?.types.includes('object');
    const box: Box = {
      id: this.boxes.size,
      level,
      kind: choice ? 'choice' : isObject ? 'object' : 'value',
      title: choice ? [name, choice.label].filter(Boolean).join(': ') : name || shape?.types.join(' | ') || 'all of',
      description: shape?.description,
      rows: [],
      footer: shape?.facts.join(', ') ?? '',
    };
    this.boxes.set(subject, box);
    return box;
  }

  private rowsOf(subject: Subject): Row[] {
    if (isChoice(subject)) {
      return subject.options.map((option, index) => ({
        label: this.tagOf(option) ?? `option ${index + 1}`,
        ...this.leadOf(option),
      }));
    }
    const shape = this.outline.shapeOf(subject);
    const choice = onlyChoice(shape);
    if (choice) return this.rowsOf(choice);
    if (countBranches(shape) === 0) return [{ label: 'type', text: shape.types.join(' | ') || 'any' }];
    return [
      ...shape.links.map((link) => ({ label: countBranches(shape) > 1 ? 'extends' : 'is', ...this.follow(link) })),
      ...shape.parts.map(({ label, isName, isRequired, role, node }) => {
        const lead = role === 'rule' ? this.ruleLead(node) : this.leadOf(node);
        return { label, isName, isRequired, ...lead, isArray: lead.isArray || role === 'items' };
      }),
      ...shape.choices.map((each) => ({ label: each.label, ...this.choiceLead(each) })),
    ];
  }

  /** The constant member that tells an option from the others, as in `kind = "parcel"`. */
  private tagOf(option: Subschema): string | undefined {
    const { subject, isArray } = this.leadOf(option);
    if (!subject || isChoice(subject) || isArray) return undefined;
    const tag = this.outline.shapeOf(subject).parts.find(({ isName, node }) => {
      const { types, isListed } = this.outline.shapeOf(node);
      return isName && isListed && types.length === 1;
    });
    return tag && `${tag.label} = ${this.leadOf(tag.node).text}`;
  }

  /** A condition on one member reads better in its row than in a box. */
  private ruleLead(node: Subschema): Lead {
    const shape = this.outline.shapeOf(node);
    const [part] = shape.parts;
    const isSimple = node.target === 'condition' && countBranches(shape) === 1 && shape.facts.length === 0;
    const lead = isSimple && part?.isName ? this.leadOf(part.node) : undefined;
    return lead && !lead.subject ? { text: `${part?.label} is ${lead.text}` } : this.leadOf(node);
  }

  private leadOf(node: Subschema): Lead {
    let lead = this.leads.get(node);
    if (!lead) {
      const shape = this.outline.shapeOf(node);
      const boxed = { text: onlyChoice(shape)?.label ?? shape.types.join(' | '), subject: node };
      // A cycle that comes back here finds the box.
      this.leads.set(node, boxed);
      lead = this.withoutBox(shape) ?? boxed;
      this.leads.set(node, lead);
    }
    return lead;
  }

  /** Scalars, bare references, plain arrays and short unions need no box. */
  private withoutBox(shape: Shape): Lead | undefined {
    if (countBranches(shape) === 0) return { text: typeText(shape) };
    if (countBranches(shape) > 1) return undefined;
    const [[link], [part], [choice]] = [shape.links, shape.parts, shape.choices];
    if (link) return this.follow(link);
    if (choice) return this.union(choice);
    if (part?.role !== 'items') return undefined;
    const item = this.leadOf(part.node);
    const others = shape.types.filter((type) => type !== 'array');
    const text = [item.text.includes(' ') ? `(${item.text})[]` : `${item.text || 'any'}[]`, ...others].join(' | ');
    return { ...item, text, isArray: true };
  }

  private follow(link: Link): Lead {
    const target = destinationOf(link);
    if (typeof target === 'string') return { text: target };
    const lead = this.leadOf(target);
    if (!lead.subject) return lead;
    const text = this.outline.nameOf(target);
    return { ...lead, text, name: lead.name ?? (lead.isArray ? `${text} item` : text), isReference: true };
  }

  private choiceLead(choice: Choice): Lead {
    return this.union(choice) ?? { text: `${choice.options.length} options`, subject: choice };
  }

  private union({ options }: Choice): Lead | undefined {
    const leads = options.map((option) => this.leadOf(option));
    const text = [...new Set(leads.map((lead) => lead.text))].join(' | ');
    return text.length <= LONGEST_UNION && leads.every(({ subject }) => !subject) ? { text } : undefined;
  }
}
