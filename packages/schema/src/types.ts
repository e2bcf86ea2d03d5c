/** A JSON Schema of draft-07, 2019-09 or 2020-12. */
export type JsonSchema = (Readonly<Record<string, unknown>> | object) & {
  readonly '~standard'?: never;
};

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
