import { createEngine, type Dialect, type Subschema, type Validator } from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { v1 } from '@polyschema/v1';
import { DRAFTS, embedsOtherDialects, rankOf } from '../drafts';
import { freeName, hasInForce, holdsDefinitions, isResourceRoot, namesIn, placeOf, written } from '../graph/nodes';
import { refusal } from '../rewrite/notes';
import { isHarmless, setHiddenAside } from '../rewrite/siblings';
import { Aside, extract, isMembers, type Members } from '../rewrite/tree';
import type { Step, StepContext } from './step';
import { dropRequiredFlag, toDraft4 } from './to-draft4';
import { toDraft6 } from './to-draft6';
import { replaceRetired, toDraft2019 } from './to-draft2019';
import { toDraft2020 } from './to-draft2020';
import { toV1 } from './to-v1';

/** The draft of a schema after a migration, which leaves one of a later draft as it is. */
export function dialectAfter(node: Subschema, to: Dialect | undefined): Dialect {
  return to && rankOf(node.dialect) < rankOf(to) ? to : node.dialect;
}

/** Brings all the copies of a rewrite up to one draft. */
export class Migration {
  private metaSchema: Validator | undefined;

  constructor(private readonly context: StepContext) {}

  run(): void {
    const { rewrite, to } = this.context;
    for (const node of rewrite.originals.values()) this.expectPossible(node);
    // Draft 7 only added keywords.
    const steps: [Dialect, Step][] = [
      [draft4, toDraft4(this.context)],
      [draft6, toDraft6],
      [draft2019, toDraft2019(this.context)],
    ];
    if (rankOf(to) >= rankOf(draft2020)) steps.push([draft2020, toDraft2020(this.context)], [v1, toV1(this.context)]);

    for (const [copy, node] of rewrite.originals) {
      if (rankOf(node.dialect) > rankOf(to)) continue;
      const later = DRAFTS.slice(rankOf(node.dialect) + 1, rankOf(to) + 1);
      this.setNewKeywordsAside(copy, node, later);
      if (later.includes(draft4)) dropRequiredFlag(copy);
      if (node.hiddenBy && !to.keywords.get(node.hiddenBy.name)?.hidesSiblings) setHiddenAside(rewrite, node);
      for (const [draft, step] of steps) if (later.includes(draft)) step(copy, node);
      if (rankOf(to) >= rankOf(draft2019)) replaceRetired(copy);
      if (!isResourceRoot(node) && typeof copy.get('$schema') === 'string') copy.delete('$schema');
      else if (typeof copy.get('$schema') === 'string') copy.set('$schema', to.uri);
    }
    this.noteWhatChangesMeaning();
  }

  private expectPossible(node: Subschema): void {
    const { to, walker } = this.context;
    const { name } = node.dialect;
    const rank = rankOf(node.dialect);
    if (rank < 0) throw refusal(`Cannot migrate from ${name}, which is no draft of JSON Schema`, placeOf(node));
    if (rank <= rankOf(to) || (embedsOtherDialects(to) && node.dialect.uri !== walker.root.dialect.uri)) return;
    throw refusal(`Cannot migrate from ${name} down to ${to.name}`, placeOf(node));
  }

  /** What was an unknown keyword must neither start to apply, nor make the schema fail its new meta-schema. */
  private setNewKeywordsAside(copy: Members, node: Subschema, later: readonly Dialect[]): void {
    const { rewrite, to } = this.context;
    for (const name of namesIn(node.schema)) {
      if (node.dialect.keywords.has(name)) continue;
      const draft = later.find(({ keywords }) => keywords.has(name));
      const keyword = draft?.keywords.get(name);
      if (!draft || !keyword) continue;
      const unknown = `means nothing in ${node.dialect.name}`;
      const value = copy.get(name);
      if (!isHarmless(keyword)) rewrite.setAside(copy, name, `${unknown}, and would apply from ${draft.name} on`);
      else if (holdsDefinitions(draft, name) && isMembers(value)) this.setNonSchemasAside(copy, node, name, value);
      else if (!this.isValid({ [name]: written(node, name) })) {
        rewrite.setAside(copy, name, `${unknown}, and its value is not allowed in ${to.name}`);
      }
    }
  }

  private setNonSchemasAside(copy: Members, node: Subschema, keyword: string, definitions: Members): void {
    const names = [...definitions.keys()].filter((name) => !isMembers(definitions.get(name)));
    if (names.length === 0) return;
    const holder = freeName(`x-${keyword}`, copy);
    copy.set(holder, new Aside(extract(definitions, names)));
    for (const name of names) {
      const message = `${JSON.stringify(name)} is no schema, and has moved from "${keyword}" to "${holder}"`;
      this.context.rewrite.note('keyword-set-aside', message, node, keyword, name);
    }
  }

  private isValid(schema: object): boolean {
    const { to } = this.context;
    this.metaSchema ??= createEngine({ dialects: [to], assertFormats: false, exactNumbers: true }).compile(to.uri);
    return this.metaSchema.is(schema);
  }

  private noteWhatChangesMeaning(): void {
    const { rewrite, to } = this.context;
    const using = (keyword: string, before: Dialect) =>
      [...rewrite.originals.values()].filter(
        (node) => rankOf(node.dialect) < rankOf(before) && rankOf(to) >= rankOf(before) && hasInForce(node, keyword),
      );
    const isChecked = rankOf(to) >= rankOf(v1);
    const [first, ...others] = isChecked
      ? using('format', v1).filter(({ dialect }) => rankOf(dialect) >= rankOf(draft2019))
      : using('format', draft2019);
    if (first) {
      const more = others.length > 0 ? `, here and in ${others.length} more` : '';
      const [code, now, advice] = isChecked
        ? (['format-asserted', 'now', 'off'] as const)
        : (['format-not-asserted', 'no longer', 'on'] as const);
      rewrite.note(
        code,
        `"format" is ${now} checked by default${more}; validate with formats switched ${advice}`,
        first,
        'format',
      );
    }
    for (const node of using('$vocabulary', draft2020)) {
      rewrite.note('vocabulary-kept', '"$vocabulary" lists the same vocabularies as before', node, '$vocabulary');
    }
  }
}
