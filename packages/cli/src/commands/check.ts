import { resolve } from 'node:path';
import { type CheckIssue, SchemaError } from '@polyschema/core';
import { schemaUri } from '@polyschema/node';
import { defineCommand, EXIT, UsageError } from '../command';
import { schemaOptions } from '../engine-options';
import { inTextOrder, truncation } from '../explain';
import { excludeOption, filesOf, searchExcluding } from '../files/search';
import { Neighbours } from '../neighbours';
import { forEachFile } from '../operands';
import { type Finding, failureOf, placeName } from '../report/finding';
import { openReport, reportOptions } from '../report/report';
import { allWarningsOf } from '../schema-warnings';
import { type PreparedSchema, Schemas } from '../schemas';
import { type Sources, withFileNames } from '../sources';

function errorOf(issue: CheckIssue, sources: Sources): Finding {
  const { code, document, instanceLocation: pointer, message, causes } = issue;
  return {
    severity: 'error',
    code,
    message: withFileNames(message),
    ...sources.at({ document, pointer }, code === 'unexpected-property' || code === 'invalid-name' ? 'name' : 'value'),
    issue,
    causes: causes?.map((cause) => errorOf({ ...cause, document }, sources)),
  };
}

const placeOf = ({ file = '', region }: Finding) => placeName(file, region);

async function findingsOf(schema: PreparedSchema, file: string): Promise<Finding[]> {
  const { engine, uri, sources } = schema;
  const failures: Finding[] = [];
  try {
    await engine.load(uri);
  } catch (error) {
    // `check` finds all else again, and more than the first.
    if (!(error instanceof SchemaError) || error.code === 'load-failed') failures.push(sources.failureOf(error, file));
  }
  let found: Finding[];
  try {
    const result = engine.check(uri);
    // After a failed load, a document may be missing only because the loading stopped.
    const errors = result.errors.filter(({ code }) => failures.length === 0 || code !== 'unresolved-reference');
    found = [...failures, ...errors.map((issue) => errorOf(issue, sources))];
    const taken = new Set(found.map(placeOf));
    found = found.concat(allWarningsOf(schema, result.warnings).filter((warning) => !taken.has(placeOf(warning))));
    if (result.truncated) found.push(truncation(file, result));
  } catch (error) {
    return failures.length > 0 ? failures : [sources.failureOf(error, file)];
  }
  const files = [...new Set(found.map((finding) => finding.file))];
  return found.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || inTextOrder(a, b));
}

/** A document that is no schema at all has been checked, and is invalid. */
function noSchema(error: unknown): Finding[] {
  const finding = failureOf(error);
  if (finding.code !== 'invalid-schema') throw error;
  return [{ ...finding, severity: 'error' }];
}

export const check = defineCommand({
  summary: 'Check schemas against their meta-schemas, and warn of the usual mistakes',
  usage: 'SCHEMA|FOLDER|GLOB...',
  details: `The schemas that they refer to are checked too. The warnings are for a misspelt keyword, a keyword of another
draft, an ignored sibling of $ref, an unknown format, a contradiction, and a default or example that fails its own schema.`,
  options: { ...reportOptions, ...excludeOption, ...schemaOptions },
  examples: ['polyschema check product.schema.json', 'polyschema check --strict --format github schemas/'],
  async run(options, operands, io, config) {
    if (operands.length === 0) throw new UsageError('SCHEMA is missing');
    const search = await searchExcluding(options.exclude);
    const neighbours = new Neighbours(async () => {
      const lists = await Promise.all(operands.map(async (operand) => (await filesOf(operand, search)) ?? [operand]));
      return lists.flat();
    });
    const schemas = await Schemas.from(options, operands, io, { neighbours });
    // A schema with warnings is still a valid one, so here --strict changes only the exit code.
    const report = await openReport(io, { ...options, strict: false }, 'schema');
    // Several of the schemas may refer to the same one.
    const said = new Set<string>();
    await forEachFile(operands, report, {
      search,
      except: config && [resolve(config.file)],
      async work(file) {
        const findings = await schemas.prepare(schemaUri(file)).then((schema) => findingsOf(schema, file), noSchema);
        const has = (severity: Finding['severity']) => findings.some((finding) => finding.severity === severity);
        if (has('error') || !has('failure')) report.countDocument(!has('error'));
        for (const finding of findings) {
          if (said.size < said.add(`${placeOf(finding)} ${finding.message}`).size) report.add(finding);
          else report.countAgain(finding);
        }
      },
    });
    report.warnIfEmpty('schema', operands[0]);
    const status = report.end();
    return options.strict && status === EXIT.ok && report.total.warnings > 0 ? EXIT.invalid : status;
  },
});
