import { printable } from '@polyschema/core/toolkit';
import type { Output } from '../io';
import { counted } from '../terminal';
import { type Finding, sentenceOf } from './finding';
import type { Format, FormatOptions } from './format';
import { describeFinding } from './text';

/** The counts come first in the XML, so the findings must be kept until the end. */
const MOST_FINDINGS = 1000;

const RANKS = { warning: 0, error: 1, failure: 2 };

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NO_COLOUR = { paint: (_: unknown, text: string) => text };

const escaped = (text: string) => text.replace(/[&<>"\ufffe\uffff]/g, (found) => ENTITIES[found] ?? '\ufffd');
const attribute = (text: string) => escaped(printable(text));

/** Each file is a test case: with a failure if it is invalid, or with an error if it could not be checked. */
export function junitFormat(output: Output, { strict }: FormatOptions): Format {
  const cases: string[] = [];
  const counts = { failure: 0, error: 0, skipped: 0 };
  let [text, seen] = ['', 0];
  let worst: Finding | undefined;

  function endCase(name: string): void {
    const body = escaped(seen > MOST_FINDINGS ? `${text}and ${counted(seen - MOST_FINDINGS)} more\n` : text);
    let content = body && `<system-out>${body}</system-out>`;
    if (worst) {
      const tag = worst.severity === 'failure' ? 'error' : 'failure';
      counts[tag]++;
      content = `<${tag} type="${attribute(worst.code)}" message="${attribute(sentenceOf(worst))}">${body}</${tag}>`;
    }
    cases.push(`    <testcase classname="polyschema" name="${attribute(name)}">${content}</testcase>\n`);
    [text, seen, worst] = ['', 0, undefined];
  }

  return {
    finding(finding) {
      if (++seen <= MOST_FINDINGS) text += describeFinding(finding, NO_COLOUR);
      if (RANKS[finding.severity] > (worst ? RANKS[worst.severity] : strict ? -1 : 0)) worst = finding;
    },
    endFile: ({ file }) => endCase(file),
    skip({ file, reason, documents }) {
      if (documents !== undefined) return;
      counts.skipped++;
      cases.push(
        `    <testcase classname="polyschema" name="${attribute(file)}"><skipped message="${reason}"/></testcase>\n`,
      );
    },
    end() {
      if (seen > 0) endCase(worst?.file ?? 'schema');
      const skipped = counts.skipped > 0 ? ` skipped="${counts.skipped}"` : '';
      const totals = `name="polyschema" tests="${cases.length}" failures="${counts.failure}" errors="${counts.error}"`;
      output.write(
        `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${totals}>\n  <testsuite ${totals}${skipped}>\n`,
      );
      output.write(`${cases.join('')}  </testsuite>\n</testsuites>\n`);
    },
  };
}
