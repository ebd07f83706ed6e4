import { defineKeyword, type Keyword, type Vocabulary } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { type DataReference, faultOfReference, follow, isDataReference, unusable } from './data-pointer';
import { type FormatComparison, standardComparisons } from './format-comparisons';
import { vocabularyOf } from './vocabulary';

type Comparisons = ReadonlyMap<unknown, FormatComparison>;

function canRead(compare: FormatComparison, text: unknown): text is string {
  return typeof text === 'string' && compare(text, text) === 0;
}

function formatLimit(name: string, side: 'min' | 'max', exclusive: boolean, comparisons: Comparisons): Keyword {
  const code = side === 'min' ? 'too-small' : 'too-large';
  return defineKeyword({
    name,
    appliesTo: 'string',
    contextual: true,
    checkValue(value, _, { format } = {}) {
      const compare = comparisons.get(format);
      if (!compare && !isDataReference(format))
        return `needs a "format" beside it that can be compared: ${[...comparisons.keys()].join(', ')}`;
      if (isDataReference(value)) return faultOfReference(value);
      if (typeof value !== 'string') return `must be a string, not ${preview(value)}`;
      return !compare || canRead(compare, value)
        ? undefined
        : `must be in the format ${preview(format)}, not ${preview(value)}`;
    },
    validatesWhen: (_, { options }) => options.assertFormats !== false,
    validate(value: string | DataReference, data, context) {
      const given = context.schema.format;
      const [format, limit] = [given, value].map((each) =>
        isDataReference(each) ? follow(each, data, context) : each,
      );
      if (format === undefined || limit === undefined) return true;
      const compare = comparisons.get(format);
      if (!compare || !canRead(compare, limit)) {
        return compare && isDataReference(value)
          ? unusable(value, name, 'a string in its format')
          : unusable(given as DataReference, name, 'the name of a format that fits it');
      }
      // What cannot be read is for `format` to report.
      const order = compare(data, limit) ?? Number.NaN;
      const isBeyond = order === 0 ? exclusive : side === 'min' ? order < 0 : order > 0;
      return !isBeyond || { code, expected: limit, exclusive };
    },
  });
}

/** `formatLimits` with comparisons for further formats, by their names. */
export function createFormatLimits(more: Readonly<Record<string, FormatComparison>> = {}): Vocabulary {
  const comparisons = new Map(Object.entries({ ...standardComparisons(), ...more }));
  return vocabularyOf('format-limits', [
    formatLimit('formatMinimum', 'min', false, comparisons),
    formatLimit('formatMaximum', 'max', false, comparisons),
    formatLimit('formatExclusiveMinimum', 'min', true, comparisons),
    formatLimit('formatExclusiveMaximum', 'max', true, comparisons),
  ]);
}

/** Bounds for dates and times: `formatMinimum`, `formatMaximum` and their exclusive forms. */
export const formatLimits = /* @__PURE__ */ createFormatLimits();
