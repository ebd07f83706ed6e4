import * as polyschema from 'polyschema';
import { expect } from 'vitest';
import { emitted, messagesOf, thrownBy, verdictEverywhere } from '../../core/test/helpers';

/** Helpers for schemas that use these vocabularies. */
export function using(...vocabularies) {
  const withOptions = (options) => ({ vocabularies, ...options });
  const compile = (schema, options?) => polyschema.compile(schema, withOptions(options));
  return {
    compile,
    /** The messages, after checking that both back ends and an emitted module agree. */
    messages(schema, data, options?) {
      const messages = messagesOf(schema, data, withOptions(options));
      expect(verdictEverywhere(schema, data, withOptions(options))).toBe(messages.length === 0);
      return messages;
    },
    refusal: (schema, options?) => thrownBy(() => compile(schema, options)).message,
    emit: (schema, moduleOptions) => emitted(compile(schema), moduleOptions, { polyschema }).create({ vocabularies }),
  };
}
