import { needsNumeral, numeralOf } from './numerals';

function hasLeaf(value: unknown, test: (leaf: unknown) => boolean): boolean {
  if (typeof value !== 'object' || value === null) return test(value);
  for (const part of Object.values(value)) if (hasLeaf(part, test)) return true;
  return false;
}

function withNumerals(value: unknown, unit: string, margin: string): string {
  if (needsNumeral(value)) return numeralOf(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = margin + unit;
  const parts = Array.isArray(value)
    ? value.map((item) => withNumerals(item, unit, inner))
    : Object.entries(value)
        .filter(([, part]) => part !== undefined)
        .map(([key, part]) => `${JSON.stringify(key)}:${unit && ' '}${withNumerals(part, unit, inner)}`);
  const body = unit && parts.length > 0 ? `\n${inner}${parts.join(`,\n${inner}`)}\n${margin}` : parts.join(',');
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** As `JSON.stringify`, but it rounds no number. `unit` is one level of indentation. */
export function stringify(value: unknown, unit = ''): string {
  return hasLeaf(value, needsNumeral) ? withNumerals(value, unit, '') : JSON.stringify(value, null, unit);
}

/** `JSON.stringify` would write null for the infinities and NaN of YAML, TOML and JSON5. */
function isSpecial(leaf: unknown): boolean {
  if (typeof leaf === 'number' && !Number.isFinite(leaf)) throw new Error(`JSON has no way to write ${leaf}`);
  return false;
}

/** The same for a document, of which nothing may be lost. */
export function printJson(value: unknown, unit = ''): string {
  hasLeaf(value, isSpecial);
  return stringify(value, unit);
}
