import { isRecord, Numeral } from './numerals';

/** `JSON.stringify` would write null for the infinities and NaN of YAML, TOML and JSON5. */
function expectJson(value: unknown): void {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`JSON has no way to write ${value}`);
  if (typeof value === 'object' && value !== null) for (const part of Object.values(value)) expectJson(part);
}

function withNumerals(value: unknown, unit: string, margin: string): string {
  if (value instanceof Numeral) return value.text;
  if (!Array.isArray(value) && !isRecord(value)) return JSON.stringify(value);
  const inner = margin + unit;
  const parts = Array.isArray(value)
    ? value.map((item) => withNumerals(item, unit, inner))
    : Object.entries(value).map(
        ([key, part]) => `${JSON.stringify(key)}:${unit && ' '}${withNumerals(part, unit, inner)}`,
      );
  const body = unit && parts.length > 0 ? `\n${inner}${parts.join(`,\n${inner}`)}\n${margin}` : parts.join(',');
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** As `JSON.stringify`, but it changes no number. `unit` is one level of indentation. */
export function printJson(value: unknown, unit = ''): string {
  expectJson(value);
  try {
    return JSON.stringify(value, null, unit);
  } catch (thrown) {
    if (thrown instanceof Numeral) return withNumerals(value, unit, '');
    throw thrown;
  }
}
