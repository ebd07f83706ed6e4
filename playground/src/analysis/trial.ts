import { splitFragment } from '@polyschema/core/toolkit';
import {
  type Annotation,
  type Engine,
  LimitError,
  type Schema,
  SchemaError,
  type Subschema,
  type ValidationIssue,
  type Validator,
} from 'polyschema';
import type { AnnotatedLocation, Judgement, Origin, Problem } from './report';
import type { Text } from './text';

const REMOTE_HINT = ' (the playground fetches nothing: put that schema inside this one, with its own identifier)';

/** One schema in one engine. It words what the engine says as places in the two texts. */
export class Trial {
  /** The root first. Empty if the schema cannot work. */
  readonly subschemas: Subschema[] = [];
  private readonly pointers = new Map<string, string>();
  private readonly validator: Validator | undefined;
  private readonly fault: Problem | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly text: Text,
    schema = text.value,
  ) {
    try {
      // The engine would take a string for a URI.
      if (typeof schema === 'string')
        throw new SchemaError('invalid-schema', 'A schema must be an object or a boolean');
      this.validator = engine.compile(schema as Schema);
      this.index(engine.inspect(schema as Schema).root);
    } catch (error) {
      this.fault = problemOf(error, text);
    }
  }

  judge(data: Text | undefined): Judgement {
    const { validator, fault } = this;
    if (fault) return { verdict: 'bad-schema', problems: [fault] };
    if (!validator || !data) return { verdict: 'undecided', problems: [] };
    try {
      const { valid, errors, truncated } = validator.validate(data.value);
      const problems = errors.map((issue) => this.explain(issue, data));
      return { verdict: valid ? 'valid' : 'invalid', problems, truncated };
    } catch (error) {
      if (error instanceof SchemaError) return { verdict: 'bad-schema', problems: [problemOf(error, this.text)] };
      return { verdict: 'undecided', problems: [problemOf(error, data)] };
    }
  }

  /** What a meta-schema objects to, though the engine can work with it, and the engine's own warnings. */
  warnings(): Problem[] {
    if (this.fault) return [];
    const { errors, warnings } = this.engine.check(this.text.value as Schema);
    return [
      ...errors.map(({ message, instanceLocation, code }) => ({
        message,
        place: this.text.placeOf(instanceLocation, code),
      })),
      ...warnings.map(({ message, place }) => ({ message, place: this.text.placeOfName(place.pointer) })),
    ].map((problem) => ({ severity: 'warning', ...problem }));
  }

  /** In the order of the data's text. */
  annotate(data: Text): AnnotatedLocation[] {
    if (!this.validator) return [];
    const { annotations } = this.validator.annotate(data.value, { partial: true });
    const byLocation = new Map<string, Annotation[]>();
    for (const annotation of annotations.all()) {
      const { instanceLocation } = annotation;
      if (!byLocation.get(instanceLocation)?.push(annotation)) byLocation.set(instanceLocation, [annotation]);
    }
    const locations = [...byLocation].map(([pointer, collected]) => ({
      place: data.placeOf(pointer),
      keywords: Object.entries(annotations.at(pointer)).map(([name, merged]) => {
        const sources = collected.filter(({ keyword }) => keyword === name).map((one) => one.absoluteKeywordLocation);
        return { name, merged: JSON.stringify(merged), origins: [...new Set(sources)].map((at) => this.originOf(at)) };
      }),
    }));
    return locations.sort((a, b) => a.place.span.start - b.place.span.start);
  }

  private index(root: Subschema): void {
    this.subschemas.push(root);
    for (const { location, pointer, children } of this.subschemas) {
      this.pointers.set(location, pointer);
      for (const child of children) this.subschemas.push(child);
    }
  }

  private explain(issue: ValidationIssue, data: Text): Problem {
    return {
      severity: 'error',
      message: issue.message,
      place: data.placeOf(issue.instanceLocation, issue.code),
      origin: this.originOf(issue.absoluteKeywordLocation),
      causes: issue.causes?.map((cause) => this.explain(cause, data)),
    };
  }

  /** An absolute location starts at a schema resource, which may lie anywhere in the document, or in a meta-schema. */
  private originOf(location: string): Origin {
    const [address, fragment] = splitFragment(location);
    const resource = this.pointers.get(`${address}#`);
    if (resource === undefined) return { label: location, place: undefined };
    const pointer = resource + fragment;
    return { label: `#${pointer}`, place: this.text.placeOfName(pointer) };
  }
}

/** Rethrows what neither schema nor data can be blamed for. */
export function problemOf(error: unknown, text: Text): Problem {
  if (error instanceof LimitError) return { severity: 'error', message: error.message, place: text.placeOf('') };
  if (!(error instanceof SchemaError)) throw error;
  const message = error.reason + (error.code === 'unresolved-reference' && error.missing ? REMOTE_HINT : '');
  return { severity: 'error', message, place: text.placeOf(error.place?.pointer ?? '') };
}
