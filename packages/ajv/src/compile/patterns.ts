import type { InstanceOptions } from '../types';

export interface Matcher {
  test(text: string): boolean;
}

export function toRegExp(source: string, { code, unicodeRegExp }: InstanceOptions): Matcher {
  const flags = unicodeRegExp ? 'u' : '';
  return code.regExp ? code.regExp(source, flags) : new RegExp(source, flags);
}
