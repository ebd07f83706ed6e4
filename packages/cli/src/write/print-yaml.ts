import { isObject } from '@polyschema/core/toolkit';
import { Document, Scalar, type ScalarTag, visit } from 'yaml';
import { printableLines } from '../terminal';
import { mapLeaves, needsNumeral, numeralOf } from '../values/numerals';

/** The library takes no function for a value, and an `ExactNumber` is one. */
class Numeral {
  constructor(readonly text: string) {}
}

/** YAML 1.1 takes an exponent for a number only after a point, and with a sign. */
const inBothVersions = (numeral: string) =>
  numeral.replace(
    /^(-?\d+)(\.\d+)?e([-+]?)/i,
    (_, whole, fraction, sign) => `${whole}${fraction ?? '.0'}e${sign || '+'}`,
  );

const numeralTag: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => value instanceof Numeral || (typeof value === 'number' && String(value).includes('e')),
  resolve: (text) => new Numeral(text),
  stringify: ({ value }) => inBothVersions(value instanceof Numeral ? value.text : String(value)),
  // Among the tags for a value the library prefers one with a test. Nothing is read with this one.
  test: /^(?!)/,
};

/** A document in block style that means the same in YAML 1.1 and 1.2, without its last line break. */
export function printYaml(value: unknown, indent = 2, blockQuote = true): string {
  const document = new Document(
    mapLeaves(value, (leaf) => (needsNumeral(leaf) ? new Numeral(numeralOf(leaf)) : leaf)),
    {
      compat: 'yaml-1.1',
      aliasDuplicateObjects: false,
      customTags: (tags) => [numeralTag, ...tags],
    },
  );
  visit(document, {
    Scalar(_, node) {
      const needsQuotes =
        typeof node.value === 'string' &&
        (/^(?:<<|=)$|^\s|\n\s*\n$|[\x85\xa0\ufeff]/.test(node.value) || printableLines(node.value) !== node.value);
      if (needsQuotes) node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return printableLines(document.toString({ indent, blockQuote, lineWidth: 0, doubleQuotedAsJSON: true }).slice(0, -1));
}

/** A value on one line, fit for any place. A string gets the `quote` that it had, if that can be. */
export function printYamlInline(value: unknown, quote = ''): string {
  if (Array.isArray(value)) return `[${value.map((item) => printYamlInline(item)).join(', ')}]`;
  if (isObject(value)) {
    const members = Object.entries(value).map(([key, part]) => `${printYamlInline(key)}: ${printYamlInline(part)}`);
    return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
  }
  if (typeof value !== 'string') return printYaml(value);
  if (quote === "'" && /^[ -~]*$/.test(value)) return `'${value.replaceAll("'", "''")}'`;
  const isPlain = quote !== '"' && !/[,[\]{}]|:$/.test(value) && printYaml(value) === value;
  return isPlain ? value : printableLines(JSON.stringify(value));
}
