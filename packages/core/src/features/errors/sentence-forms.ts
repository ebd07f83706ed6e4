// How a message goes on, once its site has settled the demand. An emitted module has the demands written in.

import type { AdviseOnFormat } from '../../kernel/values/format';
import { FRACTION, isExact, kindNameOf, typeOf } from '../../kernel/values/json';
import type { Phrases, Verb } from '../../kernel/values/phrases';
import { withActual } from './shown';

/** The message of a template, given what its error holds as `actual`, and the value itself. */
export type Sentence = (actual: unknown, value: unknown, phrases: Phrases) => string;

export function fixedSentence(text: string): Sentence {
  return () => text;
}

export function sentenceWithActual(demand: string, verb: Verb): Sentence {
  return (actual, _, phrases) => withActual(demand, verb, actual, phrases);
}

/** It names the type more exactly than JSON does, where that helps. */
export function sentenceWithType(demand: string, wantsInteger: boolean): Sentence {
  return (actual, value, phrases) => {
    if (actual === undefined) return demand;
    const isFraction = wantsInteger && actual === 'number' && typeOf(value) === FRACTION;
    const kind = isFraction ? 'fraction' : actual === 'object' ? kindNameOf(value) : (actual as string);
    return phrases.but(demand, 'be', phrases.typeName(kind));
  };
}

export function sentenceWithAdvice(demand: string, name: string, advise: AdviseOnFormat): Sentence {
  return (actual, value, phrases) => {
    const message = withActual(demand, 'be', actual, phrases);
    const advice = advise(name, isExact(value) ? Number(value) : (value as string));
    if (!advice) return message;
    // The reason tells of the value, so a secret gets the example.
    const reason = actual === undefined ? undefined : advice.reason;
    return phrases.formatAdvice(message, { reason, example: advice.example });
  };
}

export function sentenceWithPair(demand: string): Sentence {
  return (pair, _, phrases) => (Array.isArray(pair) ? phrases.equalItems(demand, pair[0], pair[1]) : demand);
}
