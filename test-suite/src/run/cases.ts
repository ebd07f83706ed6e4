// Each kind of case file becomes the same thing: groups of cases that can say what is wrong with a validator.
import { createEngine, type Engine, type OutputFormat, type Schema, type Validator } from '@polyschema/core';
import { jsonEqual } from '@polyschema/core/toolkit';
import type { Expectation } from '../report';
import { type CaseFile, outputSchemaFor } from '../suite/layout';
import {
  type Assertion,
  annotationGroups,
  type Group,
  type OutputTest,
  outputGroups,
  type VerdictTest,
  verdictGroups,
} from '../suite/shapes';
import { sourceOf } from './annotation-source';
import { withDrafts } from './subjects';

export interface Compiled {
  readonly engine: Engine;
  readonly schema: Schema;
  readonly validator: Validator;
}

export interface Case {
  readonly description: string;
  readonly data: unknown;
  readonly expected: Expectation;
  /** What happened instead of what is expected, or undefined for a pass. */
  judge(compiled: Compiled): string | undefined;
}

const verdictWord = (valid: boolean) => (valid ? 'valid' : 'invalid');

function judgeVerdict({ validator }: Compiled, data: unknown, expected: boolean): string | undefined {
  const verdict: boolean = validator.is(data);
  const { valid, errors } = validator.validate(data);
  const [error] = errors;
  if (valid !== verdict) return `${verdictWord(verdict)} from is(), but ${verdictWord(valid)} from validate()`;
  if (valid !== (error === undefined)) return `${verdictWord(valid)}, but with ${errors.length} errors`;
  if (valid === expected) return undefined;
  return error ? `invalid: ${error.instanceLocation || 'the value'} ${error.message}` : 'valid';
}

function judgeAnnotations({ engine, schema, validator }: Compiled, data: unknown, assertion: Assertion) {
  const graph = engine.inspect(schema);
  const found = validator
    .annotate(data)
    .annotations.all()
    .filter(({ keyword, instanceLocation }) => keyword === assertion.keyword && instanceLocation === assertion.location)
    .map((annotation) => {
      const { document, pointer } = sourceOf(annotation, graph);
      return [`${document}#${pointer}`, annotation.value];
    });
  const actual = Object.fromEntries(found);
  const expected = Object.entries(assertion.expected).map(([location, value]) => [decodeURIComponent(location), value]);
  return jsonEqual(actual, Object.fromEntries(expected)) ? undefined : JSON.stringify(actual);
}

/** The output is checked by an engine without the plug-in under test. */
function judgeOutput(file: CaseFile, output: unknown, expected: Schema): string | undefined {
  const outputSchema = outputSchemaFor(file) as Schema | undefined;
  const engine = createEngine(withDrafts({ defaultDialect: 'draft2020', codegen: 'never' }));
  if (outputSchema) engine.add(outputSchema);
  const [error] = engine.compile(expected).validate(output).errors;
  return error && `${JSON.stringify(output)}, where ${error.instanceLocation || 'the output'} ${error.message}`;
}

function withCases<Test>(groups: Group<Test>[], casesOf: (test: Test, index: number) => Case[]): Group<Case>[] {
  return groups.map((group) => ({ ...group, tests: group.tests.flatMap(casesOf) }));
}

/** The output formats of v1 are in a specification of their own, which is not final. */
function skippingV1Output(group: Group<OutputTest>): Group<OutputTest> {
  const isV1 = group.tests.some(({ output }) => 'list' in output || 'hierarchical' in output);
  return isV1 ? { skip: 'The output formats "list" and "hierarchical" are not implemented', ...group } : group;
}

export function groupsIn(file: CaseFile): Group<Case>[] {
  const [name, content] = [`${file.path} in ${file.suite.name}`, file.suite.files[file.path]];
  if (file.kind === 'annotation') {
    return withCases(annotationGroups(name, content), ({ instance: data, assertions }, index) =>
      assertions.map((assertion) => ({
        description: `instance ${index + 1}: ${assertion.keyword} at "${assertion.location}"`,
        data,
        expected: { annotations: assertion.expected },
        judge: (compiled) => judgeAnnotations(compiled, data, assertion),
      })),
    );
  }
  if (file.kind === 'output') {
    return withCases(outputGroups(name, content).map(skippingV1Output), ({ description, data, output }) =>
      Object.entries(output).map(([format, expected]) => ({
        description: `${description} (${format})`,
        data,
        expected: { output: expected },
        judge: ({ validator }) => judgeOutput(file, validator.output(data, format as OutputFormat), expected),
      })),
    );
  }
  const exact = file.suite.exactFiles?.[file.path] as Group<VerdictTest>[] | undefined;
  return verdictGroups(name, content).map((group, position) => ({
    ...group,
    tests: group.tests.map(({ description, data, valid }, index) => {
      const judged = exact ? exact[position]?.tests[index]?.data : data;
      return { description, data, expected: { valid }, judge: (compiled) => judgeVerdict(compiled, judged, valid) };
    }),
  }));
}
