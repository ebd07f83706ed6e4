import { isObject, setMember } from '@polyschema/core/toolkit';
import { type Alias, type Document, isAlias, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import { duplicateKey, inexactNumber, isHuge, type Outline, type ParseOptions, type ReadWarning } from './document';
import { MAX_DEPTH, placeAt, ReadError, type SourceText, type Span, syntaxError, tooDeep } from './source';
import { differenceInYaml11, readAsYaml11, readTagged } from './yaml-scalars';

interface Converted {
  readonly value: unknown;
  readonly outline: Outline;
  /** Its values and its levels, with every alias written out. */
  readonly size: number;
  readonly height: number;
}

/** Aliases may stand for this many values in a file, and ten more for each character of it. */
const ALIAS_ALLOWANCE = 1_000_000;

/** A space that YAML takes for a letter, where an indentation or the space after ":" or "-" belongs. */
const FALSE_SPACE = /(?<=^-?|\n *|\S:)[\u00a0\u2000-\u200a\u202f\u3000]+/;

const isMergeKey = (key: ParsedNode) => isScalar(key) && key.value === '<<' && key.type === 'PLAIN';

function container(value: unknown, outline: Outline, parts: readonly Converted[]): Converted {
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  return { value, outline, size, height: 1 + parts.reduce((most, part) => Math.max(most, part.height), 0) };
}

/** Turns the syntax trees of one file into JSON values with their outlines. */
export class YamlConverter {
  /** Undefined while the anchored value is still being read. */
  private readonly anchors = new Map<string, Converted | undefined>();
  private warnings: ReadWarning[] = [];
  private allowance: number;
  private isYaml11 = false;
  private hasPlaceholders = false;

  constructor(
    private readonly source: SourceText,
    private readonly options: ParseOptions,
  ) {
    this.allowance = ALIAS_ALLOWANCE + 10 * source.text.length;
  }

  isDeclared(tag: string): boolean {
    const covers = (declared: string) =>
      declared.endsWith('*') ? tag.startsWith(declared.slice(0, -1)) : declared === tag;
    return this.options.yamlTags?.some(covers) ?? false;
  }

  /** `version` is that of the `%YAML` directive in force, if there is one. */
  convert({ contents, range }: Document.Parsed, version: string | undefined) {
    this.isYaml11 = (version ?? this.options.yamlVersion) === '1.1';
    this.hasPlaceholders = false;
    this.anchors.clear();
    this.warnings = [];
    try {
      return { ...this.node(contents, range[0]), warnings: this.warnings, hasPlaceholders: this.hasPlaceholders };
    } catch (error) {
      throw error instanceof RangeError ? tooDeep(placeAt(this.source, range[0])) : error;
    }
  }

  private node(node: ParsedNode | null, otherwiseAt: number): Converted {
    const [start, end] = node?.range ?? [otherwiseAt, otherwiseAt];
    const span = { start, end };
    if (!node) return { value: null, outline: span, size: 1, height: 0 };
    if (isAlias(node)) return this.alias(node, span);
    if (node.anchor) this.anchors.set(node.anchor, undefined);
    let converted: Converted;
    if (isScalar(node)) converted = this.scalar(node, span);
    else converted = isSeq(node) ? this.sequence(node.items, span) : this.mapping(node, span);
    if (node.tag && this.isDeclared(node.tag)) {
      this.hasPlaceholders = true;
      converted = { ...converted, outline: { ...converted.outline, isPlaceholder: true } };
    }
    if (converted.height > MAX_DEPTH) throw tooDeep({ source: this.source, span });
    if (node.anchor && !this.anchors.get(node.anchor)) this.anchors.set(node.anchor, converted);
    return converted;
  }

  private scalar({ value: inYaml12, source, tag, type }: Scalar.Parsed, span: Span): Converted {
    let value = inYaml12;
    let outline: Outline = span;
    if (tag) {
      value = readTagged(tag, source, inYaml12, this.isYaml11);
      if (value === undefined) {
        throw syntaxError(`This value does not fit its tag !!${tag.split(':').at(-1)}`, { source: this.source, span });
      }
    } else if (type === 'PLAIN') {
      if (this.isYaml11) value = readAsYaml11(source);
      const inYaml11 = this.isYaml11 ? undefined : differenceInYaml11(source, value);
      if (inYaml11) outline = { ...span, inYaml11 };
      this.warnOfFalseSpace(span);
    }
    if (typeof value === 'number' && isHuge(value)) this.warnings.push(...inexactNumber(source, span));
    // A long string weighs more, since each alias of it may be checked or printed again.
    return { value, outline, size: 1 + (source.length >> 6), height: 0 };
  }

  private warnOfFalseSpace({ start, end }: Span): void {
    const match = FALSE_SPACE.exec(this.source.text.slice(start, end));
    if (!match) return;
    const code = match[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const name = code === '00A0' ? 'no-break space' : 'special space';
    const message = `YAML reads a ${name} (U+${code}) as part of a key or value, not as white space; use plain spaces`;
    const at = start + match.index;
    this.warnings.push({ code: 'yaml', message, span: { start: at, end: at + match[0].length } });
  }

  private alias({ source: name }: Alias, span: Span): Converted {
    const target = this.anchors.get(name);
    if (!target) {
      const why = this.anchors.has(name)
        ? 'is inside its own anchor, and JSON has no cycles'
        : 'has no anchor before it';
      throw syntaxError(`This alias ${why}`, { source: this.source, span });
    }
    this.allowance -= target.size;
    if (this.allowance < 0) {
      const reason = 'The aliases stand for more than a million values, which is too many to be read';
      throw new ReadError('limit-exceeded', reason, { source: this.source, span });
    }
    return { ...target, outline: { ...target.outline, ...span, also: [target.outline] } };
  }

  private sequence(nodes: readonly ParsedNode[], span: Span): Converted {
    const items = nodes.map((node) => this.node(node, span.start));
    const parts = new Map(items.map(({ outline }, index) => [String(index), outline]));
    const values = items.map(({ value }) => value);
    return container(values, { ...span, parts }, items);
  }

  private mapping({ items }: YAMLMap.Parsed, span: Span): Converted {
    const [object, parts] = [{}, new Map<string, Outline>()];
    const members: Converted[] = [];
    const merges: Converted[] = [];
    for (const pair of items) {
      const key = this.node(pair.key, span.start);
      const member = this.node(pair.value, key.outline.end);
      members.push(member);
      if (isMergeKey(pair.key)) {
        merges.push(member);
        continue;
      }
      const name = this.nameOf(key);
      const earlier = parts.get(name);
      if (earlier) this.warnings.push(duplicateKey(name, key.outline));
      const also = earlier ? [earlier, member.outline] : member.outline.also;
      parts.set(name, { ...member.outline, name: key.outline, also });
      setMember(object, name, member.value);
    }
    for (const merge of merges) this.merge(object, parts, merge);
    return container(object, { ...span, parts }, members);
  }

  /** The mapping's own keys win, and then those of the earlier sources. */
  private merge(object: object, parts: Map<string, Outline>, { value, outline }: Converted): void {
    if (outline.isPlaceholder) return;
    const sources = Array.isArray(value) ? value : [value];
    if (!sources.every(isObject)) {
      const reason = 'A merge key needs a mapping, or a list of mappings';
      throw syntaxError(reason, { source: this.source, span: outline });
    }
    sources.forEach((source, index) => {
      const from = Array.isArray(value) ? outline.parts?.get(String(index)) : outline;
      for (const [name, part] of from?.parts ?? []) {
        const winner = parts.get(name);
        parts.set(name, winner ? { ...winner, also: [winner, part] } : part);
        if (!winner) setMember(object, name, source[name]);
      }
    });
  }

  /** A key that is no string, such as `1.0` or `null`, is named as it was typed. */
  private nameOf({ value, outline }: Converted): string {
    const { start, end } = outline.also?.[0] ?? outline;
    return typeof value === 'string' ? value : this.source.text.slice(start, end).trim();
  }
}
