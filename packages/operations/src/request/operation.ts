import { Redactor } from '@presetkit/core/internal';
import {
  asError,
  checkOptions,
  invalidOption,
  is,
  PresetkitError,
  type OptionCheck,
} from '@presetkit/errors';
import { attempt, type Outcome } from '@presetkit/result';
import { createContext, type Context, type ServedContext } from './context';
import type { Field } from './field';

export interface Operation<Input, Output> {
  /** Never rejects. The output is JSON, with secrets masked. */
  (input: Input, context?: Context): Promise<Outcome<Output>>;
  readonly description: string;
  readonly inputSchema: {
    type: 'object';
    properties: Record<string, Field>;
    required: string[];
    additionalProperties: false;
  };
  /** Whether it leaves the project's files as they are. */
  readonly isReadOnly: boolean;
}

interface Definition<Input, Output> {
  name: string;
  description: string;
  fields: Record<keyof Input, Field>;
  required?: (keyof Input & string)[];
  writes?: boolean;
  run(input: Input, context: ServedContext): Promise<Output>;
}

// Inputs are flat, and checking them with ajv would double the time of a command.
function checkOf({ type, enum: choices, minimum = 0 }: Field): OptionCheck {
  if (choices)
    return [`one of ${choices.join(', ')}`, (value) => choices.includes(value as string)];
  if (type === 'integer')
    return [
      `an integer from ${minimum} up`,
      (value) => Number.isSafeInteger(value) && (value as number) >= minimum,
    ];
  return type === 'string'
    ? ['a string without NUL', (value) => is.string[1](value) && !String(value).includes('\0')]
    : is[type];
}

export function throwIfCancelled({ signal }: Context): void {
  if (signal.aborted)
    throw new PresetkitError('CANCELLED', 'The request was cancelled', { cause: signal.reason });
}

/** A config's own code cannot be stopped, but nobody need wait for it. */
async function unlessCancelled<T>(context: Context, work: Promise<T>): Promise<T> {
  let stop = (): void => undefined;
  const cancelled = new Promise<never>((_, reject) => {
    stop = () => reject(new PresetkitError('CANCELLED', 'The request was cancelled'));
  });
  context.signal.addEventListener('abort', stop);
  try {
    return await Promise.race([work, cancelled]);
  } finally {
    context.signal.removeEventListener('abort', stop);
  }
}

/** An answer, an error and the log all pass one redactor, which knows the secrets of every load that `work` made. */
async function redacted<T>(
  context: Context,
  work: (context: ServedContext) => Promise<T>,
): Promise<T> {
  const redactor = new Redactor();
  context.logger.maskWith((text) => redactor.maskText(text));
  try {
    return redactor.maskAnswer(await work({ ...context, redactor }));
  } catch (thrown) {
    throw redactor.maskError(asError(thrown));
  }
}

export function checksOf(fields: Record<string, Field>): Record<string, OptionCheck> {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, checkOf(field)]));
}

/** Does the work of one request whose input has the right form: masked, cancellable and logged. */
export async function answer<Output>(
  name: string,
  context: Context,
  work: (context: ServedContext) => Promise<Output>,
): Promise<Output> {
  throwIfCancelled(context);
  const start = performance.now();
  const output = await redacted(context, (served) => unlessCancelled(context, work(served)));
  context.logger.debug('Answered', { operation: name, ms: Math.round(performance.now() - start) });
  return output;
}

/** Defines one of presetkit's operations. A tool defines its own with `own/define.ts`. */
export function defineOperation<Input extends object, Output>(
  definition: Definition<Input, Output>,
): Operation<Input, Output> {
  const { name, description, required = [], writes = false } = definition;
  const properties: Record<string, Field> = definition.fields;
  const checks = checksOf(properties);

  const handler = (input: Input, context = createContext()): Promise<Outcome<Output>> =>
    attempt(async () => {
      checkOptions(name, input, checks);
      const missing = required.find((key) => input[key] === undefined);
      if (missing)
        throw invalidOption(`${name} needs "${missing}"`, properties[missing]?.description);
      return answer(name, context, (served) => definition.run(input, served));
    });
  const inputSchema = {
    type: 'object',
    properties,
    required,
    additionalProperties: false,
  } as const;
  return Object.assign(handler, { description, inputSchema, isReadOnly: !writes });
}
