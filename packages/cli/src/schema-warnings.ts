import type { SchemaWarning } from '@polyschema/core';
import { warningOf } from './explain';
import { mistakesIn } from './mistakes';
import type { Finding } from './report/finding';
import type { Report } from './report/report';
import type { LoadedSchema, PreparedSchema } from './schemas';
import { type Sources, withFileNames } from './sources';
import { allSubschemas } from './subschemas';
import { counted } from './terminal';

/** With data to validate, a schema's warnings are an aside. */
const MOST_BESIDE_DATA = 10;

const ABOUT_VALUES = [
  'unknown-format',
  'translated-pattern',
  'invalid-default',
  'invalid-example',
  'unresolved-reference',
];
const WEAKENING_IN_TEXT = ['duplicate-key', 'inexact-number', 'yaml'];

function findingOf(
  { code, message, place }: Pick<SchemaWarning, 'code' | 'message' | 'place'>,
  sources: Sources,
): Finding {
  const at = place && sources.at(place, ABOUT_VALUES.includes(code) ? 'value' : 'name');
  return { severity: 'warning', code, message: withFileNames(message), ...at };
}

/** What the readers found in the files of a schema. What was not read from anywhere is a meta-schema, or a plug-in's. */
function warningsOfTexts({ engine, uri, sources }: PreparedSchema): Finding[] {
  if (![...sources.all()].some(({ warnings }) => warnings.length > 0)) return [];
  const documents = new Set(allSubschemas(engine.inspect(uri)).map((node) => node.document.uri));
  return [...documents]
    .flatMap((name) => sources.get(name) ?? [])
    .flatMap(({ file, document }) => document.warnings.map((warning) => warningOf(warning, file, document)));
}

/** All that `check` warns of, given the engine's own warnings. */
export function allWarningsOf(schema: PreparedSchema, own: readonly SchemaWarning[]): Finding[] {
  const { engine, uri, sources } = schema;
  const graph = engine.inspect(uri);
  const nodes = allSubschemas(graph).filter((node) => !node.isExpansion && sources.get(node.document.uri));
  const mistakes = nodes.flatMap((node) => mistakesIn(node, graph, schema));
  return [...warningsOfTexts(schema), ...[...own, ...mistakes].map((warning) => findingOf(warning, sources))];
}

/** Gives a function that reports where a schema checks less than it says, once in a run. A catalog's takes one line. */
export function weaknessReporter(report: Report): (schema: LoadedSchema, isFromCatalog: boolean) => void {
  const said = new Set<string>();
  return (schema, isFromCatalog) => {
    const { validator, sources, uri } = schema;
    const all = [
      ...warningsOfTexts(schema).filter(({ code }) => WEAKENING_IN_TEXT.includes(code)),
      ...validator.warnings.filter(({ checksLess }) => checksLess).map((warning) => findingOf(warning, sources)),
    ];
    const shown = isFromCatalog ? [] : all.slice(0, MOST_BESIDE_DATA);
    for (const finding of shown) {
      const key = JSON.stringify([finding.file, finding.region, finding.message]);
      if (said.size < said.add(key).size) report.add(finding);
    }
    if (all.length === shown.length) return;
    const places = counted(all.length - shown.length, shown.length > 0 ? 'more place' : 'place');
    const message = `The schema checks less than it says in ${places}; see "polyschema check"`;
    report.add({ severity: 'warning', code: 'weak-schema', message, file: sources.nameOf(uri) });
  };
}
