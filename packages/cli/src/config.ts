/** Which documents a schema is for. */
export interface SchemaRule {
  /** A path from the configuration's folder, or a URL. It may have `{{members}}` of the document in it. */
  readonly schema: string;
  /** Globs and folders, from the same folder. One that starts with `!` takes files away. */
  readonly files: readonly string[];
  /** The values that members of a document must have, by name or by JSON Pointer. A list gives a choice. */
  readonly where?: Readonly<Record<string, unknown>>;
}

export interface Config {
  readonly file: string;
  /** From the working directory, as all paths here but those of `rules` are. */
  readonly folder: string;
  readonly rules: readonly SchemaRule[];
  /** What `validate` reads when it is given no operands, beside the files of `rules`. */
  readonly files: readonly string[];
  /** Defaults for the flags of the command that is run. */
  readonly flags: Readonly<Record<string, unknown>>;
}
