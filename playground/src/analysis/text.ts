import { locate, parseText, ReadError, type SourceDocument, type Span, spanOfError } from '@polyschema/node/read';
import type { Side, Source } from '../state';
import type { Place, Problem } from './report';

/** The text in an editor, read. */
export class Text {
  constructor(
    private readonly side: Side,
    private readonly document: SourceDocument,
  ) {}

  get value(): unknown {
    return this.document.value;
  }

  get warnings(): Problem[] {
    const { side, document } = this;
    return document.warnings.map(({ message, span }) => ({ severity: 'warning', message, place: { side, span } }));
  }

  /** What to mark for a value. An error's code may put the blame on its name. */
  placeOf(pointer: string, code = ''): Place {
    return { side: this.side, pointer, span: spanOfError(this.document, { code, instanceLocation: pointer }) };
  }

  placeOfName(pointer: string): Place {
    const place = this.placeOf(pointer);
    return { ...place, span: locate(this.document, pointer).name ?? place.span };
  }
}

/** The text, or why it cannot be read. */
export async function readText(side: Side, { text, syntax }: Source): Promise<Text | Problem> {
  const problem = (message: string, { start, end }: Span = { start: 0, end: 0 }): Problem => {
    // An error at the end of the text lies past it.
    const span = { start: Math.min(start, text.length), end: Math.min(end, text.length) };
    return { severity: 'error', message, place: { side, span } };
  };
  const readings = await parseText(text, syntax);
  const error = readings.find((reading) => reading instanceof ReadError);
  if (error) return problem(error.message, error.place?.span);
  const [first, second] = readings as [SourceDocument, SourceDocument?];
  return second
    ? problem('The playground reads one document, and this is a second', second.outline)
    : new Text(side, first);
}
