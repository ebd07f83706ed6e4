import type { Subschema } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';
import { contradictions } from './contradictions';
import { deadKeywords } from './dead-keywords';
import { demandsOf, demandsOfBranches } from './demands';
import type { Finding, LintContext } from './finding';
import { isExtension } from './harmless-names';
import { dataReferences, ignoredSibling, unknownFormat } from './ignored-values';
import { checksNothing, misplacedKeywords, misplacedProperties } from './misplaced';
import { subjectOf } from './subject';
import { unknownName } from './unknown-names';

/** The likely mistakes of one subschema. Those of the subschemas that it holds are found by calls of their own. */
export function lint(node: Subschema, context: LintContext): Finding[] {
  if (!isObject(node.schema) || node.isExpansion) return [];
  const subject = subjectOf(node, context);
  const { hiddenBy, dialect } = node;
  const ofMembers = subject.names.flatMap((name) => {
    const keyword = dialect.keywords.get(name);
    if (!keyword) return unknownName(name, subject);
    if (hiddenBy && name !== hiddenBy.name) return ignoredSibling(keyword, hiddenBy, subject);
    return name === 'format' ? unknownFormat(keyword, subject) : [];
  });
  if (hiddenBy) return ofMembers;

  ofMembers.push(...dataReferences(subject));
  const explained = new Set(ofMembers.flatMap(({ path, checksLess }) => (checksLess ? path : [])));
  // `id` is far more often a member of data than draft 4's keyword.
  const isKeyword = (name: string) =>
    dialect.keywords.has(name) || (name !== 'id' && context.dialects.some(({ keywords }) => keywords.has(name)));
  const unknown = subject.names.filter((name) => !(isKeyword(name) || isExtension(name) || explained.has(name)));
  const demands = demandsOf(subject);
  const branches = demandsOfBranches(subject, demands);
  const findings = [
    ...ofMembers,
    ...misplacedKeywords(subject),
    ...misplacedProperties(subject, unknown),
    // `{ $data }` is no constant, whatever the keyword makes of it.
    ...(ofMembers.some(({ code }) => code === 'ignored-data') ? [] : contradictions(demands, branches)),
    ...deadKeywords(subject, demands, branches),
  ];
  const isExplained = unknown.length === 0 && findings.some(({ checksLess }) => checksLess);
  return isExplained ? findings : [...findings, ...checksNothing(subject, unknown)];
}
