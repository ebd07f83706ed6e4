import type { Schema } from '@polyschema/core';
import { withinStack } from '@polyschema/core/toolkit';
import { Boxes } from './diagram/boxes';
import { toDot } from './diagram/dot';
import { Outline, type OutlineOptions } from './outline/outline';

export type DiagramOptions = OutlineOptions;

/** Draws a schema in Graphviz's DOT language. */
export function diagram(schemaOrUri: Schema | string, options: DiagramOptions = {}): string {
  return withinStack(() => toDot(new Boxes(new Outline(schemaOrUri, options)).layOut()));
}

/** Draws a schema as SVG. Graphviz is loaded on first use, as WebAssembly. */
export async function diagramSvg(schemaOrUri: Schema | string, options?: DiagramOptions): Promise<string> {
  const dot = diagram(schemaOrUri, options);
  const { instance } = await import('@viz-js/viz');
  return (await instance()).renderString(dot, { format: 'svg' });
}
