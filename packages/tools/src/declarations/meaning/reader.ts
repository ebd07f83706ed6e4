// From subschemas to forms.

import { Allowance } from '../allowance';
import { bottomUp, distinct, entryOf, greatest } from '../collections';
import { type Sub, type SubStep, standsAlone, stepsOfKind } from '../subschemas';
import { anyOf, arrays, except, type Form, literals, named, objects, whole, withoutNames } from './forms';
import { ARRAY, EVERY_KIND, FALSE, isLiteral, kindOf, kindsOfType, NULL, NUMBER, OBJECT, STRING, TRUE } from './kinds';
import { Meeting } from './meet';
import { Negations } from './negation';
import { plainStepsOf } from './plain-steps';
import { isInheritedParent, Selections } from './selections';

/** The compiler follows names and combinations by recursion, so a longer chain for one value is cut. */
const MOST_DEPTH = 80;
const MOST_POSITIONS = 100;
/** What it costs to make one more combination of subschemas, for each of them. */
const COST_OF_COMBINING = 10;

const MEMBER_STEPS: readonly SubStep['kind'][] = ['namedMembers', 'matchingMembers', 'otherMembers', 'required'];

function withinDepth(form: Form): Form {
  if (form.depth <= MOST_DEPTH) return form;
  const bare = withoutNames(form);
  return bare.depth < MOST_DEPTH / 2 ? bare : whole(form.kinds);
}

function allBut(values: readonly unknown[]): Form {
  const ofKind = (kind: number) => values.filter((value) => kindOf(value) === kind);
  const gone = [TRUE, FALSE, NULL].reduce((kinds, kind) => (ofKind(kind).length > 0 ? kinds | kind : kinds), 0);
  const others = whole(EVERY_KIND & ~(STRING | NUMBER | gone));
  return anyOf([except(STRING, ofKind(STRING)), except(NUMBER, ofKind(NUMBER)), others]);
}

/** The bounds on a length count only beside steps for the items, since an array with a name would lose it for them. */
function arrayFormsOf(steps: readonly SubStep[]): Form[] {
  const [tuples, lists] = [stepsOfKind(steps, 'positions'), stepsOfKind(steps, 'items')];
  if (tuples.length + lists.length === 0) return [];
  const length = greatest([...tuples.map(({ schemas }) => schemas.length), ...lists.map(({ from }) => from)]);
  const subsAt = (index: number) => [
    ...tuples.flatMap(({ schemas }) => schemas[index] ?? []),
    ...lists.flatMap(({ from, schema }) => (from <= index ? schema : [])),
  ];
  const limits = (side: 'min' | 'max') =>
    stepsOfKind(steps, 'bound').flatMap((step) =>
      step.of === 'items' && step.side === side ? Number(step.limit) : [],
    );
  const shape = {
    positions: Array.from({ length: Math.min(length, MOST_POSITIONS) }, (_, index) => subsAt(index)),
    rest: length > MOST_POSITIONS ? [] : subsAt(length),
    min: greatest(limits('min')),
    max: Math.min(...limits('max')),
  };
  return [anyOf([arrays(shape), whole(EVERY_KIND & ~ARRAY)])];
}

export class Reader {
  readonly allowance = new Allowance();
  readonly meeting = new Meeting(this.allowance);
  private readonly negations = new Negations();
  private readonly selections = new Selections();
  private readonly entered = new Set<Sub>();
  private readonly forms = new Map<Sub, Form>();
  private readonly numbers = new Map<Sub, number>();
  private readonly combinations = new Map<string, Form>();

  /** The values that pass all of some subschemas. */
  formOfAll(given: readonly Sub[]): Form {
    if (given.length === 1) return this.formOf(given[0] as Sub);
    const subs = distinct(given).filter((sub) => this.formOf(sub).wholeKinds !== EVERY_KIND);
    const forms = subs.map((sub) => this.formOf(sub));
    if (forms.length < 2) return forms[0] ?? whole(EVERY_KIND);
    const numbers = subs.map((sub) => entryOf(this.numbers, sub, () => this.numbers.size));
    const key = String(numbers.sort((first, second) => first - second));
    if (!this.combinations.has(key) && !this.allowance.affords(COST_OF_COMBINING * subs.length))
      return forms[0] as Form;
    return entryOf(this.combinations, key, () => this.meeting.meet(forms));
  }

  formOf(start: Sub): Form {
    const known = this.forms.get(start);
    if (known) return known;
    const plain = new Map<Sub, readonly SubStep[]>();
    const below = (sub: Sub) => {
      this.allowance.addSubschema();
      const steps = entryOf(plain, sub, () => plainStepsOf(this.selections.enter(sub), this.negations, this.allowance));
      return steps.flatMap((step) => (step.kind === 'all' || step.kind === 'any' ? step.schemas : []));
    };
    bottomUp(start, this.entered, below, (sub) => this.forms.set(sub, this.read(sub, plain.get(sub) ?? [])));
    return this.forms.get(start) as Form;
  }

  private read(sub: Sub, steps: readonly SubStep[]): Form {
    const onMembers = steps.filter(({ kind }) => MEMBER_STEPS.includes(kind));
    const own = onMembers.length > 0 ? [anyOf([objects(onMembers, sub), whole(EVERY_KIND & ~OBJECT)])] : [];
    const forms = [...own, ...arrayFormsOf(steps), ...steps.flatMap((step) => this.formsOfStep(step))];
    const form = withinDepth(this.meeting.meet(forms, sub));
    this.selections.leave(sub);
    return standsAlone(sub.source) && !isInheritedParent(sub) ? named(sub, form) : form;
  }

  private formsOfStep(step: SubStep): Form[] {
    // A subschema has no form yet only in a loop, which takes no value.
    const formOf = (sub: Sub) => this.forms.get(sub) ?? whole(EVERY_KIND);
    switch (step.kind) {
      case 'never':
        return [whole(0)];
      case 'type':
      case 'exceptTypes': {
        const kinds = step.types.reduce((all, type) => all | kindsOfType(type), 0);
        return [whole(step.kind === 'type' ? kinds : EVERY_KIND & ~kinds)];
      }
      case 'values': {
        const others = step.values.reduce<number>((all, value) => (isLiteral(value) ? all : all | kindOf(value)), 0);
        return [anyOf([literals(step.values.filter(isLiteral)), whole(others)])];
      }
      case 'except':
        return [allBut(step.values)];
      case 'all':
        return step.schemas.map(formOf);
      case 'any':
        return [anyOf(step.schemas.map(formOf))];
      default:
        return [];
    }
  }
}
