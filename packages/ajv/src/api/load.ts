import { MissingRefError } from '../exceptions';
import type { AnySchemaObject, AnyValidateFunction } from '../types';
import type { AjvCore } from './core';

/** Fetches what a schema lacks through the option `loadSchema`. Compilations that overlap share their requests. */
export class Loader {
  private readonly requests = new Map<string, Promise<AnySchemaObject>>();

  constructor(
    private readonly ajv: AjvCore,
    private readonly loadSchema: (uri: string) => Promise<AnySchemaObject>,
  ) {}

  async compile(schema: AnySchemaObject, isMeta: boolean | undefined): Promise<AnyValidateFunction> {
    await this.loadMetaSchema(schema.$schema);
    for (;;) {
      try {
        return this.ajv.compile(schema, isMeta);
      } catch (error) {
        if (!(error instanceof MissingRefError)) throw error;
        await this.load(error, isMeta);
      }
    }
  }

  private async loadMetaSchema(uri: string | undefined): Promise<void> {
    if (uri && !this.ajv.getSchema(uri)) await this.compile({ $ref: uri }, true);
  }

  private async load({ missingSchema: uri, missingRef }: MissingRefError, isMeta: boolean | undefined): Promise<void> {
    const isKnown = () => uri === '' || this.ajv.refs[uri] || this.ajv.schemas[uri];
    if (isKnown()) throw new Error(`AnySchema ${uri} is loaded but ${missingRef} cannot be resolved`);
    const request =
      this.requests.get(uri) ?? Promise.resolve(this.loadSchema(uri)).finally(() => this.requests.delete(uri));
    this.requests.set(uri, request);
    const schema = await request;
    if (!isKnown()) await this.loadMetaSchema(schema.$schema);
    if (!isKnown()) this.ajv.addSchema(schema, uri, isMeta);
  }
}
