import { defineKeyword, type Keyword, type Vocabulary } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { type DataReference, faultOfReference, follow, isDataReference, unusable } from './data-pointer';
import { type FormatComparison, standardComparisons } from './format-comparisons';
import { vocabularyOf } from './vocabulary';

type Comparisons = ReadonlyMap<unknown, FormatComparison>;

function formatLimit(name: string, side: 'min' | 'max', exclusive: boolean, comparisons: Comparisons): Keyword {
  const code = side === 'min' ? 'too-small' : 'too-large';
  return defineKeyword({
    name,
    appliesTo: 'string',
    contextual: true,
    checkValue(value) {
      if (isDataReference(value)) return faultOfReference(value);
      return typeof value === 'string' ? undefined : `must be a string, not ${preview(value)}`;
    },
    validate(value: string | DataReference, data, context) {
      const { format } = context.schema;
      const limit = typeof value === 'string' ? value : follow(value, data, context);
      if (limit === undefined) return true;
      const compare = comparisons.get(format);
      if (!compare) throw new Error('it needs a "format" beside it that can be compared');
      if (typeof limit !== 'string' || compare(limit, limit) !== 0) {
        if (typeof value === 'string') throw new Error(`its value is not in the format ${preview(format)}`);
        return unusable(value, name, `a string in the format ${preview(format)}`);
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
