import { printable } from '@polyschema/core/toolkit';
import type { Output } from '../io';
import { placeName, sentenceOf } from './finding';
import type { Format } from './format';

const asMessage = (text: string) => printable(text).replaceAll('%', '%25');
const asProperty = (text: string) => asMessage(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** Workflow commands, which GitHub Actions shows as annotations on the lines of a pull request. */
export function githubFormat(output: Output): Format {
  return {
    finding(finding) {
      const { severity, code, file, region, schema } = finding;
      const { line, column: col, endLine, endColumn } = region ?? {};
      const properties = Object.entries({ file, line, col, endLine, endColumn, title: code })
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => `${name}=${asProperty(String(value))}`);
      const site = schema ? `%0Aschema: ${asMessage(`${placeName(schema.file, schema)} #${schema.pointer}`)}` : '';
      const command = severity === 'warning' ? 'warning' : 'error';
      output.write(`::${command} ${properties.join(',')}::${asMessage(sentenceOf(finding))}${site}\n`);
    },
  };
}
