type Check<Data> = ((data: Data) => boolean) | RegExp | string;

/** A format in any of the shapes that `ajv-formats` uses. `true` accepts everything; a string is a pattern. */
export type Format =
  | true
  | Check<string>
  | { readonly type?: 'string'; readonly validate: Check<string> }
  | { readonly type: 'number'; readonly validate: (data: number) => boolean };

/** Undoes a content encoding or parses a media type. It gives undefined for input that it cannot read. */
export type Decoder = (input: string | Uint8Array) => unknown;
