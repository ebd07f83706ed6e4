// The messages of a standalone module, in its validator's language.

import { type Code, join, js, list, quote } from '../../../generator/code';
import type { Plan } from '../../../kernel/plan/plan';
import type { StepOf } from '../../../kernel/plan/planned-steps';
import { overlay } from '../../../kernel/values/option-values';
import type { Messages, Phrases } from '../../../kernel/values/phrases';
import { valueAt } from '../../../kernel/values/pointer';
import { englishPhrases } from '../../errors/english';
import { phrasesOf } from '../../errors/issues';
import * as forms from '../../errors/sentence-forms';
import { draftOf, SENTENCES } from '../../errors/sentences';
import type { Site } from '../../errors/site';
import { templateOfAssertion } from '../../errors/site-templates';
import type { Template } from '../../errors/template';
import type { ModuleBindings } from '../bindings';
import { record } from '../step-code';
import { type Parameter, parametersOf } from './phrase-parameters';
import { schemaTextsOf } from './schema-texts';
import { tabulate } from './tabulate';

function tableCode(value: unknown): Code {
  return Array.isArray(value) ? list(value.map(tableCode)) : value === undefined ? js`void 0` : quote(value);
}

export class Words {
  readonly phrases: Phrases;
  private readonly ownPhrases: Partial<Phrases> | undefined;
  /** The messages for the codes that the schemas can give. */
  private readonly byCode: [code: string, message: unknown][];

  constructor(
    private readonly bindings: ModuleBindings,
    messages: Messages | undefined,
    private readonly plans: ReadonlySet<Plan>,
  ) {
    const { needs } = bindings.scope;
    const own = valueAt(messages, ['phrases']) as Partial<Phrases> | undefined;
    this.ownPhrases = own && overlay(own);
    this.phrases = messages ? phrasesOf(messages) : englishPhrases;
    const asserted = new Set([...plans].flatMap(({ steps }) => steps.map((step) => templateOfAssertion(step)?.code)));
    const isPossible = (code: string) => needs.has('call') || needs.has(code) || asserted.has(code);
    this.byCode = Object.entries(overlay(messages)).filter(([code]) => code !== 'phrases' && isPossible(code));
    if (this.byCode.some(([, message]) => typeof message === 'function')) needs.add('message functions');
  }

  readonly isReplaced = (phrase: string): boolean => valueAt(this.ownPhrases, [phrase]) !== undefined;

  /** A sentence with its demand written in. Undefined if it speaks of a subschema. */
  sentenceOf(at: Site, template: Template): Code | undefined {
    const { bindings } = this;
    const { step } = at;
    if (!Object.hasOwn(SENTENCES, template.code)) return undefined;
    const [form, ...texts] = draftOf(at, template, this.phrases);
    const [name] = Object.entries(forms).find(([, other]) => other === form) as [keyof typeof forms, unknown];
    const written = texts.map((text) =>
      typeof text === 'function' ? this.advice(step as StepOf<'format'>) : quote(text),
    );
    return js`${bindings.scope.helper(name)}(${join(written, js`,`)})`;
  }

  /** The option `messages`, with the phrases that the module's code can ask for. Call it once all else is written. */
  option(): Code {
    const { bindings, ownPhrases } = this;
    const phrases = ownPhrases && js`phrases:${this.phrasesCode(ownPhrases)}`;
    const byCode = this.byCode.map(([code, message]) => {
      const written = typeof message === 'function' ? bindings.sourceOf(message) : bindings.data(message);
      return js`[${quote(code)}]:${written ?? bindings.extension('message', code)}`;
    });
    return js`{__proto__:null,${join([...byCode, ...(phrases ? [phrases] : [])], js`,`)}}`;
  }

  private phrasesCode(own: Partial<Phrases>): Code {
    const { bindings, plans } = this;
    const { mentioned } = bindings.scope.selection();
    // The codes of reasons are among the words of the advice that the module carries.
    const codes = new Set(
      bindings.scope.sourceTexts.join().match(/[a-z][a-z\d-]{3,}(?="?:)|(?<=")[a-z][a-z\d-]+(?=")/g),
    );
    const parameters = parametersOf(this.phrases, [...codes], plans);
    const schemaTexts = schemaTextsOf(plans);
    const codeOf = (name: keyof Phrases) =>
      bindings.sourceOf(own[name]) ??
      this.table(name, parameters[name], schemaTexts) ??
      bindings.extension('phrase', name);
    const names = Object.keys(own).filter((name) => mentioned.has(name) && Object.hasOwn(englishPhrases, name));
    return record(Object.fromEntries(names.map((name) => [name, codeOf(name as keyof Phrases)])));
  }

  private table(
    name: keyof Phrases,
    parameters: readonly Parameter[],
    schemaTexts: readonly string[],
  ): Code | undefined {
    const { bindings, phrases } = this;
    const phrase = phrases[name] as (...given: unknown[]) => string;
    const nested = ([message, code, text, example]: readonly unknown[]) => [
      message,
      { reason: code && { code, text }, example },
    ];
    const call = (flat: readonly unknown[]) =>
      phrase.apply(phrases, name === 'formatAdvice' ? nested(flat) : [...flat]);
    const table = tabulate(call, parameters, schemaTexts);
    return table && js`${bindings.scope.helper('phraseFrom')}(${tableCode(table)})`;
  }

  private advice(step: StepOf<'format'>): Code {
    const { bindings } = this;
    return bindings.advice(step) ?? js`${bindings.extension('format', step.name, step)}.advise`;
  }
}
