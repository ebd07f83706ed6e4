import { existsSync } from 'node:fs';
import type { EngineOptions } from '@polyschema/core';
import { printable } from '@polyschema/core/toolkit';
import { defineCommand, EXIT, type ExitCode, outputOption, UsageError } from '../command';
import { builtInDialects, engineOptionsFrom, pluginOption } from '../engine-options';
import { type Io, writeResult } from '../io';
import { linesOf } from '../lines';
import { counted } from '../terminal';

const BY_EXTENSION = { json: 'json', md: 'markdown', xml: 'junit', html: 'html' } as const;

function formatFor(file = '') {
  return Object.entries(BY_EXTENSION).find(([extension]) => file.toLowerCase().endsWith(`.${extension}`))?.[1];
}

/** What the plug-ins add. The runner tests every dialect that it is given, so the built-in ones are taken out. */
async function loadPlugins(plugin: string[] | undefined): Promise<EngineOptions> {
  const options = await engineOptionsFrom({ plugin });
  return { ...options, dialects: options.dialects?.filter((dialect) => !builtInDialects.includes(dialect)) };
}

async function serveBowtie(plugin: EngineOptions, io: Io): Promise<ExitCode> {
  const { answerBowtie } = await import('@polyschema/test-suite');
  // Bowtie keeps the pipe open after "stop", and waits for the process to end. Leaving the loop closes the input.
  for await (const answer of answerBowtie(linesOf(io.stdin), { plugin })) io.stdout.write(`${answer}\n`);
  return EXIT.ok;
}

export const conformance = defineCommand({
  summary: 'Run the official test suite, or other cases in its format',
  usage: '[--suite DIR] [--draft D]',
  details: `Without --suite it runs Polyschema's own cases. The official ones are a checkout of
json-schema-org/JSON-Schema-Test-Suite. A dialect from --plugin takes the place of the draft that it extends.
Exit 0: every case passes, or the baseline lists it. 1: a case fails. 2: the cases could not be run.`,
  options: {
    suite: { value: 'DIR', multiple: true, help: 'The official suite, or a folder or file of your own cases' },
    draft: {
      short: 'd',
      value: 'D',
      multiple: true,
      help: "Only this: 3, 4, 6, 7, 2019-09, 2020-12, v1 or a plug-in's dialect",
    },
    kind: {
      choices: ['required', 'optional', 'format', 'annotation', 'output'],
      multiple: true,
      help: 'Only cases of this kind',
    },
    'back-end': { choices: ['evaluator', 'generated'], help: 'Only this back end' },
    format: {
      short: 'f',
      choices: ['text', ...Object.values(BY_EXTENSION)],
      help: "The report's format; by default text, or as the extension of -o says",
    },
    ...outputOption,
    baseline: { value: 'FILE', help: 'Failures that this file lists do not give exit 1' },
    'update-baseline': { help: "Write this run's failures to the --baseline file" },
    ...pluginOption,
    bowtie: { help: "Answer Bowtie's requests on standard input instead" },
  },
  examples: [
    'polyschema conformance --suite JSON-Schema-Test-Suite --draft 7',
    'polyschema conformance --suite JSON-Schema-Test-Suite -o report.html',
    'polyschema conformance --plugin ./my-dialect.mjs --suite JSON-Schema-Test-Suite --suite my-cases',
  ],
  async run(options, [operand], io) {
    const { baseline: baselineFile, 'update-baseline': updates, 'back-end': backEnd, output } = options;
    if (operand !== undefined) throw new UsageError(`Unexpected "${operand}": a suite is given with --suite`);
    if (updates && !baselineFile) throw new UsageError('--update-baseline needs --baseline FILE');
    const plugin = await loadPlugins(options.plugin);
    if (options.bowtie) return serveBowtie(plugin, io);

    const { createBaseline, formatReport, readBaseline, runConformance } = await import('@polyschema/test-suite');
    const selection = {
      suites: options.suite,
      drafts: options.draft,
      kinds: options.kind,
      backEnds: backEnd && [backEnd],
      plugin,
    };
    const isNew = updates && !existsSync(baselineFile ?? '');
    let baseline = baselineFile === undefined || isNew ? undefined : readBaseline(baselineFile);
    if (updates) {
      baseline = createBaseline(runConformance(selection), baseline);
      writeResult(io, baselineFile, `${JSON.stringify(baseline, null, 2)}\n`);
    }
    const report = runConformance({ ...selection, baseline });
    writeResult(io, output, formatReport(report, options.format ?? formatFor(output)));
    if (output !== undefined && output !== '-') {
      const failures = counted(report.failures.length, 'failure');
      const summary = `${report.ok ? 'Passed' : 'Failed'}, with ${failures}, on ${report.suites.join('; ')}`;
      io.stderr.write(`${printable(summary)}. Wrote ${printable(output)}\n`);
    }
    return report.ok ? EXIT.ok : EXIT.invalid;
  },
});
