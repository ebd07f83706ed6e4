// A selection by tags, in steps.
import type { PlanContext, PlannedSchema, Step, Subschema } from '@polyschema/core';
import { preview, type SelectionContext } from '@polyschema/core/lean';
import type { Named } from './names';
import type { Site, Tags } from './tags';

const MOST_TAGS_NAMED = 10;
const IS_OBJECT: Step = { kind: 'type', types: ['object'] };

function inWords(tags: readonly string[]): string {
  const words = tags.slice(0, MOST_TAGS_NAMED).map((tag) => preview(tag));
  const last = tags.length > MOST_TAGS_NAMED ? `one of ${tags.length - MOST_TAGS_NAMED} more` : words.pop();
  return words.length > 0 ? `${words.join(', ')} or ${last}` : `${last}`;
}

/** Whether the `mode` may forbid the tag, so that it cannot be asked for. */
function isWithheld(member: string, context: PlanContext): boolean {
  const { mode } = context.options;
  const forbids = ({ keywords }: Subschema) =>
    keywords.some(({ keyword, value, isInForce }) => isInForce && value === true && (keyword.onlyFor ?? mode) !== mode);
  return mode !== undefined && context.inspect().applicableAt([member]).some(forbids);
}

function either(condition: PlannedSchema, ifPassed: PlannedSchema, ifFailed: PlannedSchema): Step[] {
  return [
    { kind: 'conditional', condition, is: true, schema: ifPassed },
    { kind: 'conditional', condition, is: false, schema: ifFailed },
  ];
}

export class SelectionSteps {
  private readonly hasTag: Step;

  constructor(
    private readonly site: Site,
    private readonly tags: Tags,
    private readonly planning: SelectionContext,
  ) {
    this.hasTag = { kind: 'required', names: [site.propertyName] };
  }

  /** What can have no tag is judged as without the option. */
  forAll(): Step[] {
    const { byTag, otherwise, replaceChoice } = this.tags;
    const { context, usual } = this.planning;
    const isOptional = !otherwise && isWithheld(this.site.propertyName, context);
    const unselected = either(
      isOptional ? this.inline(IS_OBJECT, this.hasTag) : this.inline(IS_OBJECT),
      otherwise ? this.applying(otherwise) : this.refusal(),
      replaceChoice ? usual : this.inline(),
    );
    const steps = this.among([...byTag], this.inline(...unselected));
    return replaceChoice ? steps : [...steps, { kind: 'all', schemas: [usual] }];
  }

  /** Selects among some of the schemas, and leaves all other values to `rest`. */
  forSome(isWanted: (target: Subschema) => boolean, rest: PlannedSchema): Step[] {
    const { byTag, otherwise, replaceChoice } = this.tags;
    const asUsual: Step[] = replaceChoice ? [] : [{ kind: 'all', schemas: [this.planning.usual] }];
    const wanted = [...byTag].filter(([, target]) => isWanted(target));
    if (!otherwise || !isWanted(otherwise)) return this.among(wanted, rest, asUsual);
    const isUnknown = this.inline(IS_OBJECT, { kind: 'not', schema: this.isTagged([...byTag.keys()]) });
    const byDefault = this.inline({ kind: 'all', schemas: [this.applying(otherwise)] }, ...asUsual);
    return this.among(wanted, this.inline(...either(isUnknown, byDefault, rest)), asUsual);
  }

  private among(entries: readonly Named[], ifUnknown: PlannedSchema, ifKnown: readonly Step[] = []): Step[] {
    const tagsOf = new Map<Subschema, string[]>();
    for (const [tag, target] of entries) tagsOf.set(target, [...(tagsOf.get(target) ?? []), tag]);
    // The engine dispatches on the constants. Behind `dependent`, those of the target are not merged with them.
    const when = this.site.propertyName;
    const schemas = [...tagsOf].map(([target, tags]) =>
      this.inline(this.hasTag, this.tagIsAmong(tags), { kind: 'dependent', when, schema: this.applying(target) }),
    );
    const isKnown = this.isTagged(entries.map(([tag]) => tag));
    return either(isKnown, this.inline({ kind: 'any', schemas }, ...ifKnown), ifUnknown);
  }

  /** The errors of a branch lie under its choice, and those of another schema under the discriminator. */
  private applying(target: Subschema): PlannedSchema {
    const schema = this.planning.planOf(target);
    const isBranch = target.parent === this.site.holder && target.path[0] === this.site.choice;
    return this.inline(isBranch ? { kind: 'all', schemas: [schema] } : { kind: 'reference', schema });
  }

  /** It evaluates all members, or each would be an error of its own for `unevaluatedProperties`. */
  private refusal(): PlannedSchema {
    const tags = [...this.tags.byTag.keys()];
    return this.inline(
      this.hasTag,
      { kind: 'remark', about: 'object', text: `which must be ${inWords(tags)}` },
      this.tagIsAmong(tags),
      { kind: 'otherMembers', names: new Set([this.site.propertyName]), patterns: [], schema: this.inline() },
    );
  }

  private isTagged(tags: readonly string[]): PlannedSchema {
    return this.inline(IS_OBJECT, this.hasTag, this.tagIsAmong(tags));
  }

  private tagIsAmong(values: readonly string[]): Step {
    const schemas = new Map([[this.site.propertyName, this.inline({ kind: 'values', values })]]);
    return { kind: 'namedMembers', schemas };
  }

  private inline(...steps: Step[]): PlannedSchema {
    return this.planning.context.inline(steps.map((step) => ({ ...step, keyword: 'discriminator' })));
  }
}
