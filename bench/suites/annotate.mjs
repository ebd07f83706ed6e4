import { compare, meanRatio, ratio, ratioSection } from '../lib/compare.mjs';
import { withValidDocuments } from '../lib/documents.mjs';
import { atLeast, atMost } from '../lib/figures.mjs';
import { prepare, RELEASED, verdictsOf } from '../lib/libraries.mjs';
import { list, manyRecords } from '../lib/shapes.mjs';
import { timeEach } from '../lib/timing.mjs';

const [ALL, ONLY, IS] = ['polyschema, all()', 'polyschema, only', 'polyschema, is'];
const COLUMNS = ['polyschema', 'evaluator', 'ajv', 'hyperjump', ...RELEASED, ALL, ONLY, IS];
const ONLY_READ_ONLY = { only: ['readOnly'] };

function callOf({ library, variant }, { is, annotate }) {
  if (library === 'ajv' || variant === 'is') return is;
  if (library === 'hyperjump') return annotate;
  if (variant === 'all()') return (data) => annotate(data).all();
  if (variant === 'only') return (data) => annotate(data, ONLY_READ_ONLY).at('');
  return (data) => annotate(data).at('');
}

async function heedsOnly(library) {
  const { validator } = await prepare({ library, schema: { title: 'Id', readOnly: true }, lines: [] });
  return Object.keys(validator.annotate(1, ONLY_READ_ONLY).at('')).join() === 'readOnly';
}

export async function measure(job) {
  const { validator, documents } = await prepare(job, { annotations: true });
  const verdicts = verdictsOf(validator, documents);
  // Hyperjump throws on a document that it rejects. The verdicts then differ, and the pair is left out.
  if (verdicts.includes('0')) return { verdicts };
  const time = timeEach(documents, callOf(job, validator), job.quick);
  if (job.variant === 'only' && !(await heedsOnly(job.library))) return { failure: 'it ignores the option "only"' };
  return { verdicts, time };
}

/** Few real schemas have `readOnly`, so there `only` has nothing to collect. In these lists every record has a mark. */
function markedRecords() {
  const lines = list(100, (index) => JSON.stringify(manyRecords(10 + (index % 20)).valid));
  return { name: 'records with readOnly (in no mean)', schema: manyRecords(0).schema, lines };
}

export function run(context) {
  const data = compare(context, COLUMNS, withValidDocuments(context.schemas));
  const { rows } = data;
  const records = compare(context, COLUMNS, [markedRecords()]);
  const section = ratioSection("annotate, read with at(''); Ajv gives its bare verdict", { ...data, records }, [
    atLeast("annotate against Ajv's bare verdict", 1, meanRatio(rows, 'ajv')),
    atLeast('annotate against Hyperjump', 50, meanRatio(rows, 'hyperjump')),
    atLeast('annotate, read with all(), against Hyperjump', 10, meanRatio(rows, 'hyperjump', ALL)),
    atMost('annotate without eval, over its generated time', 3, meanRatio(rows, 'evaluator')),
    atMost('annotate with only readOnly, over is', 2, meanRatio(rows, ONLY, IS)),
    atMost('annotate with only readOnly, over is, records with readOnly', 2, ratio(records.rows[0], ONLY, IS)),
  ]);
  const apart = ratioSection('', records, []);
  section.table.foot.push(...apart.table.body);
  section.notes.push(...apart.notes);
  return section;
}
