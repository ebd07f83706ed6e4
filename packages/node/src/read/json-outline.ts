import type { Outline } from './document';
import { closes, endOfToken, endOfValue, type NameReader, opens, startOfToken, tokenAt } from './json-tokens';
import type { Span } from './source';

interface JsonText {
  readonly text: string;
  readonly readName: NameReader;
  readonly containerEnds: Map<number, number>;
}

/** An index of the names costs more than this many searches through them. */
const SEARCHES_BEFORE_INDEX = 4;

/** The parts of one array or object. It keeps an offset for each, and makes outlines only of those asked for. */
class Container {
  private readonly isObject: boolean;
  /** Where each item, or the name of each member, starts, as far as the text has been crossed. */
  private readonly starts: number[] = [];
  private isCrossed = false;
  private readonly found = new Map<string, Outline>();
  private searches = 0;
  private index: Map<string, number[]> | undefined;
  private all: Map<string, Outline> | undefined;

  constructor(
    private readonly json: JsonText,
    private readonly start: number,
  ) {
    this.isObject = json.text[start] === '{';
  }

  part(key: string): Outline | undefined {
    let part = this.found.get(key);
    if (part) return part;
    for (const position of this.positionsOf(key)) part = this.outlineOf(position, part);
    if (part) this.found.set(key, part);
    return part;
  }

  parts(): Map<string, Outline> {
    if (this.all) return this.all;
    this.all = new Map();
    for (let position = 0; this.has(position); position++) {
      const key = this.keyOf(position);
      this.all.set(key, this.outlineOf(position, this.all.get(key)));
    }
    return this.all;
  }

  partsWithin({ start, end }: Span): [string, Outline][] {
    const { starts } = this;
    while ((starts.at(-1) ?? -1) < end && this.has(starts.length));
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= start) low = middle;
      else high = middle - 1;
    }
    const within: [string, Outline][] = [];
    for (let position = low; (starts[position] ?? end) < end; position++) {
      const key = this.keyOf(position);
      const last = this.part(key) as Outline;
      within.push([key, last.also ? this.outlineOf(position) : last]);
    }
    return within;
  }

  /** Crosses the text up to the part at a position, and says whether there is one. */
  private has(position: number): boolean {
    const { starts } = this;
    const { text, containerEnds } = this.json;
    while (starts.length <= position && !this.isCrossed) {
      const from =
        starts.length === 0 ? this.start + 1 : endOfValue(text, this.valueStart(starts.length - 1), containerEnds);
      const next = startOfToken(text, from);
      if (closes(text[next])) this.isCrossed = true;
      else starts.push(next);
    }
    return position < starts.length;
  }

  private valueStart(position: number): number {
    const start = this.starts[position] as number;
    return this.isObject ? startOfToken(this.json.text, endOfToken(this.json.text, start)) : start;
  }

  private keyOf(position: number): string {
    if (!this.isObject) return String(position);
    const { text, readName } = this.json;
    const start = this.starts[position] as number;
    return readName(text.slice(start, endOfToken(text, start)));
  }

  /** A name may be repeated. */
  private positionsOf(key: string): number[] {
    if (!this.isObject) return /^(?:0|[1-9]\d*)$/.test(key) && this.has(Number(key)) ? [Number(key)] : [];
    if (++this.searches <= SEARCHES_BEFORE_INDEX) {
      const positions: number[] = [];
      for (let position = 0; this.has(position); position++) if (this.keyOf(position) === key) positions.push(position);
      return positions;
    }
    if (!this.index) {
      this.index = new Map();
      for (let position = 0; this.has(position); position++) {
        const name = this.keyOf(position);
        if (!this.index.get(name)?.push(position)) this.index.set(name, [position]);
      }
    }
    return this.index.get(key) ?? [];
  }

  private outlineOf(position: number, earlier?: Outline): Outline {
    const name = this.isObject ? tokenAt(this.json.text, this.starts[position] as number) : undefined;
    return outlineAt(this.json, this.valueStart(position), name, earlier && [earlier]);
  }
}

function outlineAt(json: JsonText, start: number, name?: Span, also?: Outline[]): Outline {
  if (!opens(json.text[start])) return { start, end: endOfToken(json.text, start), name, also };
  const container = new Container(json, start);
  return {
    start,
    get end() {
      return endOfValue(json.text, start, json.containerEnds);
    },
    name,
    also,
    get parts() {
      return container.parts();
    },
    part: (key) => container.part(key),
    partsWithin: (span) => container.partsWithin(span),
  };
}

/** The outline of well-formed text. It is worked out as it is asked for, so one error in a huge file costs little. */
export function outlineJson(text: string, readName: NameReader): Outline {
  return outlineAt({ text, readName, containerEnds: new Map() }, startOfToken(text, 0));
}
