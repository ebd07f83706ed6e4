// The values that several forms have in common. Where that would cost too much, the result has more.

import type { Allowance } from '../allowance';
import { distinct, entryOf, greatest } from '../collections';
import type { Sub } from '../subschemas';
import {
  allObjects,
  alternativesOf,
  anyOf,
  arrays,
  except,
  type Form,
  type FormOf,
  literals,
  restrict,
  whole,
} from './forms';
import { ARRAY, EVERY_KIND, includes, type Literal, NUMBER, OBJECT, STRING } from './kinds';

const MOST_ARRAY_COMBINATIONS = 16;

/** The strings, or the numbers, of a form: just the values, or all but those. */
type Scalars = FormOf<'literals' | 'except'> | FormOf<'whole'>;

function bothArrays(first: FormOf<'array'>, second: FormOf<'array'>): Form {
  const length = Math.max(first.positions.length, second.positions.length);
  const subsAt = (index: number) =>
    distinct([first, second].flatMap(({ positions, rest }) => positions[index] ?? rest));
  return arrays({
    positions: Array.from({ length }, (_, index) => subsAt(index)),
    rest: subsAt(length),
    min: Math.max(first.min, second.min),
    max: Math.min(first.max, second.max),
  });
}

export class Meeting {
  private readonly scalars = new Map<Form, Scalars>();

  constructor(private readonly allowance: Allowance) {}

  /** A form that the others take nothing from is returned as it is, and so keeps its name. */
  meet(forms: readonly Form[], origin?: Sub): Form {
    const kinds = forms.reduce((common, form) => common & form.kinds, EVERY_KIND);
    const telling = distinct(forms.filter((form) => !includes(form.wholeKinds, kinds)));
    if (telling.length === 0) return forms.find((form) => form.is === 'named' && form.kinds === kinds) ?? whole(kinds);
    if (telling.length === 1) return restrict(telling[0] as Form, kinds);

    const meetKind = (kind: number): Form => {
      const parts = telling.filter((form) => !(form.wholeKinds & kind)).map((form) => restrict(form, kind));
      if (parts.length < 2) return parts[0] ?? whole(kind);
      if (kind === OBJECT) return allObjects(parts, origin);
      return kind === ARRAY ? this.meetArrays(parts) : this.meetScalars(parts, kind);
    };
    const rich = [STRING, NUMBER, ARRAY, OBJECT].filter((kind) => kind & kinds).map(meetKind);
    return anyOf([...rich, whole(kinds & ~(STRING | NUMBER | ARRAY | OBJECT))]);
  }

  /** For a form of strings alone, or of numbers alone. */
  scalarsOf(form: Form): Scalars {
    if (form.is === 'literals' || form.is === 'except' || form.is === 'whole') return form;
    return entryOf(this.scalars, form, () => {
      const alternatives = alternativesOf(form) as Scalars[];
      if (alternatives.length === 1) return alternatives[0] as Scalars;
      const listed = alternatives.flatMap((each) => (each.is === 'literals' ? [each.values] : []));
      const size = listed.reduce((sum, values) => sum + values.size, alternatives.length);
      const isListed = listed.length === alternatives.length && this.allowance.affords(size);
      return (isListed ? literals(listed.flatMap((values) => [...values])) : whole(form.kinds)) as Scalars;
    });
  }

  /** Whether a form of strings alone, or of numbers alone, may have a value. */
  has(form: Form, value: Literal): boolean {
    const scalars = this.scalarsOf(form);
    return scalars.is === 'whole' || scalars.values.has(value) === (scalars.is === 'literals');
  }

  private meetScalars(parts: readonly Form[], kind: number): Form {
    const all = parts.map((form) => ({ form, scalars: this.scalarsOf(form) }));
    const [fewest] = all
      .flatMap(({ form, scalars }) => (scalars.is === 'literals' ? [{ form, values: scalars.values }] : []))
      .sort((first, second) => first.values.size - second.values.size);
    if (!fewest) {
      const lists = all.flatMap(({ scalars }) => (scalars.is === 'except' ? [scalars.values] : []));
      const isAffordable = lists.every(({ size }) => this.allowance.affords(size));
      return except(kind, isAffordable ? lists.flatMap((values) => [...values]) : []);
    }
    if (!this.allowance.affords(fewest.values.size * parts.length)) return fewest.form;
    const kept = [...fewest.values].filter((value) => parts.every((form) => this.has(form, value)));
    return kept.length === fewest.values.size ? fewest.form : literals(kept);
  }

  private meetArrays(parts: readonly Form[]): Form {
    return parts.reduce((left, right) => {
      const [firsts, seconds] = [left, right].map(alternativesOf) as [FormOf<'array'>[], FormOf<'array'>[]];
      const count = firsts.length * seconds.length;
      const size = greatest([...firsts, ...seconds].map(({ positions, rest }) => positions.length + rest.length));
      if (count > MOST_ARRAY_COMBINATIONS || !this.allowance.affords(count * size)) return left;
      return anyOf(firsts.flatMap((first) => seconds.map((second) => bothArrays(first, second))));
    });
  }
}
