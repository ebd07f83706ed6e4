import { isHuge, type Outline, type ReadWarning, type SourceDocument } from './document';
import { type NameReader, outlineJson, warningsInJson } from './json-outline';
import { MAX_DEPTH, SourceText } from './source';

const NO_WARNINGS: readonly ReadWarning[] = Object.freeze([]);
const QUOTE = 0x22;

export const readJsonName: NameReader = (token) => (token.includes('\\') ? JSON.parse(token) : token.slice(1, -1));

/** One is made for each line of JSON Lines, so it holds no more than it is given until it is asked. */
export class JsonDocument implements SourceDocument {
  warnings = NO_WARNINGS;
  private knownSource: SourceText | undefined = undefined;
  private knownOutline: Outline | undefined = undefined;

  constructor(
    readonly value: unknown,
    private readonly text: string,
    private readonly firstLine = 1,
    private readonly readName = readJsonName,
  ) {}

  get source(): SourceText {
    this.knownSource ??= new SourceText(this.text, this.firstLine);
    return this.knownSource;
  }

  get outline(): Outline {
    this.knownOutline ??= outlineJson(this.text, this.readName);
    return this.knownOutline;
  }

  /** Reads the text token by token for warnings. It throws if the text is nested too deeply. */
  scan(earlier: readonly ReadWarning[] = []): this {
    this.warnings = [...earlier, ...warningsInJson(this.source, this.readName)];
    return this;
  }
}

/** The members of all objects in a container; NaN if it has a huge number or is too deep. */
function countMembers(container: object, depth: number): number {
  if (depth > MAX_DEPTH) return Number.NaN;
  let count = 0;
  if (Array.isArray(container)) for (const item of container) count += countWithin(item, depth);
  else for (const name in container) count += 1 + countWithin(container[name as keyof object], depth);
  return count;
}

function countWithin(value: unknown, depth: number): number {
  if (typeof value === 'object') return value === null ? 0 : countMembers(value, depth + 1);
  return typeof value === 'number' && isHuge(value) ? Number.NaN : 0;
}

/** Never fewer than the names in the text: the colon of each follows a quote, or white space. */
function countColons(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
    if (text.charCodeAt(at - 1) <= QUOTE) count++;
  }
  return count;
}

/** Reads strict JSON, or gives undefined. A value with a member for each colon has lost none, and needs no scan. */
export function tryJson(text: string, firstLine = 1): JsonDocument | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const document = new JsonDocument(value, text, firstLine);
  return countWithin(value, 0) === countColons(text) ? document : document.scan();
}
