import { dirname, join, resolve } from 'node:path';
import { printable } from '@polyschema/core/toolkit';
import { withoutSecrets } from '@polyschema/node';
import { looksLikeGroups, placementOf, schemaFolderIn } from '../cases/layout';
import { CaseRunner } from '../cases/runner';
import { defineCommand, UsageError } from '../command';
import { judgingOptions } from '../engine-options';
import { wayFrom } from '../files/globs';
import { filesOf, searchExcluding } from '../files/search';
import { statsOf } from '../files/walk';
import { readingOptions, readOptionsFrom } from '../input-options';
import { isWebUrl, withoutFragment } from '../locations';
import { Neighbours } from '../neighbours';
import { forEachFile } from '../operands';
import { openReport, reportOptions } from '../report/report';
import { Schemas } from '../schemas';
import { counted } from '../terminal';

const CASE_FOLDERS = ['test', 'tests', 'negative_test', 'valid', 'invalid'];
const SCHEMASTORE = ['https://json.schemastore.org/', 'https://www.schemastore.org/'];

/** Of a project's folder, only the folders of cases count. */
function caseFoldersOf(operand: string): string[] {
  const found = CASE_FOLDERS.map((name) => join(operand, name)).filter((path) => statsOf(path)?.isDirectory());
  const isProject = operand === '.' || schemaFolderIn(operand) !== undefined;
  return isProject && found.length > 0 ? found : [operand];
}

/** The folders of schemas that stand beside some cases. */
function schemaFoldersNear(operand: string): string[] {
  const own = statsOf(operand)?.isDirectory() ? placementOf(join(operand, 'case'), operand) : undefined;
  return [
    own?.schemaFolder ?? placementOf(operand, operand)?.schemaFolder ?? schemaFolderIn(dirname(operand)) ?? [],
  ].flat();
}

export const test = defineCommand({
  summary: "Run a schema's own cases, and list the subschemas that none reaches",
  usage: '[--schema SCHEMA] [FILE|FOLDER|GLOB]... [--valid GLOB] [--invalid GLOB]',
  details: `Files under a folder named test or valid must pass, and those under negative_test or invalid must fail. Their schema
is that of --schema, or for test/NAME/ it is schemas/NAME.json or schemas/json/NAME.json, as in SchemaStore.
A file in the format of the official test suite names its schemas, as in "schema": { "$ref": "../order.json" }.
Exit codes: 0 every case has its verdict, 1 a case has the other, 2 a case could not be run.`,
  options: {
    schema: { short: 's', value: 'SCHEMA', help: 'The schema of the cases that have no other' },
    valid: { value: 'GLOB', multiple: true, help: 'Files that must pass, wherever they are' },
    invalid: { value: 'GLOB', multiple: true, help: 'Files that must fail, wherever they are' },
    ...reportOptions,
    ...readingOptions,
    ...judgingOptions,
  },
  examples: [
    'polyschema test',
    'polyschema test --schema order.json --valid "examples/*.yaml" --invalid mistakes/',
    'polyschema test --strict cases/order.test.json',
  ],
  async run(flags, typed, io) {
    const { schema, valid = [], invalid = [] } = flags;
    const hasLists = valid.length + invalid.length > 0;
    if (hasLists && schema === undefined) throw new UsageError('--valid and --invalid need --schema');
    const operands = (typed.length > 0 || hasLists ? typed : ['.']).flatMap(caseFoldersOf);
    const folders = [...new Set(operands.flatMap(schemaFoldersNear).map((folder) => resolve(folder)))];
    const neighbours = new Neighbours(async () => {
      const own = schema === undefined || isWebUrl(schema) ? [] : [join(dirname(schema), '*.{json,yaml,yml}')];
      return (await Promise.all([...folders, ...own].map(async (folder) => (await filesOf(folder)) ?? []))).flat();
    });
    // SchemaStore's schemas refer to each other by their published addresses.
    const published = flags['allow-host'] || !folders[0] ? [] : SCHEMASTORE.map((url) => `${url}=${folders[0]}`);
    const map = [...published, ...(flags.map ?? [])];
    const schemas = await Schemas.from({ ...flags, map }, schema === undefined ? [] : [schema], io, { neighbours });
    const report = await openReport(io, flags, 'case');
    const runner = new CaseRunner(schemas, report, readOptionsFrom(flags));
    const how = {
      search: await searchExcluding(flags.exclude),
      except: schema === undefined ? [] : [resolve(withoutFragment(schema))],
    };

    async function runFound(file: string, operand: string): Promise<void> {
      const documents = await runner.read(file);
      const placement = placementOf(file, statsOf(operand)?.isDirectory() ? operand : '.');
      const groups = documents.filter(({ value }) => looksLikeGroups(value));
      if (!placement?.schema && groups.length === documents.length) {
        for (const document of groups) await runner.runGroups(file, document, schema);
        return;
      }
      if (!placement)
        throw new Error(
          'This is no case: it is in no folder named test, valid, negative_test or invalid, and not in the format of the official suite',
        );
      const location = schema ?? placement.schema;
      if (location === undefined)
        throw new Error(
          `There is no schema for this case; give --schema${placement.name ? `, or add schemas/${placement.name}.json` : ''}`,
        );
      // With --schema, the cases of the other schemas in the same tree are not its cases.
      if (
        schema !== undefined &&
        placement.schema &&
        resolve(placement.schema) !== how.except[0] &&
        resolve(dirname(file)) !== resolve(operand)
      )
        return report.skipDocument('no-schema');
      await runner.runFile(file, documents, location, placement.mustPass);
    }

    for (const operand of operands)
      await forEachFile([operand], report, { ...how, work: (file) => runFound(file, operand) });
    for (const [list, mustPass] of [
      [valid, true],
      [invalid, false],
    ] as const) {
      await forEachFile(list, report, {
        ...how,
        work: async (file) => runner.runFile(file, await runner.read(file), schema as string, mustPass),
      });
    }
    report.warnIfEmpty('case', operands[0]);

    // Among many schemas, each has cases of its own; one that is only referred to is not under test.
    const { tested } = runner;
    const isShared = (file: string) => tested.size > 0 && folders.some((folder) => wayFrom(folder, file) !== undefined);
    const coverage = runner.coverage.byFile((file) => tested.has(file) || !(isWebUrl(file) || isShared(file)));
    for (const { unreached } of coverage) for (const finding of unreached) report.add(finding);
    if ((flags.format ?? 'text') === 'text' && !flags.quiet) {
      for (const { file, subschemas, reached } of coverage) {
        io.stdout.write(
          `${printable(withoutSecrets(file))}: the cases reach ${counted(reached)} of ${counted(subschemas, 'subschema')}\n`,
        );
      }
    }
    return report.end({
      coverage: coverage.map(({ file, subschemas, reached }) => ({ file: withoutSecrets(file), subschemas, reached })),
    });
  },
});
