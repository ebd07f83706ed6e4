import type { Subschema } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { freeName, idKeyword, isResourceRoot } from '../graph/nodes';
import { addToAllOf, isMembers, type Members, renameMember, replaceMember } from '../rewrite/tree';
import { keepsAnchor, type Step, type StepContext } from './step';

function splitId(context: StepContext, copy: Members, node: Subschema): void {
  const id = copy.get('$id');
  if (typeof id !== 'string') return;
  const [address, anchor] = splitFragment(id);
  const parts: [string, string][] = address !== '' && isResourceRoot(node) ? [['$id', address]] : [];
  if (anchor !== '' && keepsAnchor(context, node, idKeyword(node.dialect), anchor)) parts.push(['$anchor', anchor]);
  replaceMember(copy, '$id', parts);
}

function moveDefinitions(copy: Members): void {
  const [old, current] = [copy.get('definitions'), copy.get('$defs')];
  if (!isMembers(old)) return;
  if (current === undefined) renameMember(copy, 'definitions', '$defs');
  if (!isMembers(current)) return;
  for (const [name, definition] of old) current.set(freeName(name, current), definition);
  copy.delete('definitions');
}

function splitDependencies(copy: Members): void {
  const dependencies = copy.get('dependencies');
  if (!isMembers(dependencies)) return;
  const halves: [string, Members][] = [
    ['dependentRequired', new Map([...dependencies].filter(([, entry]) => Array.isArray(entry)))],
    ['dependentSchemas', new Map([...dependencies].filter(([, entry]) => !Array.isArray(entry)))],
  ];
  const filled = halves.filter(([, entries]) => entries.size > 0);
  const clash = filled.some(([name]) => copy.has(name));
  replaceMember(copy, 'dependencies', clash ? [] : filled);
  if (clash) addToAllOf(copy, new Map(filled));
}

/** The later drafts only tolerate these keywords, so their own schemas lose them too. */
export function replaceRetired(copy: Members): void {
  moveDefinitions(copy);
  splitDependencies(copy);
}

export function toDraft2019(context: StepContext): Step {
  return (copy, node) => splitId(context, copy, node);
}
