import { type Dialect, type Keyword, type Subschema, valueAt } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';
import { holdsDefinitions, isHidden, namesIn, placeOf, written } from '../graph/nodes';
import { refusal } from '../rewrite/notes';
import { isHarmless } from '../rewrite/siblings';

/** Other readers act on these. What they mean here is said in other keywords. */
const LEFT_OUT = /^(?:\$schema|\$async|nullable|x-nullable|discriminator)$/;

function actsAs(keyword: Keyword | undefined, other: Keyword | undefined): boolean {
  return keyword?.plan === other?.plan && keyword?.validate === other?.validate && keyword?.expand === other?.expand;
}

/** Whether a keyword comes from a vocabulary of `@polyschema/keywords`. */
function isFrom(vocabulary: string, keyword: Keyword, { dialect }: Subschema): boolean {
  const listed = dialect.vocabularies.find(({ uri }) => uri === `urn:polyschema:vocabulary:${vocabulary}`);
  const own = listed?.keywords.get(keyword.name);
  return own !== undefined && (own.amends ? own.validate === keyword.validate : actsAs(own, keyword));
}

function holdsAddress(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsAddress);
  return isObject(value) && namesIn(value).some((name) => /^\$(?:ref|id)$/.test(name) || holdsAddress(value[name]));
}

/** Where a draft does not know an annotation, schemas give it any value, as in `deprecated: 'Use b'`. */
function fitsMetaSchemas(name: string, value: unknown): boolean {
  if (/^(?:deprecated|readOnly|writeOnly)$/.test(name)) return typeof value === 'boolean';
  if (/^(?:title|description|\$comment|content\w+)$/.test(name)) return typeof value === 'string';
  return name !== 'examples' || Array.isArray(value);
}

/** Tells the keywords whose meaning is known from those of users, which may have the same names. */
export class BuiltIns {
  constructor(private readonly dialects: readonly Dialect[]) {}

  /** Whether a dialect has a keyword just as the built-in dialect of some name has it. */
  shares(dialect: Dialect, builtIn: string, keyword: string): boolean {
    const model = this.dialects.find(({ name }) => name === builtIn)?.keywords.get(keyword);
    return model !== undefined && actsAs(dialect.keywords.get(keyword), model);
  }

  /** The members of a schema that are copied. It throws for a keyword whose meaning only its code knows. */
  namesToCopy(node: Subschema): string[] {
    return namesIn(node.schema).filter((name) => {
      const keyword = node.dialect.keywords.get(name);
      if (!keyword || isHidden(node, keyword)) return this.isRemark(node, name);
      const { identifies, refers, listsVocabularies, plan, validate, expand, subschemas } = keyword;
      if (isFrom('error-messages', keyword, node)) return false;
      const isLiteral = isFrom('data-references', keyword, node) && !valueAt(written(node, name), ['$data']);
      if (isLiteral || this.named(name).some((builtIn) => actsAs(keyword, builtIn))) {
        if (identifies || refers || listsVocabularies || holdsDefinitions(node.dialect, name)) return false;
        if (!subschemas) return !LEFT_OUT.test(name);
        return subschemas.target !== 'none' && subschemas.when?.(node.schema as never) !== false;
      }
      if (plan || validate)
        throw refusal(`The keyword "${name}" is checked by code, which JSON Schema cannot hold`, placeOf(node, name));
      return !expand && !subschemas && Boolean(keyword.annotation) && this.isRemark(node, name);
    });
  }

  private named(name: string): Keyword[] {
    return this.dialects.flatMap(({ keywords }) => keywords.get(name) ?? []);
  }

  /** Whether a member that checks nothing can stay: no reader must take it for a check, or for the address of a schema. */
  isRemark(node: Subschema, name: string): boolean {
    const value = written(node, name);
    const namesakes = this.named(name);
    if (value === undefined || LEFT_OUT.test(name) || !fitsMetaSchemas(name, value)) return false;
    if (namesakes.length === 0) return !holdsAddress(value);
    return namesakes.every((keyword) => isHarmless(keyword) && !keyword.subschemas);
  }
}
