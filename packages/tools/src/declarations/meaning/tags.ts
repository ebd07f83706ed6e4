// Many conditions on one member, whose combinations TypeScript could not list, become one choice by its values.

import { groupBy } from '../collections';
import { subOf } from '../subschemas';
import type { Factoring } from './factors';
import { allObjects, anyOf, type Form, type FormOf, objects, restrict } from './forms';
import { ARRAY, isLiteral, kindOf, NUMBER, OBJECT, STRING } from './kinds';
import { isRequiredAmong, type Members, subsAmong } from './members';
import { lacks, memberIs } from './negation';
import type { Reader } from './reader';

type Choice = FormOf<'any'>;

const MOST_NAMES_TRIED = 8;

export class Tags {
  constructor(
    private readonly reader: Reader,
    private readonly factoring: Factoring,
  ) {}

  /** `known` is what is demanded beside the choices. */
  joined(choices: readonly Choice[], known: readonly Members[]): readonly Form[] {
    if (choices.length < 2) return choices;
    for (const [name, asking] of this.sharedNames(choices)) {
      const values = this.valuesOf(this.reader.formOfAll(subsAmong(known, name)));
      const branchCount = asking.reduce((sum, { parts }) => sum + parts.length, 0);
      if (!values || !this.reader.allowance.affords(((values.length + 1) * branchCount) / 8)) continue;
      const cases = isRequiredAmong(known, name) ? values : [...values, undefined];
      const replaced = new Set(asking);
      return [this.choiceBy(name, cases, asking), ...choices.filter((choice) => !replaced.has(choice))];
    }
    return choices;
  }

  /** The names that several choices speak of, the most common first. */
  private sharedNames(choices: readonly Choice[]): [string, Choice[]][] {
    const uses = choices.flatMap((choice) => {
      const all = choice.parts.map((branch) => this.factoring.membersOf(branch));
      const affordable = all.filter(({ size }) => this.reader.allowance.affords(size));
      return [...new Set(affordable.flatMap(({ listed }) => [...listed.keys()]))].map((name) => ({ name, choice }));
    });
    return [...groupBy(uses, ({ name }) => name)]
      .filter(([, { length }]) => length > 1)
      .sort(([, first], [, second]) => second.length - first.length)
      .slice(0, MOST_NAMES_TRIED)
      .map(([name, group]) => [name, group.map(({ choice }) => choice)]);
  }

  /** Undefined if they cannot be listed. */
  private valuesOf(form: Form): unknown[] | undefined {
    if (form.kinds & (ARRAY | OBJECT)) return undefined;
    const lists = [STRING, NUMBER]
      .filter((kind) => form.kinds & kind)
      .map((kind) => this.reader.meeting.scalarsOf(restrict(form, kind)));
    if (!lists.every((list) => list.is === 'literals')) return undefined;
    const simple = [true, false, null].filter((value) => form.kinds & kindOf(value));
    return [...lists.flatMap(({ values }) => [...values]), ...simple];
  }

  /** A case is a value of the member, or undefined for an object without it. */
  private choiceBy(name: string, cases: readonly unknown[], choices: readonly Choice[]): Form {
    const { reader, factoring } = this;
    const tables = choices.map(({ parts }) =>
      parts.map((branch, index) => {
        const members = factoring.membersOf(branch);
        const tag = reader.formOfAll(members.subsFor(name));
        const isOnlyAboutTag = branch.is === 'object' && members.size === 1 && members.listed.has(name);
        return { branch, index, tag, isRequired: members.required.has(name), isOnlyAboutTag };
      }),
    );
    const allows = (tag: Form, value: unknown) =>
      (tag.kinds & kindOf(value)) !== 0 &&
      (!isLiteral(value) || reader.meeting.has(restrict(tag, kindOf(value)), value));
    const outcomes = cases.map((value) => {
      const open = tables.flatMap((rows, choice) => {
        const left = rows.filter(({ tag, isRequired }) => (value === undefined ? !isRequired : allows(tag, value)));
        return left.some(({ isOnlyAboutTag }) => isOnlyAboutTag) ? [] : [{ choice, left }];
      });
      const key = open.map(({ choice, left }) => `${choice}:${left.map(({ index }) => index)}`).join(' ');
      return { value, key, forms: open.map(({ left }) => anyOf(left.map(({ branch }) => branch))) };
    });
    return anyOf(
      [...groupBy(outcomes, ({ key }) => key).values()].flatMap((group) => {
        const forms = group[0]?.forms ?? [];
        if (forms.some(({ kinds }) => kinds === 0)) return [];
        const values = group.flatMap(({ value }) => (value === undefined ? [] : [value]));
        const tag = values.length > 0 ? memberIs(name, subOf({ kind: 'values', values })) : lacks(name);
        const names = values.length === group.length ? [name] : [];
        return allObjects([objects([tag, { kind: 'required', names }]), ...forms]);
      }),
    );
  }
}
