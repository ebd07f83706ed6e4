import type { Outline, ReadWarning, SourceDocument } from './document';
import { type Roundings, roundingsIfWhole } from './json-losses';
import { outlineJson } from './json-outline';
import type { NameReader } from './json-tokens';
import { warningsInJson } from './json-warnings';
import { SourceText } from './source';

const NO_WARNINGS: readonly ReadWarning[] = Object.freeze([]);

const readJsonName: NameReader = (token) => (token.includes('\\') ? JSON.parse(token) : token.slice(1, -1));

/** One is made for each line of JSON Lines, so it holds no more than it is given until it is asked. */
export class JsonDocument implements SourceDocument {
  warnings = NO_WARNINGS;
  roundings: Roundings = 'any';
  private knownSource: SourceText | undefined = undefined;
  private knownOutline: Outline | undefined = undefined;

  constructor(
    readonly value: unknown,
    readonly text: string,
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

/** Reads strict JSON, or gives undefined. */
export function tryJson(text: string, firstLine = 1): JsonDocument | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const document = new JsonDocument(value, text, firstLine);
  const roundings = roundingsIfWhole(value, text);
  if (!roundings) return document.scan();
  document.roundings = roundings;
  return document;
}
