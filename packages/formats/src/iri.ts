// RFC 3987. An IRI may have a `ucschar` wherever a URI may have a percent-encoded octet.
import { uri, uriReference } from './uri.js';

/** Puts a percent-encoded octet in place of each character that RFC 3987 adds, and leaves all others. */
export function maskInternational(text: string, allowPrivateUse: boolean): string {
  return text.replace(
    /[\xa0-\ud7ff\ue000-\ufdcf\ufdf0-\uffef\u{10000}-\u{dffff}\u{e1000}-\u{10ffff}]/gu,
    (character) => {
      const code = character.codePointAt(0) as number;
      const isNoncharacter = (code & 0xffff) > 0xfffd;
      const isPrivateUse = code >= 0xf0000 || (code >= 0xe000 && code <= 0xf8ff);
      return isNoncharacter || (isPrivateUse && !allowPrivateUse) ? character : '%00';
    },
  );
}

/** Private-use characters may stand in the query alone. */
function toUriShape(text: string): string {
  return maskInternational(
    text.replace(/^[^?#]*\?[^#]*/, (upToFragment) => {
      const query = upToFragment.indexOf('?');
      return upToFragment.slice(0, query) + maskInternational(upToFragment.slice(query), true);
    }),
    false,
  );
}

/** An RFC 3987 `IRI`. */
export function iri(text: string): boolean {
  return uri(toUriShape(text));
}

/** An RFC 3987 `IRI-reference`. */
export function iriReference(text: string): boolean {
  return uriReference(toUriShape(text));
}
