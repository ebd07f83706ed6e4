// The files that the runner reads, as types and as the schemas that hold them to those types.
import type { JsonObject, Schema } from '@polyschema/core';
import { compile } from '@polyschema/draft7';
import { ConformanceError } from './suite';

export interface Group<Test> {
  readonly description: string;
  readonly schema: Schema;
  readonly compatibility?: string;
  readonly externalSchemas?: Readonly<Record<string, Schema>>;
  /** Why the group is not run. */
  readonly skip?: string;
  readonly tests: readonly Test[];
}

interface DataTest {
  readonly description: string;
  readonly data: unknown;
}

export interface VerdictTest extends DataTest {
  readonly valid: boolean;
}

export interface OutputTest extends DataTest {
  /** For each output format, a schema that the output must pass. */
  readonly output: Readonly<Record<string, Schema>>;
}

export interface Assertion {
  readonly location: string;
  readonly keyword: string;
  readonly expected: JsonObject;
}

export interface AnnotationTest {
  readonly instance: unknown;
  readonly assertions: readonly Assertion[];
}

export const text = { type: 'string' };
export const listOf = (items: Schema) => ({ type: 'array', items });

export function record(required: Record<string, Schema>, optional?: Record<string, Schema>): Schema {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } };
}

/** Gives the value back, or says where it has the wrong shape. */
export function expectShape<Shape>(name: string, shape: Schema, value: unknown): Shape {
  const [error] = compile(shape, { codegen: 'never' }).validate(value).errors;
  if (error) throw new ConformanceError(`${name} is malformed: ${error.instanceLocation || 'it'} ${error.message}`);
  return value as Shape;
}

function groupsOf(test: Schema): Schema {
  const compatibility = { ...text, pattern: '^(<?=)?\\d+(, ?(<?=)?\\d+)*$' };
  return listOf(
    record(
      { description: text, schema: { type: ['object', 'boolean'] }, tests: listOf(test) },
      { compatibility, externalSchemas: { type: 'object' }, skip: text },
    ),
  );
}

export function verdictGroups(name: string, content: unknown): Group<VerdictTest>[] {
  return expectShape(name, groupsOf(record({ description: text, data: true, valid: { type: 'boolean' } })), content);
}

export function outputGroups(name: string, content: unknown): Group<OutputTest>[] {
  const output = { type: 'object', minProperties: 1 };
  return expectShape(name, groupsOf(record({ description: text, data: true, output })), content);
}

export function annotationGroups(name: string, content: unknown): Group<AnnotationTest>[] {
  const assertion = record({ location: text, keyword: text, expected: { type: 'object' } });
  const suite = groupsOf(record({ instance: true, assertions: listOf(assertion) }));
  return expectShape<{ suite: Group<AnnotationTest>[] }>(name, record({ suite }), content).suite;
}
