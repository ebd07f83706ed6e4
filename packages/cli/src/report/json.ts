import type { Output } from '../io';
import { printableJson } from '../terminal';
import type { Finding } from './finding';
import { type Format, type FormatOptions, passes } from './format';

/** Writes a JSON array item by item, after `opening`. `close` gives the end of the array. */
export function streamedList(output: Output, opening: string) {
  let isEmpty = true;
  return {
    add(item: unknown): void {
      output.write(`${isEmpty ? `${opening}[` : ','}\n${printableJson(item)}`);
      isEmpty = false;
    },
    close: () => (isEmpty ? `${opening}[]` : '\n]'),
  };
}

function entryOf({ file, region, code, message, issue, schema, causes }: Finding): object {
  return { file, ...region, ...issue, code, message, schema, causes: causes?.map(entryOf) };
}

export function jsonFormat(output: Output, options: FormatOptions): Format {
  const errors = streamedList(output, '{"version":1,"errors":');
  const warnings: object[] = [];
  return {
    finding(finding) {
      if (finding.severity === 'warning') warnings.push(entryOf(finding));
      else errors.add({ severity: finding.severity, ...entryOf(finding) });
    },
    end({ total, files: tallies, skipped, more }) {
      const files = tallies.map((tally) => ({ ...tally, valid: passes(tally, options) }));
      const rest = {
        warnings,
        files,
        ...(skipped.length > 0 && { skipped }),
        ...more,
        summary: total,
        valid: passes(total, options),
      };
      const members = Object.entries(rest).map(([name, value]) => `"${name}":${printableJson(value)}`);
      output.write(`${[errors.close(), ...members].join(',\n')}}\n`);
    },
  };
}
