/** A JSON Schema of any draft from draft-04 to 2020-12. */
export type JsonSchema = (Readonly<Record<string, unknown>> | object) & {
  readonly '~standard'?: never;
};

/** JSON Schemas by the URI or the name that a `$ref` has for them. */
export type OtherSchemas = Readonly<Record<string, JsonSchema>>;

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** A schema of any library that follows Standard Schema, such as Zod or Valibot. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export type Schema<Output = unknown> = StandardSchema<Output> | JsonSchema;
