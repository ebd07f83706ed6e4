// What a scalar means in YAML 1.1 and under a standard tag. The library gives its meaning in 1.2.

const STANDARD = 'tag:yaml.org,2002:';
const SCALAR_TAGS = ['null', 'bool', 'int', 'float'].map((name) => STANDARD + name);

const NULL = /^(?:~|null|Null|NULL|)$/;
const TRUE = /^(?:[yY]|yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(?:[nN]|no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const OCTAL = /^[-+]?0[0-7_]+$/;
const DECIMAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** Each form without its sign, and the value of its digits. */
const NUMBERS: readonly [RegExp, (digits: string) => number][] = [
  [OCTAL, (digits) => Number(`0o${digits}`)],
  [/^(?:0|[1-9][\d_]*|0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/, Number],
  [/^(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?$/, Number],
  [
    /^(?:[1-9][\d_]*(?::[0-5]?\d)+|\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/,
    (digits) => digits.split(':').reduce((sum, part) => 60 * sum + Number(part), 0),
  ],
  [/^\.(?:inf|Inf|INF)$/, () => Infinity],
  [/^\.(?:nan|NaN|NAN)$/, () => Number.NaN],
];

/** The value of a plain scalar in YAML 1.1. Dates stay text. */
export function readAsYaml11(text: string): unknown {
  if (!/^[-+]?[\d.]/.test(text)) {
    if (text.length > 5) return text;
    if (NULL.test(text)) return null;
    return TRUE.test(text) || (FALSE.test(text) ? false : text);
  }
  const unsigned = text.replace(/^[-+]/, '');
  const size = NUMBERS.find(([form]) => form.test(unsigned))?.[1](unsigned.replaceAll('_', ''));
  if (size === undefined) return text;
  return text.startsWith('-') ? -size : size;
}

/** What YAML 1.1 takes a plain scalar for, if that is not its value in 1.2. */
export function differenceInYaml11(text: string, inYaml12: unknown): string | undefined {
  const value = readAsYaml11(text);
  if (Object.is(value, inYaml12)) return undefined;
  return OCTAL.test(text) ? 'an octal number' : `a ${typeof value}`;
}

export function isScalarTag(tag: string): boolean {
  return SCALAR_TAGS.includes(tag);
}

/** The value of a scalar with a tag; undefined if it cannot be what a standard tag says. */
export function readTagged(tag: string, text: string, inYaml12: unknown, isYaml11: boolean): unknown {
  if (!isScalarTag(tag)) return inYaml12;
  const kind = tag.slice(STANDARD.length);
  if (kind === 'float' && DECIMAL.test(text)) return Number(text);
  // The tag leaves no doubt, so the spellings of both versions are taken.
  const readings = isYaml11 ? [readAsYaml11(text), inYaml12] : [inYaml12, readAsYaml11(text)];
  return readings.find((value) => {
    if (kind === 'null') return value === null;
    if (kind === 'bool') return typeof value === 'boolean';
    return kind === 'int' ? Number.isInteger(value) : typeof value === 'number';
  });
}
