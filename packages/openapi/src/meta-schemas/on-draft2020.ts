import { draft2020 } from '@polyschema/draft2020';
import { URI_31, URI_32 } from '../versions';
import { ownKeywords, string } from './parts';

export const VOCABULARY_31 = 'https://spec.openapis.org/oas/3.1/vocab/base';
export const VOCABULARY_32 = 'https://spec.openapis.org/oas/3.2/vocab/base';

function metaSchemasOf(uri: string, vocabulary: string, properties: object): Record<string, object> {
  const { $vocabulary } = draft2020.metaSchemas[draft2020.uri] as { $vocabulary: object };
  const metaUri = uri.replace('/dialect/', '/meta/');
  const shared = { $schema: draft2020.uri, $dynamicAnchor: 'meta' };
  const allOf = [{ $ref: draft2020.uri }, { $ref: metaUri }];
  return {
    [uri]: { ...shared, $id: uri, $vocabulary: { ...$vocabulary, [vocabulary]: false }, allOf },
    [metaUri]: { ...shared, $id: metaUri, properties },
  };
}

export const metaSchemas31 = () => metaSchemasOf(URI_31, VOCABULARY_31, ownKeywords());

export const metaSchemas32 = () =>
  metaSchemasOf(
    URI_32,
    VOCABULARY_32,
    ownKeywords({
      discriminator: { defaultMapping: string },
      xml: { nodeType: { enum: ['element', 'attribute', 'text', 'cdata', 'none'] } },
    }),
  );
