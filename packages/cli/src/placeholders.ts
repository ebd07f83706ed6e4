// A declared YAML tag, such as `!Ref bucket`, stands for a value that is not known yet and is taken to pass.
import {
  type OutputUnit,
  parsePointer,
  SchemaError,
  type SchemaGraph,
  type Subschema,
  toPointer,
  type ValidationIssue,
  type ValidationResult,
} from '@polyschema/core';
import type { Outline, SourceDocument } from '@polyschema/node';
import type { LoadedSchema } from './schemas';
import { follow } from './subschemas';

/** What a report shows of a document. The engine is asked for more, since most may be excused. */
const MOST_ERRORS = 1000;

/** These keywords fail at a member because of its name, which no tag changes. */
const isAboutName = ({ code, keyword }: ValidationIssue) =>
  code === 'unexpected-property' || code === 'invalid-name' || (code === 'not-allowed' && keyword !== 'not');

const isAtOrUnder = (pointer: string, above: string) => pointer === above || pointer.startsWith(`${above}/`);

/** The JSON Pointers of the outermost placeholders. */
export function placeholdersIn({ outline, hasPlaceholders }: SourceDocument): string[] {
  const search = ({ isPlaceholder, parts }: Outline, pointer: string): string[] =>
    isPlaceholder ? [pointer] : [...(parts ?? [])].flatMap(([key, part]) => search(part, pointer + toPointer([key])));
  return hasPlaceholders ? search(outline, '') : [];
}

class Excuses {
  private readonly pointers: ReadonlySet<string>;

  constructor(
    private readonly graph: SchemaGraph,
    private readonly list: readonly string[],
  ) {
    this.pointers = new Set(list);
  }

  covers(pointer: string): boolean {
    for (let end = pointer.length; end > 0; end = pointer.lastIndexOf('/', end - 1)) {
      if (this.pointers.has(pointer.slice(0, end))) return true;
    }
    return this.pointers.has('');
  }

  /** Whether an error is about a placeholder itself. */
  excuses(issue: ValidationIssue): boolean {
    const { instanceLocation: pointer } = issue;
    return this.covers(isAboutName(issue) ? pointer.slice(0, Math.max(pointer.lastIndexOf('/'), 0)) : pointer);
  }

  isNear({ instanceLocation }: OutputUnit): boolean {
    return this.list.some((pointer) => isAtOrUnder(pointer, instanceLocation));
  }

  /** Whether a subschema could pass for some values of the placeholders. Each keyword that does goes into `found`. */
  mayPass(subschema: OutputUnit, found: OutputUnit[]): boolean {
    if (subschema.valid) return true;
    const failing = subschema.errors?.filter(({ valid }) => !valid) ?? [];
    // The schema `false` has no value that passes.
    if (failing.length === 0) return false;
    if (this.covers(subschema.instanceLocation)) return !this.forbids(subschema);
    if (!this.isNear(subschema)) return false;
    const passing = failing.filter((keyword) => this.keywordMayPass(keyword, subschema, found));
    for (const keyword of passing) found.push(keyword);
    return passing.length === failing.length;
  }

  private forbids({ absoluteKeywordLocation }: OutputUnit): boolean {
    return this.nodeAt(absoluteKeywordLocation)?.schema === false;
  }

  private nodeAt(location: string | undefined): Subschema | undefined {
    const node = location === undefined ? undefined : follow(this.graph, location);
    return node instanceof SchemaError ? undefined : node;
  }

  private keywordMayPass(unit: OutputUnit, subschema: OutputUnit, found: OutputUnit[]): boolean {
    const [name] = parsePointer(unit.keywordLocation.slice(subschema.keywordLocation.length));
    const applied = unit.errors ?? [];
    const outcomes = () => applied.map((child) => this.mayPass(child, found));
    const dependsOn = (keyword: string) =>
      this.nodeAt(subschema.absoluteKeywordLocation)?.children.some(
        (child) => child.path[0] === keyword && this.looksAtPlaceholder(child, subschema.instanceLocation),
      ) ?? false;
    if (name === 'oneOf' && applied.some(({ valid }) => valid)) return dependsOn(name);
    if (name === 'anyOf' || name === 'oneOf' || name === 'contains') return outcomes().includes(true);
    if (name === 'not') return dependsOn(name);
    if ((name === 'then' || name === 'else') && dependsOn('if')) return true;
    // These compare whole containers, and this one has a placeholder in it.
    if (name === 'const' || name === 'enum') return this.listsContainer(subschema, name);
    return name !== 'propertyNames' && applied.length > 0 && !outcomes().includes(false);
  }

  private listsContainer({ absoluteKeywordLocation }: OutputUnit, name: string): boolean {
    const listed = Object(this.nodeAt(absoluteKeywordLocation)?.schema)[name];
    return (
      (name === 'enum' ? listed : [listed])?.some((value: unknown) => typeof value === 'object' && value !== null) ??
      false
    );
  }

  private looksAtPlaceholder(node: Subschema, at: string): boolean {
    return this.list.some(
      (pointer) => isAtOrUnder(pointer, at) && this.graph.applicableAt(pointer.slice(at.length), node).length > 0,
    );
  }

  /** Two items that are written alike may stand for different values. */
  hasInItems({ code, instanceLocation, actual }: ValidationIssue): boolean {
    if (code !== 'duplicate-items' || !Array.isArray(actual)) return false;
    return actual.some((index) => this.list.some((pointer) => isAtOrUnder(pointer, `${instanceLocation}/${index}`)));
  }
}

/** The result without the errors that some values of the document's placeholders would not have. */
export function excusePlaceholders(
  { engine, uri, validator }: LoadedSchema,
  document: SourceDocument,
  result: ValidationResult,
  value: unknown,
): ValidationResult {
  if (result.valid) return result;
  let { errors } = result;
  if (document.hasPlaceholders) {
    const excuses = new Excuses(engine.inspect(uri), placeholdersIn(document));
    errors = errors.filter((issue) => !excuses.excuses(issue) && !excuses.hasInItems(issue));
    // Of a choice, only the likeliest branch has its errors listed, and that was judged by the tag's own text.
    const passing: OutputUnit[] = [];
    if (errors.length > 0) excuses.mayPass(validator.output(value, 'verbose'), passing);
    errors = errors.filter(
      (issue) =>
        !passing.some(
          (unit) =>
            isAtOrUnder(issue.keywordLocation, unit.keywordLocation) &&
            isAtOrUnder(issue.instanceLocation, unit.instanceLocation),
        ),
    );
  }
  if (errors.length === 0 && result.truncated) throw new Error('The document has too many tagged values to be judged');
  const isCut = result.truncated || errors.length > MOST_ERRORS;
  return { valid: errors.length === 0, errors: errors.slice(0, MOST_ERRORS), ...(isCut && { truncated: true }) };
}
