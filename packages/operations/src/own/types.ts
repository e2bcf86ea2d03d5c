import type { AnyConfig } from '@presetkit/core';
import type { LoaderOptions, LoadResult } from '@presetkit/loader';
import type { Outcome } from '@presetkit/result';
import type { JsonSchema, StandardSchema } from '@presetkit/schema';
import type { Context } from '../request/context';
import type { Selection } from '../request/selection';

/** What the `run` of a tool's own operation is given besides its input. */
export interface OperationContext extends Context {
  /** Which config the request is about, as `--env` and the like say. Its folder is `cwd`. */
  selection: Omit<Selection, 'cwd'>;
  /**
   * Loads that config, and has its secrets masked in the output, the errors and the log.
   * `tool` stands in for the served one, and types the config. The rest lies over `selection`.
   */
  loadConfig<Config = AnyConfig>(
    options?: { tool?: LoaderOptions<Config> } & Pick<
      Selection,
      'config' | 'env' | 'file' | 'set' | 'prop'
    >,
  ): Promise<LoadResult<Config>>;
}

/** `Given` is what a caller gives, and `Input` what the schema makes of that. */
export interface OperationDefinition<Input, Output, Given = Input> {
  /** The name of the MCP tool and of the route. The command is its kebab-case form. */
  name: string;
  description: string;
  /** A Standard Schema or a JSON Schema of an object. Without one, there are no fields. */
  input?:
    | (StandardSchema<Input> & {
        readonly '~standard': {
          readonly types?: { readonly input?: Given; readonly output: Input } | undefined;
        };
      })
    | JsonSchema;
  /** Describes the fields, for a Standard Schema that cannot. */
  jsonSchema?: JsonSchema;
  /** The fields that the command takes as arguments, in order. The last may be a list. */
  positionals?: readonly NoInfer<keyof Given & string>[];
  /** Tells MCP clients that it changes nothing. Default: `false`. */
  readOnly?: boolean;
  /** Gets only input that the schema has passed. It gives JSON data, or throws a `PresetkitError`. */
  run(input: Input, context: OperationContext): Output | Promise<Output>;
  /** The command's text, from the masked output. Default: a string as it is, and else JSON. */
  render?(output: Output): string;
}

/** An operation of a tool's own, for the option `operations` of `runCli`, `serveMcp` and `serveJson`. */
export interface ToolOperation<Input = never, Output = unknown> {
  /** Never rejects. The output is JSON, with secrets masked. */
  (input: Input, context?: Context): Promise<Outcome<Output>>;
  readonly name: string;
  readonly description: string;
  /** The JSON Schema of its fields, and of those that select the config. */
  readonly inputSchema: {
    type: 'object';
    properties: Record<string, object>;
    required: string[];
    [keyword: string]: unknown;
  };
  readonly isReadOnly: boolean;
}
