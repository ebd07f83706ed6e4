import { entriesOf, type Field, type NodeOf, type TypeNode } from '../syntax/nodes';
import { Interfaces } from './interfaces';
import type { Declaration } from './names';

const WIDTH = 100;
const INDENT = '  ';

/** A tag stays on its line. */
function wrapped(line: string, width: number): string[] {
  if (line.length <= width || line.startsWith('@')) return [line];
  const lines: string[] = [];
  let current: string | undefined;
  for (const word of line.split(' ')) {
    if (current?.trim() && current.length + word.length >= width) {
      lines.push(current.trimEnd());
      current = word;
    } else current = current === undefined ? word : `${current} ${word}`;
  }
  return [...lines, current ?? ''];
}

function docComment(text: string, indent: string): string {
  if (text === '') return '';
  const short = `${indent}/** ${text} */`;
  if (short.length <= WIDTH && !text.includes('\n')) return `${short}\n`;
  const lines = text.split('\n').flatMap((line) => wrapped(line, WIDTH - indent.length - 3));
  return `${indent}/**\n${lines.map((line) => `${indent} *${line && ` ${line}`}\n`).join('')}${indent} */\n`;
}

const headOf = ({ key, isOptional }: Field) => `${key}${isOptional ? '?' : ''}:`;

/** Writes a type on one line if it fits. Where a method takes an `indent`, it breaks the type if that is given. */
export class Printer {
  private readonly interfaces: Interfaces;

  constructor(private readonly names: ReadonlyMap<TypeNode, string>) {
    this.interfaces = new Interfaces(names);
  }

  declaration({ name, comment, type }: Declaration): string {
    return `${docComment(comment, '')}${this.statement(name, type)}\n`;
  }

  private statement(name: string, type: TypeNode | string): string {
    if (typeof type === 'string') return `export type ${name} = ${type};`;
    const asInterface = this.interfaces.of(type);
    if (!asInterface) return this.assignment(`export type ${name} =`, type, '');
    const { bases, own } = asInterface;
    const heritage = bases.length > 0 ? ` extends ${bases.map((base) => this.names.get(base)).join(', ')}` : '';
    return `export interface ${name}${heritage} ${own ? this.object(own, '') : '{}'}`;
  }

  private assignment(head: string, node: TypeNode, indent: string): string {
    const flat = `${indent}${head} ${this.spelt(node)};`;
    if (flat.length <= WIDTH && !this.hasComments(node)) return flat;
    const isUnion = node.is === 'union' && node.parts.length > 1;
    return `${indent}${head}${isUnion ? '' : ' '}${this.spelt(node, indent)};`;
  }

  private hasComments(node: TypeNode): boolean {
    const isCommented = node.is === 'object' && node.fields.some(({ comment }) => comment !== '');
    return isCommented || node.parts.some((part) => !this.names.has(part) && this.hasComments(part));
  }

  /** A part of a type: its name if it has one. `brackets` are the kinds that bind too weakly for its place. */
  private part(
    node: TypeNode,
    indent: string | undefined,
    brackets: readonly TypeNode['is'][] = [],
    mustBreak = false,
  ): string {
    const name = this.names.get(node);
    if (name !== undefined) return name;
    // Merging may have left one part of several.
    const isJoint = node.is === 'union' || node.is === 'intersection';
    if (isJoint && node.parts.length === 1) return this.part(node.parts[0] as TypeNode, indent, brackets);
    const flat = this.spelt(node);
    const fits =
      indent === undefined || (!mustBreak && indent.length + flat.length + 4 <= WIDTH && !this.hasComments(node));
    if (fits) return brackets.includes(node.is) ? `(${flat})` : flat;
    const broken = this.spelt(node, indent);
    if (node.is === 'union') return `(${broken}\n${indent})`;
    return brackets.includes(node.is) ? `(${broken})` : broken;
  }

  private spelt(node: TypeNode, indent?: string): string {
    const { parts } = node;
    switch (node.is) {
      case 'text':
        return node.text;
      case 'object':
        return this.object(node, indent);
      case 'tuple':
        return this.tuple(node, indent);
      case 'array':
        return `${this.part(parts[0] as TypeNode, indent, ['union', 'intersection'], true)}[]`;
      case 'intersection':
        // The unions and the last part take the line breaks, as the body of a declaration would.
        return parts
          .map((part, index) => this.part(part, indent, ['union'], part.is === 'union' || index === parts.length - 1))
          .join(' & ');
      default:
        return this.union(parts, indent);
    }
  }

  private union(options: readonly TypeNode[], indent: string | undefined): string {
    if (options.length === 1) return this.part(options[0] as TypeNode, indent);
    if (indent === undefined) return options.map((part) => this.part(part, indent, ['intersection'])).join(' | ');
    const inner = indent + INDENT + INDENT;
    return options.map((part) => `\n${indent}${INDENT}| ${this.part(part, inner, ['intersection'])}`).join('');
  }

  private object(node: NodeOf<'object'>, indent: string | undefined): string {
    const members = entriesOf(node);
    if (indent === undefined)
      return `{ ${members.map(({ field, type }) => `${headOf(field)} ${this.part(type, undefined)}`).join('; ')} }`;
    const inner = indent + INDENT;
    const lines = members.map(({ field, type }) => {
      const name = this.names.get(type);
      const line =
        name === undefined ? this.assignment(headOf(field), type, inner) : `${inner}${headOf(field)} ${name};`;
      return `${docComment(field.comment, inner)}${line}\n`;
    });
    return `{\n${lines.join('')}${indent}}`;
  }

  private tuple({ parts, min, hasRest }: NodeOf<'tuple'>, indent: string | undefined): string {
    const inner = indent === undefined ? undefined : indent + INDENT;
    const elements = parts.map((part, index) => {
      const tight = () => this.part(part, inner, ['union', 'intersection']);
      if (hasRest && index === parts.length - 1) return `...${tight()}[]`;
      return index < min ? this.part(part, inner) : `${tight()}?`;
    });
    if (indent === undefined) return `[${elements.join(', ')}]`;
    return `[\n${elements.map((element) => `${inner}${element},\n`).join('')}${indent}]`;
  }
}
