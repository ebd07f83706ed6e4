// A form of objects, taken apart as an intersection type has it: members of its own, named bases and choices.

import { entryOf } from '../collections';
import type { SubStep } from '../subschemas';
import { type Form, type FormOf, objects } from './forms';
import { isRequiredAmong, Members, subsAmong } from './members';
import type { Reader } from './reader';

/** What it costs to write a member of a named type again. */
const COST_OF_COPY = 10;
const MOST_ROUNDS = 8;

export interface Factors {
  readonly own: Members;
  readonly bases: readonly FormOf<'named'>[];
  readonly choices: readonly FormOf<'any'>[];
}

interface Parts {
  readonly steps: SubStep[];
  readonly bases: FormOf<'named'>[];
  readonly choices: FormOf<'any'>[];
}

/** `opens` says which named forms give their parts instead of being a base. */
function partsOf(forms: readonly Form[], opens: (base: FormOf<'named'>) => boolean): Parts {
  const parts: Parts = { steps: [], bases: [], choices: [] };
  const seen = new Set<Form>();
  function visit(form: Form): void {
    if (seen.size === seen.add(form).size) return;
    if (form.is === 'object') parts.steps.push(...form.steps);
    if (form.is === 'any') parts.choices.push(form);
    if (form.is === 'all') for (const part of form.parts) visit(part);
    if (form.is !== 'named') return;
    if (opens(form)) visit(form.form);
    else parts.bases.push(form);
  }
  forms.forEach(visit);
  return parts;
}

export class Factoring {
  private readonly certain = new Map<Form, { members: Members; hasChoice: boolean }>();

  constructor(private readonly reader: Reader) {}

  /** What a form demands of members, whichever of its branches is taken. */
  membersOf(form: Form): Members {
    return this.summaryOf(form).members;
  }

  /** Whether members that are neither listed nor matched are refused. */
  isClosed(members: Members): boolean {
    return members.others.some(({ schema }) => this.reader.formOf(schema).kinds === 0);
  }

  /** Undefined if no object has the form where the members `around` are demanded too. */
  factorsOf(form: Form, around: readonly Members[]): Factors | undefined {
    let forms = [form];
    for (let round = 0; ; round++) {
      const factors = this.takeApart(forms, around);
      const known = [factors.own, ...factors.bases.map((base) => this.membersOf(base)), ...around];
      const branches = factors.choices.map(({ parts }) =>
        parts.filter((branch) => !this.contradicts(this.membersOf(branch), known)),
      );
      if (branches.some(({ length }) => length === 0)) return undefined;
      const settled = branches.filter(({ length }) => length === 1).flat();
      const choices = factors.choices
        .map((choice, index) => ({ ...choice, parts: branches[index] as Form[] }))
        .filter(({ parts }) => parts.length > 1);
      if (settled.length === 0 || round === MOST_ROUNDS) return { ...factors, choices };
      // The one branch that is left of a choice is certain, and may settle other choices.
      forms = [objects(factors.steps), ...factors.bases, ...settled, ...choices];
    }
  }

  /** Whether some member is required, and can have no value. */
  contradicts(members: Members, around: readonly Members[]): boolean {
    if (!this.reader.allowance.affords(members.size * (around.length + 1))) return false;
    const all = [...around, members];
    return [...members.listed.keys()].some(
      (name) => isRequiredAmong(all, name) && this.reader.formOfAll(subsAmong(all, name)).kinds === 0,
    );
  }

  private summaryOf(form: Form): { members: Members; hasChoice: boolean } {
    return entryOf(this.certain, form, () => {
      if (form.is === 'named') return this.summaryOf(form.form);
      const { allowance } = this.reader;
      const { steps, choices } = partsOf([form], (base) => allowance.affords(this.membersOf(base).size + 1));
      return { members: new Members(steps), hasChoice: choices.length > 0 };
    });
  }

  private takeApart(forms: readonly Form[], around: readonly Members[]): Factors & Parts {
    const written = partsOf(forms, () => false);
    const hasChoice = (base: Form) => this.summaryOf(base).hasChoice;
    const choiceCount = written.choices.length + written.bases.filter(hasChoice).length;
    const limitsOthers = written.steps.some(({ kind }) => kind === 'otherMembers');
    const isLimited = limitsOthers || around.some((members) => this.isClosed(members));
    const parts = partsOf(forms, (base) => {
      const members = this.membersOf(base);
      // The index signature of an open base would let in what is refused here, and choices are best joined in one place.
      const isInTheWay = (isLimited && !this.isClosed(members)) || (hasChoice(base) && choiceCount > 1);
      return isInTheWay && this.reader.allowance.affords(COST_OF_COPY * (members.size + 1));
    });
    return { ...parts, own: new Members(parts.steps) };
  }
}
