import { invertedEffects } from '@codemirror/commands';
import { jsonLanguage } from '@codemirror/lang-json';
import { yamlLanguage } from '@codemirror/lang-yaml';
import { language } from '@codemirror/language';
import { StateEffect, StateField } from '@codemirror/state';
import type { Syntax } from '../state';

const LANGUAGES = { json: jsonLanguage, yaml: yamlLanguage };

export const setSyntax = StateEffect.define<Syntax>();

/** The syntax lives in the editor's state, so that undoing a conversion brings back both text and syntax. */
export const syntaxField = StateField.define<Syntax>({
  create: () => 'json',
  update: (syntax, { effects }) => effects.findLast((effect) => effect.is(setSyntax))?.value ?? syntax,
  provide: (field) => [
    language.from(field, (syntax) => LANGUAGES[syntax]),
    invertedEffects.of(({ effects, startState }) =>
      effects.some((effect) => effect.is(setSyntax)) ? [setSyntax.of(startState.field(field))] : [],
    ),
  ],
});
