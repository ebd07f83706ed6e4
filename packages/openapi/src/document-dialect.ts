import type { Dialect } from '@polyschema/core';
import { defineDialect, preview, SchemaError, valueAt } from '@polyschema/core/lean';
import { documentKeywords, self } from './keywords/document';
import { heedRootDialects } from './root-dialects';
import { checkTarget } from './targets';
import { ALIASES_31, ALIASES_32, dialectUriOf, KNOWN_VERSIONS, URI_31, URI_32, versionField } from './versions';

/** The dialect that a `$schema` names. It throws if there is none. */
export type FindDialect = (uri: string) => Dialect;

/** A dialect of JSON Schema, with what it takes to find the schemas in a document. */
function forDocuments(base: Dialect, versionUri: string, ownFormats: Dialect['formats']): Dialect {
  const keywords = versionUri === URI_32 ? [...documentKeywords, self] : documentKeywords;
  const formats = { ...ownFormats, ...base.formats };
  const afterRead: Dialect['afterRead'] = (node, scan) => {
    heedRootDialects(node, scan);
    base.afterRead?.(node, scan);
  };
  return defineDialect({ uri: base.uri, name: base.name, extends: base, keywords, formats, checkTarget, afterRead });
}

/** The dialect that a document's version and its `jsonSchemaDialect` call for; undefined if it is no known version. */
export function documentDialect(
  document: unknown,
  find: FindDialect,
  ownFormats: Dialect['formats'],
  documentUri?: string,
): Dialect | undefined {
  const versionUri = dialectUriOf(document);
  if (versionUri !== URI_31 && versionUri !== URI_32) return versionUri === undefined ? undefined : find(versionUri);
  const declared = valueAt(document, ['jsonSchemaDialect']) ?? versionUri;
  const place = documentUri === undefined ? undefined : { document: documentUri, pointer: '/jsonSchemaDialect' };
  if (typeof declared !== 'string')
    throw new SchemaError('invalid-keyword-value', '"jsonSchemaDialect" must be a string', { place });
  // The text of 3.2 still names the dialect of 3.1.
  if (ALIASES_31.test(declared)) return find(versionUri);
  if (ALIASES_32.test(declared)) return find(URI_32);
  try {
    return forDocuments(find(declared), versionUri, ownFormats);
  } catch (error) {
    if (!(error instanceof SchemaError) || error.code !== 'unknown-dialect') throw error;
    throw new SchemaError(error.code, error.reason, { place, missing: error.missing });
  }
}

/** As a `$schema`, this names the engine's default dialect. */
const VERSIONLESS = 'https://json-schema.org/schema';

/** The dialect for an OpenAPI document in an engine, which `find` asks; undefined for any other document. */
export function recognizeDocument(
  document: unknown,
  find: FindDialect,
  builtIn: readonly Dialect[],
  ownFormats: Dialect['formats'],
): Dialect | undefined {
  const field = versionField(document);
  if (field === undefined) return undefined;

  function findForEngine(uri: string): Dialect {
    const own = builtIn.find((dialect) => dialect.uri === uri);
    if (!own) return find(uri);
    // A default dialect that extends the document's own was chosen for such documents.
    const chosen = find(VERSIONLESS);
    if (Object.hasOwn(chosen.metaSchemas, uri)) return chosen;
    try {
      return find(uri);
    } catch (error) {
      if (error instanceof SchemaError) return own;
      throw error;
    }
  }

  const dialect = documentDialect(document, findForEngine, ownFormats);
  if (dialect) return dialect;
  // The engine does not say where the document lies, so its title must tell which it is.
  const title = valueAt(document, ['info', 'title']);
  const where = title === undefined ? '' : ` in ${preview(title)}`;
  const reason = `Unknown version ${preview(valueAt(document, [field]))}${where}: an OpenAPI document must have ${KNOWN_VERSIONS}`;
  throw new SchemaError('invalid-schema', reason);
}
