import type { Decoder } from '../../kernel/values/format';
import { isPromise } from '../../kernel/values/keyword-call';

/** Runs decoders one after another; undefined if one of them cannot, which it may also say by throwing. */
export function decoding(decoders: readonly Decoder[]): (text: string, end?: number) => unknown {
  return (text, end) => {
    let content: unknown = text;
    try {
      for (const decode of decoders.slice(0, end))
        content = content === undefined || isPromise(content) ? content : decode(content as string);
    } catch {
      return undefined;
    }
    if (isPromise(content)) throw new TypeError('A decoder of content returned a promise, but must be synchronous');
    return content;
  };
}
