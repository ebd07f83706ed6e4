import { presets } from '../src/presets';

const asSource = (given) =>
  given.syntax ? given : { text: typeof given === 'string' ? given : JSON.stringify(given), syntax: 'json' };

/** A state from values, JSON texts or sources. */
export function stateOf(schema, data, options = {}) {
  return { ...presets[0].state, schema: asSource(schema), data: asSource(data), ...options };
}

/** Users keep links, so this one must open for ever. */
export const VERSION_1 = {
  fragment:
    '#v1.TYxBCsIwEEWvMozbLLQIYpYu3HgE62LaRow0LWSmtaHkBnoGj-AhvJBHsC0oXX3-573fI-cX4wh1j2I6QY09pGjFOE5Rw1gK21q2WWl2YZwSiBBRIYdKqBuEK9cVRoUFyfznuFawOcECKnq_WgOf5_0x1wK5ctI8nUd-ymS52g4QMRsv-9o7EkYtvjEK84aldgcTbrUv_qtQ9pMZ4xc',
  state: {
    schema: { text: '{ "items": { "divisibleBy": 2 } }', syntax: 'json' },
    data: { text: '[4, 7] # naïve 🌍', syntax: 'yaml' },
    draft: 'draft2019',
    assertFormats: true,
    customKeywords: true,
    tab: 'drafts',
  },
};
