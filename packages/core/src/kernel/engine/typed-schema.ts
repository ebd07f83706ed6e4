/** A schema whose type says what data it describes, as a builder gives it. The property exists only in the type. */
export interface TypedSchema<Data> {
  readonly '~data'?: { readonly type: Data };
}
