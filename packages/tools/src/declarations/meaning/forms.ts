// A form is a set of values that TypeScript can say. Members and items stay subschemas, so forms have no cycles.

import { distinct, entryOf, greatest } from '../collections';
import type { Sub, SubStep } from '../subschemas';
import { ARRAY, EVERY_KIND, includes, kindOf, type Literal, OBJECT } from './kinds';

interface Measures {
  /** The kinds that some of its values have. */
  readonly kinds: number;
  /** The kinds of which it has every value. */
  readonly wholeKinds: number;
  /** The kinds of which its type admits every value. TypeScript cannot leave single values out. */
  readonly admittedKinds: number;
  readonly depth: number;
  /** What `restrict` has made of it. */
  restrictions?: Map<number, Form>;
}

export interface ArrayShape {
  /** Each item must pass all the subschemas of its place. */
  readonly positions: readonly (readonly Sub[])[];
  readonly rest: readonly Sub[];
  readonly min: number;
  readonly max: number;
}

export type Form = Measures &
  Readonly<
    | { is: 'whole' }
    | { is: 'literals'; values: ReadonlySet<Literal> }
    | { is: 'except'; values: ReadonlySet<unknown> }
    | ({ is: 'array' } & ArrayShape)
    /** The objects that pass some steps on members. */
    | { is: 'object'; steps: readonly SubStep[]; origin: Sub | undefined }
    /** The objects that are in all of its parts. */
    | { is: 'all'; parts: readonly Form[]; origin: Sub | undefined }
    | { is: 'any'; parts: readonly Form[] }
    /** With `isPart` it has only some kinds of the subschema's values. */
    | { is: 'named'; sub: Sub; form: Form; isPart: boolean }
  >;

export type FormOf<Is extends Form['is']> = Form & { is: Is };

const leaf = (kinds: number) => ({ kinds, wholeKinds: 0, admittedKinds: 0, depth: 0 });
const depthAbove = (parts: readonly Form[]) => 1 + greatest(parts.map(({ depth }) => depth));
const joined = (numbers: readonly number[]) => numbers.reduce((all, kinds) => all | kinds, 0);

/** All values of some kinds. */
export function whole(kinds: number): Form {
  return { is: 'whole', kinds, wholeKinds: kinds, admittedKinds: kinds, depth: 0 };
}

export function literals(values: readonly Literal[]): Form {
  if (values.length === 0) return whole(0);
  return { is: 'literals', values: new Set(values), ...leaf(joined(values.map(kindOf))) };
}

/** All strings, or all numbers, but some. */
export function except(kind: number, values: readonly unknown[]): Form {
  if (values.length === 0) return whole(kind);
  return { is: 'except', values: new Set(values), ...leaf(kind), admittedKinds: kind };
}

export function arrays(shape: ArrayShape): Form {
  return { is: 'array', ...shape, ...leaf(ARRAY) };
}

export function objects(steps: readonly SubStep[], origin?: Sub): Form {
  return { is: 'object', steps, origin, ...leaf(OBJECT) };
}

export function allObjects(forms: readonly Form[], origin?: Sub): Form {
  const parts = distinct(forms);
  return { is: 'all', parts, origin, ...leaf(OBJECT), depth: depthAbove(parts) };
}

export function named(sub: Sub, form: Form, isPart = false): Form {
  const { kinds, wholeKinds, admittedKinds } = form;
  return { is: 'named', sub, form, isPart, kinds, wholeKinds, admittedKinds, depth: depthAbove([form]) };
}

export function anyOf(forms: readonly Form[]): Form {
  const flat = distinct(forms.flatMap((form) => (form.is === 'any' ? form.parts : [form])));
  const wholeKinds = joined(flat.map((form) => form.wholeKinds));
  if (wholeKinds === EVERY_KIND) return whole(EVERY_KIND);
  const plainKinds = joined(flat.map((form) => (form.is === 'whole' ? form.kinds : 0)));
  const parts = flat.filter((form) => !includes(form.is === 'whole' ? 0 : plainKinds, form.kinds));
  if (parts.every(({ is }) => is === 'whole')) return whole(plainKinds);
  if (parts.length === 1) return parts[0] as Form;
  const kinds = joined(parts.map((form) => form.kinds));
  const admittedKinds = joined(parts.map((form) => form.admittedKinds));
  return { is: 'any', parts, kinds, wholeKinds, admittedKinds, depth: depthAbove(parts) };
}

/** The values of a form that have one of some kinds. */
export function restrict(form: Form, wanted: number): Form {
  const kinds = form.kinds & wanted;
  if (kinds === form.kinds) return form;
  if (includes(form.wholeKinds, kinds)) return whole(kinds);
  form.restrictions ??= new Map();
  return entryOf(form.restrictions, kinds, () => {
    if (form.is === 'named') return named(form.sub, restrict(form.form, kinds), true);
    if (form.is === 'any') return anyOf(form.parts.map((part) => restrict(part, kinds)));
    // No other form has several kinds.
    return literals([...(form as FormOf<'literals'>).values].filter((value) => kindOf(value) & kinds));
  });
}

export function withoutNames(form: Form): Form {
  return form.is === 'named' ? withoutNames(form.form) : form;
}

/** The alternatives of a form, through all choices and names. */
export function alternativesOf(form: Form): Form[] {
  const found: Form[] = [];
  const seen = new Set<Form>();
  function visit(each: Form): void {
    if (seen.size === seen.add(each).size) return;
    if (each.is === 'any') for (const part of each.parts) visit(part);
    else if (each.is === 'named') visit(each.form);
    else found.push(each);
  }
  visit(form);
  return found;
}
