import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import type { Output } from '../io';
import { printableJson } from '../terminal';
import { type Finding, type Region, sentenceOf } from './finding';
import type { Format } from './format';
import { streamedList } from './json';

const SARIF_SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

function uriOf(file: string): string {
  if (/^https?:\/\//.test(file)) return file;
  return isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join('/');
}

function locationOf(file: string, { line, column, endLine, endColumn }: Partial<Region> = {}) {
  const region = line === undefined ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

/** In a SARIF message `[text](target)` makes a link, and braces a placeholder. Other brackets mean themselves. */
function messageOf(text: string) {
  return { text: text.replace(/\[([^[\]]*)\](?=\([^()\s]*\))/g, '\\[$1\\]').replace(/[{}]/g, '$&$&') };
}

function resultOf(finding: Finding) {
  const { code, severity, file, region, schema } = finding;
  return {
    ruleId: code,
    level: severity === 'warning' ? 'warning' : 'error',
    message: messageOf(sentenceOf(finding)),
    // Code scanning refuses a whole report for one result without a location. The run's own is its folder.
    locations: [locationOf(file ?? '.', region)],
    relatedLocations: schema && [{ ...locationOf(schema.file, schema), message: messageOf(`#${schema.pointer}`) }],
  };
}

export function sarifFormat(output: Output): Format {
  const results = streamedList(output, `{"$schema":"${SARIF_SCHEMA}","version":"2.1.0","runs":[{"results":`);
  const codes = new Set<string>();
  return {
    finding(finding) {
      codes.add(finding.code);
      results.add(resultOf(finding));
    },
    end({ total: { failures } }) {
      const rest = {
        tool: { driver: { name: 'polyschema', version, rules: [...codes].map((id) => ({ id })) } },
        invocations: [{ executionSuccessful: failures === 0 }],
        columnKind: 'utf16CodeUnits',
      };
      output.write(`${results.close()},\n${printableJson(rest).slice(1)}]}\n`);
    },
  };
}
