import { type Dialect, nearest, valueAt } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { oldest, SINCE_DRAFT_4 } from './drafts';
import { type Finding, finding } from './finding';
import { isAnnotation, isExtension } from './harmless-names';
import { effectOf, isEmptySchema, takes, takesIn } from './keywords';
import type { Subject } from './subject';
import { boundFor } from './types';

/** What a dialect may have in place of a keyword of another. */
const COUNTERPARTS = {
  id: '$id',
  $id: 'id',
  $anchor: '$id',
  const: 'enum',
  prefixItems: 'items',
  additionalItems: 'items',
  unevaluatedProperties: 'additionalProperties',
  dependentRequired: 'dependencies',
  dependentSchemas: 'dependencies',
  dependencies: 'dependentRequired',
  $recursiveRef: '$dynamicRef',
  $recursiveAnchor: '$dynamicAnchor',
  divisibleBy: 'multipleOf',
  disallow: 'not',
  extends: 'allOf',
};

/** Keywords that check something, for an engine that has none of the dialects and plug-ins that define them. */
const isOfOtherDraft = (name: string) =>
  SINCE_DRAFT_4.test(name) || name === 'additionalItems' || name === 'divisibleBy';
const OF_PLUG_INS =
  /^(format(Exclusive)?M(in|ax)imum|uniqueItemProperties|(pattern|all|any|one|deep)Required|prohibited|instanceof|typeof)$/;

/** What other validators call our keywords, without regard to case, `_` and `-`. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^(gt|exclusivemin|minexclusive)$/, 'exclusiveMinimum'],
  [/^(lt|exclusivemax|maxexclusive)$/, 'exclusiveMaximum'],
  [/^gt?e$/, 'minimum'],
  [/^lt?e$/, 'maximum'],
  [/^(regexp?|match(es)?)$/, 'pattern'],
  [/^(choices|allowed(values)?|(enum)?values)$/, 'enum'],
  [/^(unique|distinct)$/, 'uniqueItems'],
  [/^(isrequired|mandatory|required(properties|fields))$/, 'required'],
  [/^(props|fields)$/, 'properties'],
  [/^(additional(props|property|fields)|allowadditionalproperties)$/, 'additionalProperties'],
];

function ofOtherDialect(name: string, subject: Subject): Finding[] | undefined {
  const { schema, dialect, context, options } = subject;
  const value = schema[name];
  const found = (checksLess: boolean, owner: string, cure: string) => [
    finding(
      'other-dialect',
      [name],
      checksLess,
      `"${name}" is a keyword of ${owner}, and means nothing in ${dialect.name}; ${cure}`,
    ),
  ];
  if (name === 'nullable') {
    const isIdle = value !== true || [schema.type].flat().includes('null');
    return isIdle ? [] : found(false, 'OpenAPI 3.0', 'to allow null, add "null" to "type"');
  }
  const counterpart = valueAt(COUNTERPARTS, [name]) as string;
  const instead = dialect.keywords.has(counterpart) ? `, or see "${counterpart}"` : '';
  const owners = context.dialects.filter(({ keywords }) => keywords.has(name));
  if (owners.length === 0) {
    if (OF_PLUG_INS.test(name))
      return found(true, 'a plug-in', 'define it with the option "keywords" or "vocabularies"');
    const cure = `add that draft to "dialects" and name it in "$schema"${instead}`;
    return isOfOtherDraft(name) ? found(true, 'another draft', cure) : undefined;
  }
  const owner = oldest(owners.filter((each) => takesIn(each, name, value, subject))) ?? (oldest(owners) as Dialect);
  const keyword = owner.keywords.get(name);
  // The end of a tuple is idle in its own dialect, which does not see the tuple.
  const endsTuple = name === 'additionalItems' && schema.prefixItems && !isEmptySchema(value);
  const effect = endsTuple ? 'checks' : keyword && effectOf(keyword, { schema, dialect: owner, options });
  // Annotations, and definitions that pointers lead to, work in every dialect.
  if (!keyword || !(effect || keyword.identifies)) return [];
  if (!takesIn(owner, name, value, subject) && !isOfOtherDraft(name)) return [];
  const checksLess = effect === 'checks' && (keyword.onlyFor !== 'read' || options.mode !== undefined);
  return found(checksLess, owner.name, `set "$schema" to ${owner.uri}${instead}`);
}

/** The keyword of a dialect that an unknown name is likely meant to be. */
function meantIn(dialect: Dialect, name: string, subject: Subject): string | undefined {
  const { schema } = subject;
  const plain = name.toLowerCase().replace(/[\s_-]/g, '');
  const [, side, measure] =
    /^(min|max)(?:imum)?(val(?:ue)?|inclusive|len(?:gth)?|size|count|items|props)?$/.exec(plain) ?? [];
  const isSize = measure && !/^(val|inc)/.test(measure);
  const synonym = side
    ? boundFor(side, [schema.type ?? (isSize ? 'string' : 'number')].flat())
    : SYNONYMS.find(([spelling]) => spelling.test(plain))?.[1];
  const near =
    nearest(name.trim(), dialect.keywords.keys()) ?? (dialect.keywords.has(name.trim()) ? name.trim() : undefined);
  // Short words are near each other by chance, as "note" and "not" are, so there the value must fit too.
  const isOdd = near && dialect.keywords.get(near)?.subschemas && typeof schema[name] !== 'object';
  const isSure = near && ((name.length > 6 && !isOdd) || plain === near.toLowerCase());
  return isSure ? near : [near, synonym].find((each) => each && takesIn(dialect, each, schema[name], subject));
}

function misspelt(name: string, subject: Subject): Finding[] {
  const { schema, options, context } = subject;
  for (const dialect of [subject.dialect, ...context.dialects]) {
    const meant = meantIn(dialect, name, subject);
    const keyword = meant && dialect.keywords.get(meant);
    if (!keyword) continue;
    const reading = { schema: { ...schema, [meant]: schema[name] }, dialect, options };
    const checksLess = takes(keyword, schema[name], reading)
      ? effectOf(keyword, reading) === 'checks'
      : !keyword.annotation && keyword.subschemas?.target !== 'none';
    const isForeign = dialect !== subject.dialect;
    // Without their `$`, `id` and `defs` are ordinary words, and so is the singular of `examples`.
    if (!checksLess && (isForeign || /^(id|defs|example)$/.test(name))) continue;
    const hint = `did you mean "${meant}"${isForeign ? ` of ${dialect.name}` : ''}?`;
    return [
      finding(
        'misspelt-keyword',
        [name],
        checksLess,
        `${preview(name)} is not a keyword, and checks nothing (${hint})`,
      ),
    ];
  }
  return [];
}

/** What is wrong with a member that is no keyword of its dialect. Most such members are annotations. */
export function unknownName(name: string, subject: Subject): Finding[] {
  if (isExtension(name)) return [];
  if (name[0] === '$' && nearest(name, ['$schema']))
    return [finding('misspelt-keyword', [name], true, `${preview(name)} selects no dialect (did you mean "$schema"?)`)];
  return ofOtherDialect(name, subject) ?? (isAnnotation(name) ? [] : misspelt(name, subject));
}
