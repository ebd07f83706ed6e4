// Whether no default can make a value pass a second branch of a choice.

import { Factoring } from '../meaning/factors';
import { restrict } from '../meaning/forms';
import { ARRAY, NUMBER, OBJECT, STRING } from '../meaning/kinds';
import type { Members } from '../meaning/members';
import type { Reader } from '../meaning/reader';
import type { Sub } from '../subschemas';

const MOST_TAGS_TRIED = 8;

export class Exclusion {
  private readonly factoring: Factoring;

  constructor(private readonly reader: Reader) {
    this.factoring = new Factoring(reader);
  }

  /** That is so if at most one branch takes arrays, and those that take objects require a tag with values of their own. */
  holdsAmong(branches: readonly Sub[]): boolean {
    const forms = branches.map((branch) => this.reader.formOf(branch));
    const objects = forms
      .filter(({ kinds }) => kinds & OBJECT)
      .map((form) => this.factoring.membersOf(restrict(form, OBJECT)));
    const looksIntoArrays = forms.filter(({ kinds, wholeKinds }) => kinds & ~wholeKinds & ARRAY).length > 0;
    if (looksIntoArrays && forms.filter(({ kinds }) => kinds & ARRAY).length > 1) return false;
    const names = [...(objects[0]?.required ?? [])].slice(0, MOST_TAGS_TRIED);
    return objects.length < 2 || names.some((name) => this.isTag(name, objects));
  }

  private isTag(name: string, branches: readonly Members[]): boolean {
    const { reader } = this;
    const seen = new Set<unknown>();
    return branches.every((members) => {
      const form = reader.formOfAll(members.subsFor(name));
      const tag = form.kinds === STRING || form.kinds === NUMBER ? reader.meeting.scalarsOf(form) : undefined;
      if (tag?.is !== 'literals' || !members.required.has(name)) return false;
      return [...tag.values].every((value) => seen.size < seen.add(value).size);
    });
  }
}
