import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { drafts as releases } from '@polyschema/dialects';
import { draft2019 } from '@polyschema/draft2019';
import { readDocuments } from '@polyschema/node';
import {
  bundle,
  combine,
  diagram,
  migrate,
  describe as outline,
  prune,
  toJsonSchema,
  toTypes,
  viewText,
} from '@polyschema/tools';
import { beforeAll, describe, expect, it } from 'vitest';
import { judgeTypes } from '../../../bench/lib/tsc.mjs';
import { dataFolder } from '../../../tests/data.mjs';
import { createEngine, frozen, verdictsAlone } from './support';

const drafts = Object.values(releases).map(({ dialect }) => dialect);
const readJson = (path) => (existsSync(path) ? frozen(JSON.parse(readFileSync(path, 'utf8'))) : undefined);
const filesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .filter((entry) => entry.isFile())
    .map(({ name }) => join(folder, name));

/** A subject is a schema with values, and the options of an engine that knows the documents that it refers to. */
function officialSubjects(suite) {
  const retrieve = (uri) => {
    const [, path] = uri.split('http://localhost:1234/');
    return path && readJson(join(suite, 'remotes', path));
  };
  return Object.values(releases).flatMap(({ folder, dialect }) =>
    filesIn(join(suite, 'tests', folder)).flatMap((file) =>
      readJson(file).map(({ description, schema, tests }) => ({
        name: `${folder}/${basename(file)}: ${description}`,
        schema,
        values: tests.map(({ data }) => data),
        expected: tests.map(({ valid }) => valid),
        options: { defaultDialect: dialect, retrieve },
      })),
    ),
  );
}

async function storeSubjects(store) {
  const retrieve = (uri) => readJson(join(store, 'schemas', `${basename(uri, '.json')}.json`));
  const subjects = [];
  for (const file of filesIn(join(store, 'schemas'))) {
    const name = basename(file, '.json');
    const values = [];
    for (const path of ['test', 'negative_test'].flatMap((folder) => filesIn(join(store, folder, name)))) {
      values.push(...(await readDocuments(path)).map(({ value }) => value));
    }
    subjects.push({ name, schema: readJson(file), values, options: { retrieve } });
  }
  return subjects;
}

function verdictsBeside({ options, values }, schema, extra = {}) {
  const validator = createEngine({ ...options, ...extra }).compile(schema);
  return values.map((value) => validator.is(value));
}

const rankOf = ({ schema, options }) =>
  drafts.indexOf(options.defaultDialect ?? createEngine(options).inspect(schema).root.dialect);

/** Runs a tool on every subject. `judge` gives the verdicts of the result, and `extra` holds for both sides. */
function expectSameVerdicts(title, subjects, tool, judge, extra = {}, mostRefused = 0.02) {
  const count = { schemas: subjects.length, values: 0, refusedSchemas: 0, refusedValues: 0 };
  const faults = [];
  for (const subject of subjects) {
    const { name, schema, values, options } = subject;
    count.values += values.length;
    try {
      const result = tool(schema, createEngine(options));
      expect(judge(subject, result)).toEqual(subject.expected ?? verdictsBeside(subject, schema, extra));
      const isSound = (given) => createEngine(options).check(given).valid;
      if (!isSound(result)) expect(isSound(schema), 'only the result fails its meta-schema').toBe(false);
    } catch (error) {
      if (error.code === 'cannot-rewrite') {
        count.refusedSchemas++;
        count.refusedValues += values.length;
      } else faults.push(`${name}: ${error}`);
    }
  }
  console.info(title, JSON.stringify(count));
  expect(faults).toEqual([]);
  expect(count.values).toBeGreaterThan(0);
  expect(count.refusedSchemas / count.schemas).toBeLessThan(mostRefused);
  expect(count.refusedValues / count.values).toBeLessThan(mostRefused);
}

describe.each([
  ['official-suite', officialSubjects, {}],
  ['official-suite-more', officialSubjects, {}],
  // From 2019-09 on, formats are checked only on demand.
  ['schemastore', storeSubjects, { assertFormats: true }],
])('%s', (name, subjectsIn, given) => {
  const folder = dataFolder(name);
  describe.skipIf(!folder)('keeps every verdict', { tags: 'slow' }, () => {
    let subjects = [];
    beforeAll(async () => {
      subjects = await subjectsIn(folder);
    });
    const alone = (extra) => (subject, result) => verdictsAlone(result, subject.values, extra);
    const beside = (extra) => (subject, result) => verdictsBeside(subject, result, extra);

    it('of valid data in its TypeScript types', () => {
      const faults = subjects.flatMap((subject) => {
        const verdicts = subject.expected ?? verdictsBeside(subject, subject.schema);
        const values = subject.values.filter((_, index) => verdicts[index]).map((value) => JSON.stringify(value));
        const text = toTypes(subject.schema, { ...subject.options, name: 'Root' });
        const { errors, verdicts: judged } = judgeTypes(text, 'Root', values);
        return [...errors, ...judged.flatMap(({ message }) => message ?? [])].map(
          (fault) => `${subject.name}: ${fault}`,
        );
      });
      expect(subjects.length).toBeGreaterThan(0);
      expect(faults).toEqual([]);
    });

    it.each([false, true])('when bundled, with keepIds %s', (keepIds) => {
      const tool = (schema, engine) => bundle(schema, { engine, keepIds }).schema;
      expectSameVerdicts(`${name}: bundle, keepIds ${keepIds}`, subjects, tool, alone());
    });

    describe.each(drafts.slice(name === 'official-suite-more' ? 1 : 2))('in $name', (to) => {
      // v1 checks the formats that the two drafts before it do not.
      const formats = to.name === 'v1' && name === 'official-suite' ? { assertFormats: false } : given;
      const older = () => subjects.filter((subject) => rankOf(subject) < drafts.indexOf(to));

      it('when bundled and migrated', () => {
        const tool = (schema, engine) => bundle(schema, { engine, to }).schema;
        expectSameVerdicts(`${name}: bundle to ${to.name}`, older(), tool, alone(formats), formats);
      });

      it('when migrated, beside the documents that it refers to', () => {
        const tool = (schema, engine) => migrate(schema, { engine, to }).schema;
        expectSameVerdicts(`${name}: migrate to ${to.name}`, older(), tool, beside(formats), formats);
      });
    });

    it('with default options too, unless a note says that formats are no longer checked', () => {
      let changed = 0;
      for (const subject of subjects.filter((each) => rankOf(each) < drafts.indexOf(draft2019))) {
        const { schema, notes } = bundle(subject.schema, { engine: createEngine(subject.options), to: draft2019 });
        const before = verdictsBeside(subject, subject.schema);
        const differing = verdictsAlone(schema, subject.values).filter((verdict, index) => verdict !== before[index]);
        changed += differing.length;
        if (!notes.some(({ code }) => code === 'format-not-asserted')) expect(differing, subject.name).toEqual([]);
      }
      console.info(`${name}: ${changed} verdicts rest on formats`);
    });

    it.each(['draft-2020-12', 'draft-07'])('as Standard JSON Schema for %s', (target) => {
      const tool = (schema, engine) => toJsonSchema(engine.inspect(schema), target);
      const formats = { assertFormats: name === 'schemastore' };
      // The suite is rich in what draft 7 cannot say, such as `minContains`.
      const mostRefused = target === 'draft-07' && name !== 'schemastore' ? 0.05 : 1e-9;
      expectSameVerdicts(`${name}: ${target}`, subjects, tool, alone(formats), formats, mostRefused);
    });

    it('when pruned', () => {
      expectSameVerdicts(`${name}: prune`, subjects, (schema, engine) => prune(schema, { engine }), beside());
    });

    it('when combined with itself', () => {
      const tool = (schema, engine) => combine('anyOf', [schema, schema], { engine });
      // Draft 3 has no `anyOf`.
      expectSameVerdicts(
        `${name}: combine`,
        subjects.filter((subject) => rankOf(subject) > 0),
        tool,
        beside(),
      );
    });

    it('and can be described, drawn and viewed', () => {
      for (const { schema, options } of subjects) {
        const engine = createEngine(options);
        expect(outline(schema, { engine })).toMatch(/^.+: .+\n/);
        expect(outline(schema, { engine, format: 'markdown' })).toMatch(/^# .+\n/);
        expect(diagram(schema, { engine })).toMatch(/^digraph schema \{\n.* n0 \[.*\}\n$/s);
        const last = [...viewText(JSON.stringify(schema), { engine }).walk()].at(-1);
        expect(JSON.parse(last.toText())).toEqual(last.toJSON());
      }
    });
  });
});
