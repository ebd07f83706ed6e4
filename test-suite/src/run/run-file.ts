import { createEngine, type EngineOptions, mergeOptions, valueAt } from '@polyschema/core';
import { type CaseReport, countBy, type FileReport, type Outcome } from '../report';
import { type CaseFile, isCompatible, remoteAt } from '../suite/layout';
import type { Group } from '../suite/shapes';
import { messageOf } from '../suite/suite';
import type { BackEndSetUp } from './back-ends';
import type { Case, Compiled } from './cases';
import type { Subject } from './subjects';

/** v1 checks formats by default, and has one file for validators that can be told not to. */
function assertsFormats({ name }: CaseFile): boolean | undefined {
  if (name === 'optional/format-annotation.json') return false;
  return name.startsWith('optional/format/') || undefined;
}

/** The suite's optional files assume that the option which they test is on. */
function optionsFor(file: CaseFile, group: Group<Case>, { options }: Subject): EngineOptions {
  return mergeOptions(options, {
    assertFormats: assertsFormats(file),
    exactNumbers: file.suite.exactFiles?.[file.path] ? true : undefined,
    assertContent: file.name === 'optional/content.json' || undefined,
    retrieve: (uri) => valueAt(group.externalSchemas, [uri]) ?? remoteAt(file.suite, uri) ?? options.retrieve?.(uri),
  });
}

function compileFor({ schema }: Group<Case>, options: EngineOptions, { name, codegen }: BackEndSetUp): Compiled {
  const engine = createEngine({ ...options, codegen });
  const validator = engine.compile(schema);
  if (validator.backend !== name) throw new Error(`The validator runs on the back end "${validator.backend}"`);
  return { engine, schema, validator };
}

function runGroup(group: Group<Case>, options: EngineOptions, backEnd: BackEndSetUp): Outcome[] {
  const skip = group.skip ?? backEnd.skip;
  let compiled: Compiled | undefined;
  return group.tests.map((test) => {
    if (skip !== undefined) return { status: 'skip', message: skip };
    try {
      compiled ??= compileFor(group, options, backEnd);
      const message = test.judge(compiled);
      return message === undefined ? { status: 'pass' } : { status: 'fail', message };
    } catch (error) {
      return { status: 'error', message: `${error instanceof Error ? error.name : 'Thrown'}: ${messageOf(error)}` };
    }
  });
}

/** A baseline goes by names, so a name that comes again gets a number. */
function createNamer(): (group: string, test: string) => string {
  const uses = new Map<string, number>();
  return (group, test) => {
    const key = JSON.stringify([group, test]);
    const use = (uses.get(key) ?? 0) + 1;
    uses.set(key, use);
    return use > 1 ? `${test} (${use})` : test;
  };
}

export function runFile(
  file: CaseFile,
  groups: readonly Group<Case>[],
  subject: Subject,
  backEnds: readonly BackEndSetUp[],
): FileReport {
  const nameOf = createNamer();
  const applicable = groups.filter(({ compatibility }) => isCompatible(compatibility, subject.draft?.release));
  const cases = applicable.flatMap((group) => {
    const options = optionsFor(file, group, subject);
    const runs = backEnds.map((backEnd) => [backEnd.name, runGroup(group, options, backEnd)] as const);
    return group.tests.map(
      ({ description, data, expected }, index): CaseReport => ({
        group: group.description,
        test: nameOf(group.description, description),
        schema: group.schema,
        data,
        expected,
        outcomes: Object.fromEntries(runs.map(([name, outcomes]) => [name, outcomes[index]])),
      }),
    );
  });
  return { name: file.name, kind: file.kind, counts: countBy(cases), cases };
}
