import { type Keyword, nearest, type Subschema, type TypeName, valueAt } from '@polyschema/core';
import { isObject, jsonEqual, preview } from '@polyschema/core/toolkit';
import { oldest } from './drafts';
import { type Finding, finding, type LintContext } from './finding';
import { effectOf, formatOf, isNullable, isNullableLoose, stepsOf, takes } from './keywords';
import { ofKind, type Subject, subjectOf } from './subject';
import { covers, hasType } from './types';

/** Whether a subschema passes only values of these types. `depth` bounds the search. */
function hasOnlyTypes(
  node: Subschema | undefined,
  types: readonly TypeName[],
  context: LintContext,
  depth: number,
): boolean {
  if (!node || !isObject(node.schema) || depth === 0) return false;
  const holds = (inner: Subschema) => hasOnlyTypes(inner, types, context, depth - 1);
  return subjectOf(node, context).steps.some(({ step }) => {
    if (step.kind === 'type') return step.types.every((type) => covers(types, type));
    if (step.kind === 'values') return step.values.every((value) => hasType(value, types));
    if (step.kind === 'reference') return holds(step.schema);
    return (
      (step.kind === 'all' || step.kind === 'any' || step.kind === 'one') &&
      step.schemas[step.kind === 'all' ? 'some' : 'every'](holds)
    );
  });
}

/** Whether the schema that a reference leads to says the same, so that nothing is lost. */
function isRepeated(keyword: Keyword, subject: Subject): boolean {
  const { node, schema, context } = subject;
  const [step] = stepsOf(keyword, subject);
  if (step?.kind === 'type') return hasOnlyTypes(node, step.types, context, 6);
  const chain = new Set<Subschema | undefined>([node]);
  let last: Subschema | undefined;
  for (last of chain)
    if (last?.hiddenBy) chain.add(last.references[0] && context.resolve(last.references[0].text, last));
  const said = last?.hiddenBy ? undefined : valueAt(last?.schema, [keyword.name]);
  return said !== undefined && jsonEqual(said, schema[keyword.name]);
}

export function ignoredSibling(keyword: Keyword, hider: Keyword, subject: Subject): Finding[] {
  const { name } = keyword;
  const effect = effectOf(keyword, subject);
  if (!effect || isRepeated(keyword, subject) || (isNullable(name) && isNullableLoose(subject.options))) return [];
  const cure = isNullable(name) ? 'allow null in the schema that it refers to' : 'put the reference into an "allOf"';
  const message = `${preview(name)} is ignored beside "${hider.name}" in ${subject.dialect.name}; ${cure}`;
  return [finding('ignored-sibling', [name], effect === 'checks', message)];
}

export function unknownFormat(keyword: Keyword, subject: Subject): Finding[] {
  const { dialect, options, context } = subject;
  const name = subject.schema.format;
  if (typeof name !== 'string' || options.assertFormats === false || !keyword.plan) return [];
  if (formatOf(name, subject)) return [];
  const owner = oldest(context.dialects.filter(({ formats }) => Object.hasOwn(formats, name)));
  const known = Object.keys({ ...dialect.formats, ...options.formats });
  const near = nearest(name, known) ?? (/^(url|guid)$/i.test(name) ? (/^u/i.test(name) ? 'uri' : 'uuid') : undefined);
  const hint = owner ? ` (${owner.name} has it)` : near ? ` (did you mean "${near}"?)` : '';
  const wouldAssert = stepsOf(keyword, subject, { format: () => () => false }).length > 0;
  const message = `The format ${preview(name)} is not known in ${dialect.name}, so every value passes it${hint}; define it with the option "formats"`;
  return [finding('unknown-format', ['format'], wouldAssert, message)];
}

const isDataReference = (value: unknown) => typeof valueAt(value, ['$data']) === 'string';

/** `{ $data }` where it is taken as it stands: as a schema, as a constant, or as a value that a keyword refuses. */
export function dataReferences(subject: Subject): Finding[] {
  const { schema, dialect, names, steps } = subject;
  const constants = ofKind(steps, 'values').filter(({ step }) => step.values.some(isDataReference));
  const culprits = names.filter((name) => {
    const keyword = dialect.keywords.get(name);
    if (!keyword) return name === '$data' && isDataReference(schema);
    if (constants.some((constant) => constant.name === name)) return true;
    return isDataReference(schema[name]) && !takes(keyword, schema[name], subject);
  });
  const cure = 'the vocabulary "dataReferences" allows it as the whole value of a keyword such as "const"';
  return culprits.map((name) => finding('ignored-data', [name], true, `"$data" refers to nothing here; ${cure}`));
}
