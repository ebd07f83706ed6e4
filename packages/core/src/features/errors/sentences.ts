// The messages that their site settles, up to a gap for what the value is. `wording.ts` has those about subschemas.

import type { PreparedStep, StepOf } from '../../kernel/plan/planned-steps';
import type { IssueCode } from '../../kernel/values/issue';
import { listOf } from '../../kernel/values/json';
import type { Phrases } from '../../kernel/values/phrases';
import { preview } from '../../kernel/values/preview';
import { Description } from './describe';
import {
  fixedSentence,
  type Sentence,
  sentenceWithActual,
  sentenceWithAdvice,
  sentenceWithPair,
  sentenceWithType,
} from './sentence-forms';
import type { Site } from './site';
import { MEASURES } from './site-templates';
import { previewOfPattern, traitsOfStep } from './step-traits';
import type { Template } from './template';

const MOST_PATTERNS = 3;

/** A form, and what to fill it with. */
type Draft = readonly [form: (...texts: never[]) => Sentence, ...texts: unknown[]];

type WriteSentence = (at: Site, template: Template, phrases: Phrases) => Draft;

function draft<Texts extends unknown[]>(form: (...texts: Texts) => Sentence, ...texts: Texts): Draft {
  return [form as never, ...texts];
}

/** The step that would have made a fault, which a user's keyword has reported under a built-in code. */
function stepLike({ code, expected, details }: Template): PreparedStep {
  const steps: Record<string, object> = {
    'wrong-type': { kind: 'type', types: [expected].flat() },
    'wrong-value': { kind: 'values', values: Array.isArray(expected) ? expected : [expected] },
    'not-multiple': { kind: 'multipleOf', divisor: expected },
    'pattern-mismatch': { kind: 'pattern', pattern: { source: expected } },
    'invalid-format': { kind: 'format', name: expected },
  };
  for (const [of, codes] of Object.entries(MEASURES))
    for (const side of ['min', 'max'] as const)
      steps[codes[side]] = { kind: 'bound', of, side, limit: expected, ...details };
  return steps[code] as PreparedStep;
}

const always = (text: string) => draft(fixedSentence, text);

/** A step's demand, if it can be described as one trait. */
function traitOf({ kind, step }: Site, template: Template, phrases: Phrases) {
  return traitsOfStep(kind === 'call' ? stepLike(template) : step, new Description(phrases))?.[0];
}

const demandOfStep: WriteSentence = (at, template, phrases) => {
  const trait = traitOf(at, template, phrases);
  if (!trait) return always(phrases.notAllowed());
  return draft(sentenceWithActual, phrases.must(trait.verb, trait.object), trait.verb === 'have' ? 'have' : 'be');
};

const wrongType: WriteSentence = (at, template, phrases) => {
  const [, demand] = demandOfStep(at, template, phrases);
  return draft(sentenceWithType, demand as string, listOf(template.expected).includes('integer'));
};

const invalidFormat: WriteSentence = (at, template, phrases) => {
  const plain = demandOfStep(at, template, phrases);
  const { name, advise } = at.step as StepOf<'format'>;
  return advise ? draft(sentenceWithAdvice, plain[1] as string, name, advise) : plain;
};

/** An object that lists no names has only its patterns to say which are allowed. */
const unexpectedProperty: WriteSentence = ({ route }, _, phrases) => {
  const step = route.via?.step;
  const patterns = step?.kind === 'unnamedMembers' && step.names.size === 0 ? step.except : [];
  if (patterns.length === 0 || patterns.length > MOST_PATTERNS) return always(phrases.unexpectedProperty());
  const demand = phrases.must('match', phrases.pattern(phrases.list(patterns.map(previewOfPattern), 'or')));
  return always(phrases.invalidName(demand));
};

export const SENTENCES = {
  'wrong-type': wrongType,
  'wrong-value': demandOfStep,
  'too-small': demandOfStep,
  'too-large': demandOfStep,
  'not-multiple': demandOfStep,
  'too-short': demandOfStep,
  'too-long': demandOfStep,
  'pattern-mismatch': demandOfStep,
  'invalid-format': invalidFormat,
  'invalid-content': (_, { expected }, phrases) => always(phrases.must('be', phrases.content(preview(expected)))),
  'too-few-items': demandOfStep,
  'too-many-items': demandOfStep,
  'duplicate-items': (_at, _template, phrases) => draft(sentenceWithPair, phrases.must('have', phrases.uniqueItems())),
  'unexpected-item': (_at, _template, phrases) => always(phrases.unexpectedItem()),
  'too-few-properties': demandOfStep,
  'too-many-properties': demandOfStep,
  'missing-property'(_, { expected, details }, phrases) {
    const demand = phrases.must('have', phrases.properties([preview(expected)], 'and'));
    return always(details ? phrases.becauseItHas(demand, preview(details.requiredBy)) : demand);
  },
  'unexpected-property': unexpectedProperty,
  'not-allowed': (_at, _template, phrases) => always(phrases.notAllowed()),
  'read-only': (_at, _template, phrases) => always(phrases.readOnlyValue()),
  'write-only': (_at, _template, phrases) => always(phrases.writeOnlyValue()),
} satisfies { [Code in IssueCode]?: WriteSentence };

export function draftOf(at: Site, template: Template, phrases: Phrases): Draft {
  return SENTENCES[template.code as keyof typeof SENTENCES](at, template, phrases);
}

export function sentenceOf(at: Site, template: Template, phrases: Phrases): Sentence {
  const [form, ...texts] = draftOf(at, template, phrases);
  return form(...(texts as never[]));
}
