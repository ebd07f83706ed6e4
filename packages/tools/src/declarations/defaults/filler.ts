// Rewrites a schema to that of the value which `normalize` gives: it requires the members that surely get a default.

import { entryOf } from '../collections';
import { Reader } from '../meaning/reader';
import {
  certainSubsOf,
  closureOf,
  isBranching,
  lazySub,
  type Sub,
  type SubStep,
  stepsBelow,
  stepsOfKind,
} from '../subschemas';
import { Exclusion } from './exclusive';
import { Reach } from './reach';
import { isShallow, minds, rivalsIn, seesEverything, subsForMember, type Watcher, watchersOf } from './watchers';

/** What else looks at the value that a subschema applies to. */
interface Company {
  readonly watchers: readonly Watcher[];
  /** The steps of the subschemas that apply this one, which count what it evaluates. */
  readonly above: readonly SubStep[];
  /** The one choice whose winning branch surely gets its defaults, with the watchers beside it. */
  readonly choice?: { readonly step: SubStep; readonly beside: readonly Watcher[] } | undefined;
}

const MOST_LEVELS_ABOVE = 64;

function mapSubs(step: SubStep, map: (sub: Sub, key: string | number | undefined) => Sub): SubStep {
  if (step.kind === 'namedMembers')
    return { ...step, schemas: new Map([...step.schemas].map(([name, sub]) => [name, map(sub, name)])) };
  if ('schemas' in step) return { ...step, schemas: step.schemas.map(map) };
  const keepsMeaning = step.kind === 'not' || step.kind === 'memberNames' || step.kind === 'decode';
  return 'schema' in step && !keepsMeaning ? { ...step, schema: map(step.schema, undefined) } : step;
}

const hasObjectInside = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(hasObjectInside) : typeof value === 'object' && value !== null;

export class Filler {
  private readonly reader = new Reader();
  private readonly exclusion = new Exclusion(this.reader);
  private readonly reach = new Reach();
  private readonly overlapping = new Map<SubStep, boolean>();
  private readonly filledSubs = new Map<Sub, Sub>();
  private readonly unfilledSubs = new Map<Sub, Sub>();

  /** For a subschema that has its value to itself. */
  filled(sub: Sub): Sub {
    // All references to a definition share its type.
    const [only, ...others] = sub.steps.filter(({ kind }) => kind !== 'default');
    const [target, ...further] = only && others.length === 0 ? certainSubsOf(only) : [];
    return entryOf(this.filledSubs, sub, () => {
      if (!target || further.length > 0) return this.among(sub, [], []);
      return lazySub(() => sub.steps.map((step) => mapSubs(step, () => this.filled(target))), sub);
    });
  }

  /** Where no default is sure, only transforms make a difference. */
  private unfilled(sub: Sub): Sub {
    if (!this.reach.leadsTo('transform', sub)) return sub;
    return entryOf(this.unfilledSubs, sub, () =>
      lazySub(
        () => (this.reach.transforms(sub) ? [] : sub.steps.map((step) => mapSubs(step, (each) => this.unfilled(each)))),
        sub,
      ),
    );
  }

  /** For a subschema with all that it surely applies to its value, beside the watchers `outside`. */
  private among(sub: Sub, outside: readonly Watcher[], above: readonly SubStep[]): Sub {
    if (!this.reach.leadsTo('default', sub) || this.reach.transforms(sub)) return this.unfilled(sub);
    const { allowance } = this.reader;
    this.reader.formOf(sub);
    const watch = (steps: readonly SubStep[]) => watchersOf(steps, (step) => this.overlaps(step), allowance);
    const certain = stepsBelow([sub], certainSubsOf, allowance);
    const inside = watch(sub.steps);
    if (!certain || !inside || !allowance.affords(outside.length)) return this.unfilled(sub);
    const watchers = [...outside, ...inside];
    if (watchers.some(({ step }) => seesEverything(step))) return this.unfilled(sub);

    // Of several choices and conditions, one may undo what another has decided.
    const [step, ...further] = certain.filter(isBranching);
    const isChoice = (step?.kind === 'any' || step?.kind === 'one') && further.length === 0 && !this.overlaps(step);
    const rest = isChoice
      ? watch(certain.filter((each) => each !== step && certainSubsOf(each).length === 0))
      : undefined;
    const choice = step && rest && { step, beside: [...outside, ...rest] };
    return this.rewritten(sub, { watchers, above, choice }, new Map());
  }

  private rewritten(sub: Sub, outer: Company, done: Map<Sub, Sub>): Sub {
    const company = {
      ...outer,
      above: [...outer.above, ...stepsOfKind(sub.steps, 'unevaluated')].slice(-MOST_LEVELS_ABOVE),
    };
    const rewriteStep = (step: SubStep): SubStep[] => {
      if (certainSubsOf(step).length > 0) return [mapSubs(step, (each) => this.rewritten(each, company, done))];
      const { choice, above } = company;
      if (step === choice?.step) return [mapSubs(step, (branch) => this.among(branch, choice.beside, above))];
      if (isBranching(step)) return [mapSubs(step, (each) => this.unfilled(each))];
      const parts = mapSubs(step, (part, key) =>
        this.isAlone(step, key, company) ? this.filled(part) : this.unfilled(part),
      );
      if (step.kind !== 'namedMembers') return [parts];
      const names = [...step.schemas]
        .filter(([name, member]) => this.isSure(name, member, company))
        .map(([name]) => name);
      return [parts, { kind: 'required', names }];
    };
    return entryOf(done, sub, () =>
      this.reach.leadsTo('default', sub) ? lazySub(() => sub.steps.flatMap(rewriteStep), sub) : this.unfilled(sub),
    );
  }

  /** The watchers that count for a step in force. A step for the unevaluated above it leaves its parts alone. */
  private watchersBeside({ watchers, above }: Company): readonly Watcher[] | undefined {
    if (!this.reader.allowance.affords(watchers.length / 8)) return undefined;
    return watchers.filter(({ step, isTest }) => isTest || !above.includes(step));
  }

  /** Whether no other step looks inside the parts that a step applies a subschema to. */
  private isAlone(own: SubStep, key: string | number | undefined, company: Company): boolean {
    const watchers = own.kind === 'unevaluated' ? undefined : this.watchersBeside(company);
    return (
      watchers?.every(({ step, isTest }) => (step === own && !isTest) || rivalsIn(step, own, key).every(isShallow)) ??
      false
    );
  }

  private isSure(name: string, member: Sub, company: Company): boolean {
    const defaultsOf = (subs: readonly Sub[]) =>
      this.reader.allowance.search((most) =>
        closureOf(subs, certainSubsOf, most)?.flatMap(({ steps }) => stepsOfKind(steps, 'default')),
      );
    if (!this.reach.leadsTo('default', member) || !defaultsOf([member])?.length) return false;
    const watchers = this.watchersBeside(company);
    // Any of the defaults for this name may be the one that is taken.
    const rivals = watchers?.flatMap(({ step }) => subsForMember(step, name)) ?? [];
    const defaults = defaultsOf(rivals);
    if (!watchers || !defaults || !this.reader.allowance.affords((defaults.length * watchers.length) / 8)) return false;
    // A default is not filled in inside itself.
    if (defaults.some(({ value }) => hasObjectInside(value)) && this.reach.mayRecur(member, this.reader.allowance))
      return false;
    return defaults.every(
      ({ value }) => value !== undefined && !watchers.some((watcher) => minds(watcher, name, value)),
    );
  }

  private overlaps(step: SubStep): boolean {
    return step.kind === 'one' && entryOf(this.overlapping, step, () => !this.exclusion.holdsAmong(step.schemas));
  }
}
