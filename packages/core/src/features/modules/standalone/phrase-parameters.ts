// What each phrase is called with.

import type { Plan } from '../../../kernel/plan/plan';
import type { KindName } from '../../../kernel/plan/planned-steps';
import type { Phrases } from '../../../kernel/values/phrases';
import { schemaTextsOf } from './schema-texts';

export interface Parameter {
  /** What stands for any other value. Undefined if there is none beyond the `listed`. */
  readonly gap: 'text' | 'number' | 'list' | undefined;
  /** The values that a phrase may well treat in a way of their own. */
  readonly listed: readonly unknown[];
  /** Other values, for which the text with a gap must be right. */
  readonly samples: readonly unknown[];
}

const oneOf = (...listed: unknown[]): Parameter => ({ gap: undefined, listed, samples: [] });

/** It finds out a phrase that escapes, trims or cuts a text, which may be one from the data. */
const oddText = () => ` ${String.fromCharCode(...Array.from({ length: 0x180 }, (_, code) => code))}\u2028\u202e…😀 `;

const COUNTS = /* @__PURE__ */ Array.from({ length: 121 }, (_, count) => count);
const LARGE_COUNTS = [121, 122, 125, 1000, 12_345];

/** Those of JSON and of JavaScript, and the classes that data is most often an instance of by mistake. */
const TYPE_NAMES = [
  ...'null boolean integer number fraction string array object undefined function symbol bigint date'.split(' '),
  ...'NaN Infinity -Infinity Map Set Promise Error ArrayBuffer Uint8Array Blob File FileList FormData URL'.split(' '),
  'regular expression',
];

/** `codes` are those of the reasons that the advice on formats may give. */
export function parametersOf(
  phrases: Phrases,
  codes: readonly string[],
  plans: ReadonlySet<Plan>,
): Record<keyof Phrases, Parameter[]> {
  const odd = oddText();
  const objects = [
    ...['number', 'object', 'integer'].map((name) => phrases.typeName(name)),
    phrases.properties(['"a"'], 'and'),
    phrases.amount('at-least', '1', 'item'),
    phrases.amount('at-least', '2', 'item'),
  ];
  const text: Parameter = { gap: 'text', listed: [], samples: ['"a"', '5', odd, phrases.notAllowed(), ...objects] };
  const optional: Parameter = { ...text, listed: [undefined] };
  const textOf = (kind: KindName): Parameter => ({ ...text, listed: schemaTextsOf(plans, kind) });
  const index: Parameter = { gap: 'number', listed: [], samples: [0, 1, 2, 12_345] };
  const count: Parameter = { gap: 'number', listed: COUNTS, samples: LARGE_COUNTS };
  const limit: Parameter = {
    gap: 'text',
    listed: COUNTS.map(String),
    samples: [...LARGE_COUNTS.map(String), '2.5', '-1'],
  };
  const names = (length: number) => Array.from({ length }, (_, position) => (position === 1 ? odd : `"${position}"`));
  const list: Parameter = { gap: 'list', listed: [], samples: [0, 1, 2, 3, 4, 5, 16].map(names) };
  const [verb, conjunction, flag] = [oneOf('be', 'have', 'match'), oneOf('and', 'or'), oneOf(false, true)];
  const relation = oneOf('at-least', 'at-most', 'greater-than', 'less-than');
  return {
    typeName: [{ gap: 'text', listed: TYPE_NAMES, samples: ['WeakMap', `Z${odd}`] }],
    list: [list, conjunction],
    more: [count],
    amount: [relation, limit, oneOf(undefined, 'character', 'item', 'matching-item', 'property')],
    multipleOf: [limit],
    pattern: [textOf('pattern')],
    format: [textOf('format')],
    content: [textOf('decode')],
    properties: [list, conjunction],
    uniqueItems: [],
    itemsThat: [text, text],
    present: [],
    absent: [],
    must: [verb, text],
    mustNot: [verb, text],
    but: [text, verb, text],
    statement: [optional, verb, text, flag],
    itself: [flag],
    memberThat: [text, text],
    when: [text, text, flag],
    becauseItHas: [text, text],
    didYouMean: [text, text],
    formatAdvice: [
      text,
      { gap: 'text', listed: [undefined, ...codes], samples: [] },
      { ...text, samples: ['it is odd', odd] },
      { ...text, samples: ['1.5', odd] },
    ],
    remark: [text, textOf('remark')],
    equalItems: [text, index, index],
    nearestItem: [text, index, text],
    notAllowed: [],
    forbiddenMatch: [optional],
    unexpectedItem: [],
    unexpectedProperty: [],
    invalidName: [optional],
    noneMatched: [list, count],
    severalMatched: [list],
    alternative: [index, optional, optional],
    readOnlyValue: [],
    writeOnlyValue: [],
    custom: [textOf('call'), text],
    errorsCut: [],
  };
}
