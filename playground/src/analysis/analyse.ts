import type { Input } from '../state';
import { compareDrafts } from './drafts';
import { engineFor } from './engine';
import type { Problem, Report } from './report';
import { readText, Text } from './text';
import { problemOf, Trial } from './trial';

const problemsIn = (text: Text | Problem) => (text instanceof Text ? text.warnings : [text]);

export async function analyse(input: Input): Promise<Report> {
  const [schema, reading] = [await readText('schema', input.schema), await readText('data', input.data)];
  const inTexts = [schema, reading].flatMap(problemsIn);
  if (!(schema instanceof Text)) return { verdict: 'bad-schema', problems: inTexts, annotations: [], drafts: [] };

  const data = reading instanceof Text ? reading : undefined;
  const trial = new Trial(engineFor(input), schema);
  const judgement = trial.judge(data);
  const report: Report = {
    ...judgement,
    problems: [...judgement.problems, ...trial.warnings(), ...inTexts],
    dialect: trial.subschemas[0]?.dialect.name,
    annotations: [],
    drafts: data ? compareDrafts(schema, data, input) : [],
  };
  if (!data || report.verdict === 'undecided' || report.verdict === 'bad-schema') return report;
  try {
    return { ...report, annotations: trial.annotate(data) };
  } catch (error) {
    // Annotations take more work than a verdict, and the verdict holds without them.
    const { message, place } = problemOf(error, data);
    const warning: Problem = { severity: 'warning', message: `There are no annotations. ${message}`, place };
    return { ...report, problems: [...report.problems, warning] };
  }
}
