import { toPointer } from '@polyschema/core';
import type { Unit } from '../schemas/unit';
import type { AnySchema, AnySchemaObject, ErrorObject, JSONType, Loose, SchemaCxt } from '../types';
import { dataReader, type Reader } from '../walk/data-reference';
import { ifFailed, instancePathOf, never, type Place, type Run } from '../walk/run';
import type { Compiler } from './compiler';
import type { Node } from './node';
import { checkKeywordsAreKnown } from './strict';

export interface Scope extends SchemaCxt {
  readonly schemaEnv: Unit;
  readonly compiler: Compiler;
  /** The names under `properties` so far, in the schemas that apply to the same value. */
  readonly definedProperties: Set<string>;
  /** What Ajv calls the value in its messages about schemas. */
  readonly dataName: string;
}

export type Wording = [params: Record<string, unknown>, message: string];

/** For a subschema that may fail, and whose errors are kept if the keyword fails. */
export const BRANCH = { compositeRule: true };
/** For a subschema of which only the verdict counts. */
export const TEST = { compositeRule: true, createErrors: false, allErrors: false };

const UNREAD = Object.freeze({}) as ErrorObject;

/** A keyword in its schema: what it reads while it is built, and how it reports. */
export class Site {
  readonly schema: AnySchemaObject;
  readonly value: Loose;
  /** Set if the keyword's value is a `$data` reference. */
  read: Reader | undefined;
  /** For `inTurn`: whether a failing part is the last to be checked. */
  readonly isLast: (hasPassed: boolean) => boolean;

  constructor(
    readonly scope: Scope,
    readonly node: Node,
    readonly keyword: string,
    /** The type of data that this use of the keyword is for. */
    readonly type?: JSONType,
  ) {
    this.schema = scope.schema as AnySchemaObject;
    this.value = scope.schema === false ? false : this.schema[keyword];
    this.isLast = scope.allErrors ? never : ifFailed;
  }

  get opts() {
    return this.scope.opts;
  }

  get schemaPath(): string {
    return `${this.scope.errSchemaPath}/${this.keyword}`;
  }

  sibling(keyword: string): Site {
    return new Site(this.scope, this.node, keyword, this.type);
  }

  acceptDataReference(): void {
    const pointer = this.opts.$data ? this.value?.$data : undefined;
    if (pointer) this.read = dataReader(pointer, this.scope.dataLevel);
  }

  /** Whether a subschema has nothing to check. */
  isTrivial(schema: AnySchema): boolean {
    if (typeof schema === 'boolean') return schema;
    checkKeywordsAreKnown(this.scope, schema);
    for (const name in schema) if (this.scope.self.RULES.all[name]) return false;
    return true;
  }

  /** The subschema under a key of the keyword's value, or that value itself, for the same data. */
  inPlace(key?: string | number, changes?: Partial<Scope>): Node {
    const schema = key === undefined ? this.value : this.value[key];
    const step = key === undefined ? '' : `/${encodeStep(key)}`;
    return this.subschema({ schema, errSchemaPath: this.schemaPath + step, ...changes });
  }

  /** The same for a member, an item or a name. */
  forPart(key?: string | number, changes?: Partial<Scope>): Node {
    const dataLevel = this.scope.dataLevel + 1;
    const dataName = `data${dataLevel - 1}`;
    return this.inPlace(key, { dataLevel, dataName, dataTypes: [], definedProperties: new Set(), ...changes });
  }

  subschema(changes: Partial<Scope>): Node {
    const { compiler } = this.scope;
    const node = compiler.subschema({ ...this.scope, ...changes });
    compiler.link(this.node, node, changes.compositeRule === true);
    return node;
  }

  /** Reports an error. Where one error is asked for, it is that one. */
  fail(run: Run, place: Place, wording: Wording): void {
    if (!run.isHalted && this.isFinal) run.errors.length = run.start;
    this.failAfterParts(run, place, wording);
  }

  /** Reports an error that follows those of the keyword's subschemas. */
  failAfterParts(run: Run, place: Place, wording: Wording): void {
    if (run.isHalted) return;
    run.errors.push(this.scope.createErrors ? this.errorAt(run, place, wording) : UNREAD);
    run.isHalted = this.isFinal;
  }

  errorAt(run: Run, place: Place, [params, message]: Wording): ErrorObject {
    const { keyword, schemaPath, opts } = this;
    const error: ErrorObject = { instancePath: instancePathOf(place, run), schemaPath, keyword, params };
    if (opts.messages) error.message = message;
    if (opts.verbose) Object.assign(error, { schema: this.value, parentSchema: this.schema, data: place.value });
    if (place.propertyName !== undefined) error.propertyName = place.propertyName;
    return error;
  }

  private get isFinal(): boolean {
    return !this.scope.allErrors && !this.scope.compositeRule;
  }
}

function encodeStep(key: string | number): string {
  if (typeof key === 'number' || /^[\w.-]*$/.test(key)) return `${key}`;
  // A lone surrogate has no encoding.
  return toPointer([key])
    .slice(1)
    .replace(/[^\ud800-\udfff]+/gu, encodeURIComponent);
}
