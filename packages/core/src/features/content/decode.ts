import type { Decoder } from '../../kernel/values/format';

/** Runs decoders one after another; undefined if one of them cannot, which it may also say by throwing. */
export function decoding(decoders: readonly Decoder[]): (text: string, end?: number) => unknown {
  return (text, end) => {
    let content: unknown = text;
    try {
      for (const decode of decoders.slice(0, end))
        content = content === undefined ? content : decode(content as string);
      return content;
    } catch {
      return undefined;
    }
  };
}
