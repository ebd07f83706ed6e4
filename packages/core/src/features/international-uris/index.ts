import type { Feature } from '../../kernel/engine/feature';
import { splitFragment } from '../../kernel/values/uri';

/** The option `uriResolver`, by which a URI whose host is international has one spelling. */
export const internationalUris: Feature = {
  name: 'internationalUris',
  canonicalUri(uri, { uriResolver }) {
    const [, start, authority] = (uriResolver && /^([^/]*\/\/)([^/?]*%[89a-f][^/?]*)/i.exec(uri)) || [];
    if (!uriResolver || !start || !authority) return uri;
    const [, host] = splitFragment(`#${authority}`);
    const ascii = uriResolver.serialize(uriResolver.parse(`http://${host}/`) as never).slice('http://'.length, -1);
    return start + ascii + uri.slice(start.length + authority.length);
  },
};
