import { warningOf } from './explain';
import { type Mistake, mistakesIn, weaknessesIn } from './mistakes';
import type { Finding } from './report/finding';
import type { Report } from './report/report';
import type { PreparedSchema } from './schemas';
import { withFileNames } from './sources';
import { allSubschemas } from './subschemas';
import { counted } from './terminal';

/** With data to validate, a schema's warnings are an aside. */
const MOST_BESIDE_DATA = 10;

function warningsOf(
  schema: PreparedSchema,
  find: typeof mistakesIn,
  readerCodes?: readonly string[],
): (() => Finding)[] {
  const { engine, uri, sources } = schema;
  const graph = engine.inspect(uri);
  const all = allSubschemas(graph).filter((node) => !node.isExpansion);
  // What was not read from anywhere is a meta-schema, or comes from a plug-in.
  const texts = new Map(
    [...new Set(all.map((node) => node.document))].map((document) => [document, sources.get(document.uri)]),
  );
  const ofTexts = [...texts.values()].flatMap((text) =>
    (text?.document.warnings ?? [])
      .filter(({ code }) => readerCodes?.includes(code) ?? true)
      .flatMap((warning) => (text ? () => warningOf(warning, text.file, text.document) : [])),
  );
  const ofSubschemas = all
    .filter((node) => texts.get(node.document))
    .flatMap((node) =>
      find(node, graph, schema).map(
        ({ code, message, pointer, mark }: Mistake) =>
          (): Finding => ({
            severity: 'warning',
            code,
            message: withFileNames(message),
            ...sources.at({ document: node.document.uri, pointer: node.pointer + pointer }, mark),
          }),
      ),
    );
  return [...ofTexts, ...ofSubschemas];
}

/** All that `check` warns of. */
export function allWarningsOf(schema: PreparedSchema): Finding[] {
  return warningsOf(schema, mistakesIn).map((make) => make());
}

/** The numbers that a compiled module cannot hold. */
export function roundingsIn(schema: PreparedSchema): Finding[] {
  return warningsOf(schema, () => [], ['inexact-number']).map((make) => make());
}

/** The places where a schema checks less than it says. Each finding is made when it is asked for. */
function weaknessesOf(schema: PreparedSchema): (() => Finding)[] {
  return warningsOf(schema, weaknessesIn, ['duplicate-key', 'inexact-number', 'yaml']);
}

/** Gives a function that reports a schema's weaknesses, each once in a run. Those of a catalog's schema take one line. */
export function weaknessReporter(report: Report): (schema: PreparedSchema, isFromCatalog: boolean) => void {
  const said = new Set<string>();
  return (schema, isFromCatalog) => {
    const all = weaknessesOf(schema);
    const shown = isFromCatalog ? [] : all.slice(0, MOST_BESIDE_DATA);
    for (const finding of shown.map((make) => make())) {
      const key = JSON.stringify([finding.file, finding.region, finding.message]);
      if (said.size < said.add(key).size) report.add(finding);
    }
    if (all.length === shown.length) return;
    const places = counted(all.length - shown.length, shown.length > 0 ? 'more place' : 'place');
    const message = `The schema checks less than it says in ${places}; see "polyschema check"`;
    report.add({ severity: 'warning', code: 'weak-schema', message, file: schema.sources.nameOf(schema.uri) });
  };
}
