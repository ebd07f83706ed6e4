import { overlay } from '../values/option-values';
import type { EngineOptions } from './options';

const LISTS = ['dialects', 'keywords', 'vocabularies', 'use'] as const;
const TABLES = ['formats', 'contentEncodings', 'contentMediaTypes', 'messages', 'limits'] as const;

/** Combines sets of options, as from several plug-ins. Lists and tables are joined; elsewhere the later set wins. */
export function mergeOptions(...sets: (EngineOptions | undefined)[]): EngineOptions {
  const merged = overlay<Record<string, unknown>>();
  for (const options of sets) {
    for (const [name, value] of Object.entries(options ?? {})) {
      const earlier = merged[name] as never;
      if (value === undefined) continue;
      if (earlier && LISTS.includes(name as never)) merged[name] = [...new Set([...earlier, ...value])];
      else merged[name] = earlier && TABLES.includes(name as never) ? overlay(earlier, value) : value;
    }
  }
  return merged;
}
