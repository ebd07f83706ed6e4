// From forms to types.

import type { CompiledSubschema } from '@polyschema/core';
import { entryOf } from '../collections';
import { type ArrayShape, type Form, type FormOf, named } from '../meaning/forms';
import { ARRAY, EVERY_KIND, FALSE, FOREIGN, type Literal, NULL, NUMBER, OBJECT, STRING, TRUE } from '../meaning/kinds';
import { Reader } from '../meaning/reader';
import type { Sub } from '../subschemas';
import { commentOn } from './comments';
import { Nodes, type TypeNode } from './nodes';
import type { Translation } from './object-members';
import { ObjectTypes } from './objects';
import { stringLiteral } from './spelling';

/** An array of a fixed length up to this is written as a tuple. */
const LONGEST_REPEATED = 4;

export class Translator implements Translation {
  readonly reader = new Reader();
  readonly nodes: Nodes;
  private readonly objects: ObjectTypes;
  private readonly known = new Map<Form, TypeNode>();
  private readonly pending: (() => void)[] = [];

  constructor(private readonly reading: CompiledSubschema['reading']) {
    // An instance of a class fits no index signature but that of `any`.
    this.nodes = new Nodes(reading.values === 'javascript' ? 'any' : 'unknown');
    this.objects = new ObjectTypes(this);
  }

  /** The named type of a subschema, with all that it reaches. */
  translate(sub: Sub): TypeNode {
    const form = this.reader.formOf(sub);
    const node = this.nodeOf(form.is === 'named' && form.sub === sub ? form : named(sub, form));
    for (const work of this.pending) work();
    this.pending.length = 0;
    return node;
  }

  readonly later = (work: () => void): void => {
    this.pending.push(work);
  };

  readonly nodeOf = (form: Form): TypeNode => entryOf(this.known, form, () => this.make(form));

  private make(form: Form): TypeNode {
    switch (form.is) {
      case 'whole':
      case 'except':
        return this.tidy(this.wholeKinds(form.kinds));
      case 'literals':
        return this.nodes.union([...form.values].flatMap((value) => this.literal(value)));
      case 'array':
        return this.array(form);
      case 'named':
        return this.named(form);
      case 'any':
        if (form.admittedKinds === EVERY_KIND) return this.nodes.text('unknown');
        if (form.kinds === OBJECT) return this.objects.nodeOf(form);
        return this.tidy(
          form.parts.flatMap((part) => (part.is === 'whole' ? this.wholeKinds(part.kinds) : this.nodeOf(part))),
        );
      default:
        return this.objects.nodeOf(form);
    }
  }

  private named({ sub, form, isPart }: FormOf<'named'>): TypeNode {
    const node = this.nodeOf(form);
    return isPart
      ? node
      : { is: 'named', source: sub.source, comment: commentOn([sub]), isBase: sub.isBase, ...sub.label, parts: [node] };
  }

  private tidy(options: readonly TypeNode[]): TypeNode {
    return this.nodes.withNonObjectsNamed(this.nodes.union(options), [...this.wideNumbers(), ...this.foreignValues()]);
  }

  private wholeKinds(kinds: number): TypeNode[] {
    const { nodes } = this;
    if (kinds === EVERY_KIND) return [nodes.text('unknown')];
    const ifHas = (kind: number, ...options: TypeNode[]) => (kinds & kind ? options : []);
    return [
      ...ifHas(STRING, nodes.text('string')),
      ...(kinds & NUMBER ? [nodes.text('number'), ...this.wideNumbers()] : []),
      ...ifHas(TRUE, nodes.text('true', true)),
      ...ifHas(FALSE, nodes.text('false', true)),
      ...ifHas(ARRAY, nodes.text('unknown[]')),
      ...ifHas(OBJECT, nodes.anyObject),
      ...ifHas(NULL, nodes.text('null')),
      ...ifHas(FOREIGN, ...this.foreignValues()),
    ];
  }

  private literal(value: Literal): TypeNode[] {
    if (typeof value === 'string') return [this.nodes.text(stringLiteral(value), true)];
    return [this.nodes.text(String(value), true), ...this.wideNumbers()];
  }

  private wideNumbers(): TypeNode[] {
    if (!this.reading.exactNumbers) return [];
    const { nodes } = this;
    const comment = 'A number that is kept exactly: a big integer, or an `ExactNumber` of Polyschema.';
    const make = () =>
      nodes.union([nodes.text('bigint'), nodes.text('{ readonly numeral: string; valueOf(): number }')]);
    return [nodes.helper('WideNumber', comment, make)];
  }

  private foreignValues(): TypeNode[] {
    const texts = this.reading.values === 'javascript' ? ['bigint', 'symbol', 'globalThis.Function', 'undefined'] : [];
    return texts.map((text) => this.nodes.text(text));
  }

  private array({ positions, rest, min, max }: ArrayShape): TypeNode {
    const { nodes, reader } = this;
    const others = reader.formOfAll(rest);
    const repeats = min === max && max <= LONGEST_REPEATED ? max : 0;
    const forms = Array.from({ length: Math.min(max, Math.max(positions.length, repeats)) }, (_, index) =>
      reader.formOfAll(positions[index] ?? rest),
    );
    const hasRest = others.kinds !== 0 && max > forms.length;
    if (forms.length === 0 && hasRest && others.admittedKinds === EVERY_KIND && others.is !== 'named')
      return nodes.text('unknown[]');
    const node: TypeNode =
      forms.length === 0 && hasRest ? { is: 'array', parts: [] } : { is: 'tuple', min, hasRest, parts: [] };
    this.later(() => node.parts.push(...(hasRest ? [...forms, others] : forms).map(this.nodeOf)));
    return node;
  }
}
