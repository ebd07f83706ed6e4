import { type Code, js, list, quote } from '../../../generator/code';
import type { Unit } from '../../../generator/unit';
import type { PlannedChoice, PlannedStep } from '../../../kernel/plan/planned-steps';
import { type Branch, choiceOf } from '../../../kernel/rules/choice';
import { dispatchOf } from '../../../kernel/rules/dispatch';
import type { RuleRef } from '../../../kernel/rules/lowering';
import type { ObjectRule, Rule } from '../../../kernel/rules/rule';
import { ANY } from '../../../kernel/values/json';
import { entryOf } from '../../../kernel/values/maps';
import { type Fields, type StepCode, selectionsOf } from '../step-code';

/** Beyond this many, the members that are alike share one declaration. */
const FEW_MEMBERS = 8;

/** Writes as much of a branch's rule as tells whether it was meant: its types, and which members and tags it allows. */
export class RuleCode {
  private readonly objects = new Map<ObjectRule, Code>();

  constructor(
    private readonly unit: Unit,
    private readonly code: StepCode,
  ) {}

  of({ types, object }: Rule): Code {
    const members = object ? this.objectCode(object) : js`undefined`;
    return js`{types:${types},object:${members}}`;
  }

  /** For a choice with a dispatch, as a carried step has it. */
  tagsOf(step: PlannedChoice): Code | undefined {
    const dispatch = dispatchOf(choiceOf(step));
    if (!dispatch) return undefined;
    const positions = (branches: readonly Branch[]) => branches.map(({ index }) => index);
    const byTag = [...dispatch.byTag].map(([tag, branches]) => [tag, positions(branches)]);
    return this.code.value([dispatch.member, byTag, positions(dispatch.untagged), positions(dispatch.optional)]);
  }

  /** For the steps that both passes read alike. */
  fieldsOf(step: PlannedStep): Fields {
    const { code } = this;
    switch (step.kind) {
      case 'unnamedMembers': {
        const { names, schema, only, except } = step;
        return { ...code.fields({ names, schema }), only: code.patterns(only), except: code.patterns(except) };
      }
      case 'discriminator': {
        const selects = js`(tag,location)=>${code.value(selectionsOf(step))}.some(([a,b])=>a===tag&&b===location)`;
        return { member: quote(step.member), selects };
      }
      default:
        return code.fields(step);
    }
  }

  /** Most are used once, and stand there. One that is used again gets a name. */
  private objectCode(rule: ObjectRule): Code {
    const earlier = this.objects.get(rule);
    return earlier ? this.unit.constant(earlier) : entryOf(this.objects, rule, () => this.object(rule));
  }

  private object({ named, unnamed }: ObjectRule): Code {
    const { code } = this;
    const shared = (member: Code) => (named.size > FEW_MEMBERS ? this.unit.constant(member) : member);
    const byName = [...named].map(([name, { schema }]) =>
      list([quote(name), shared(js`{schema:${this.member(schema)}}`)]),
    );
    const others = unnamed.map(
      ({ only, except, schema }) =>
        js`{only:${code.patterns(only)},except:${code.patterns(except)},schema:${this.member(schema)}}`,
    );
    return js`{named:new Map(${list(byName)}),unnamed:${list(others)}}`;
  }

  private member({ rule: { types, values } }: RuleRef): Code {
    const scalars = values ? this.code.value(values.scalars) : js`undefined`;
    const rule = js`{rule:{types:${types && ANY},values:${scalars}}}`;
    return values && values.scalars.size > 1 ? this.unit.constant(rule) : rule;
  }
}
