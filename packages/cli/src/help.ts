import { valueName } from './arguments';
import type { Command, Option } from './command';
import { commands } from './commands';

const WIDTH = 100;
const LONGEST_TERM = 28;

function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.join(`\n${' '.repeat(indent)}`);
}

function table(rows: readonly (readonly [term: string, text: string])[]): string {
  const width = Math.max(...rows.map(([term]) => (term.length > LONGEST_TERM ? 0 : term.length)));
  const padded = (term: string) => (term.length > width ? `${term}\n  ${' '.repeat(width)}` : term.padEnd(width));
  return rows.map(([term, text]) => `  ${padded(term)}  ${wrap(text, width + 4)}`).join('\n');
}

function flags(name: string, option: Option): string {
  const long = `--${option.negatable ? '[no-]' : ''}${name} ${valueName(option) ?? ''}`.trim();
  return `${option.short ? `-${option.short},` : '   '} ${long}`;
}

export function commandHelp(name: string, { summary, usage, details, options, examples }: Command): string {
  const rows = Object.entries(options).map(
    ([flag, option]) => [flags(flag, option), `${option.help}${option.multiple ? ' (repeatable)' : ''}`] as const,
  );
  const sections = [
    summary,
    `Usage: polyschema ${name} ${usage}`,
    details,
    `Options:\n${table([...rows, ['-h, --help', 'Show this help']])}`,
    `Example${examples.length > 1 ? 's' : ''}:\n${examples.map((example) => `  ${example}`).join('\n')}`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

export async function overview(): Promise<string> {
  const rows = await Promise.all(
    Object.entries(commands).map(async ([name, load]) => [name, (await load()).summary] as const),
  );
  return `Validate JSON, YAML and TOML against JSON Schema, and work with schemas

Usage: polyschema COMMAND [OPTIONS]

Commands:
${table(rows)}

Options:
${table([
  ['-h, --help', 'Show this help, or after a command its own'],
  ['-v, --version', 'Show the version'],
])}

Exit codes: 0 all is valid, 1 something is invalid, 2 the job could not be done.

Example:
  polyschema validate --schema product.schema.json products/
`;
}
