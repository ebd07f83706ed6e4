import { draft2020Vocabularies } from '@polyschema/draft2020/lean';
import { URI_31, URI_32 } from '../versions';
import { ownKeywords, string } from './parts';

export const VOCABULARY_31 = 'https://spec.openapis.org/oas/3.1/vocab/base';
export const VOCABULARY_32 = 'https://spec.openapis.org/oas/3.2/vocab/base';

const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';

function metaSchemasOf(uri: string, vocabulary: string, properties: object): Record<string, object> {
  const { formatAssertion: _, ...inForce } = draft2020Vocabularies;
  const $vocabulary = Object.fromEntries(Object.values(inForce).map((each) => [each.uri, true]));
  const metaUri = uri.replace('/dialect/', '/meta/');
  const shared = { $schema: DRAFT_2020, $dynamicAnchor: 'meta' };
  const allOf = [{ $ref: DRAFT_2020 }, { $ref: metaUri }];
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
