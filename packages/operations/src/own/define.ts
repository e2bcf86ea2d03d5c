import { MASK, type Redactor } from '@presetkit/core/internal';
import {
  checkOptions,
  describeThrown,
  describeValue,
  didYouMean,
  invalidOption,
  is,
  PresetkitError,
  type OptionCheck,
} from '@presetkit/errors';
import { kebabCase } from '@presetkit/loader';
import type { Plain } from '@presetkit/merge-deep';
import { attempt, type Outcome } from '@presetkit/result';
import { createContext, type ServedContext } from '../request/context';
import { answer, throwIfCancelled } from '../request/operation';
import type { Selection } from '../request/selection';
import { contextFor, SELECTING } from './context';
import { InputSchema } from './input-schema';
import { parametersOf, type Parameter } from './parameters';
import type { OperationDefinition, ToolOperation } from './types';

const COMMAND = Symbol.for('presetkit.command');
/** The transports need these for themselves. Any other field takes the place of ours of that name. */
const RESERVED = ['cwd', 'json', 'debug', 'help'];

/** What the command line needs to know of a tool's operation. */
export interface OwnCommand {
  name: string;
  flags: Parameter[];
  positionals: Parameter[];
  render?(output: unknown): string;
}

const DEFINITION: Record<keyof OperationDefinition<never, never>, OptionCheck> = {
  name: [
    'a letter and up to 63 letters, digits, "-" or "_", other than "help"',
    (value) => typeof value === 'string' && /^(?!help$)[a-zA-Z][\w-]{0,63}$/.test(value),
  ],
  description: is.name,
  // ArkType's schemas are functions.
  input: ['a schema', (value) => is.object[1](value) || '~standard' in Object(value)],
  jsonSchema: is.object,
  positionals: ['a list of names', (value) => Array.isArray(value) && is.strings[1](value)],
  readOnly: is.boolean,
  run: is.function,
  render: is.function,
};

export const commandOf = (operation: ToolOperation): OwnCommand =>
  Reflect.get(operation, COMMAND) as OwnCommand;

/** The check of the option `operations`. */
export const OPERATIONS: OptionCheck = [
  'a list of results of defineOperation, each with a name of its own',
  (list) =>
    Array.isArray(list) &&
    list.every((one) => typeof one === 'function' && COMMAND in one) &&
    new Set(list.map((one: ToolOperation) => commandOf(one).name)).size === list.length,
];

function positionalsOf(owner: string, keys: readonly string[], all: Parameter[]): Parameter[] {
  const fields = new Map(all.flatMap((one) => (one.path.length > 1 ? [] : [[one.path[0], one]])));
  return keys.map((key, index) => {
    const field = fields.get(key);
    if (!field || keys.indexOf(key) < index)
      throw invalidOption(
        `The "positionals" of ${owner} must name its fields, each once, but have "${key}"`,
        field ? undefined : didYouMean(key, [...fields.keys()].map(String)),
      );
    if (field.kind === 'list' && index < keys.length - 1)
      throw invalidOption(
        `"${key}" is a list, so it must be the last of the "positionals" of ${owner}`,
      );
    return field;
  });
}

/**
 * The value that a client would get, since only that can be searched for secrets. A handler may put
 * one under any key, so a value that is a secret as a whole is masked however short it is.
 */
function asJson(value: unknown, what: string, redactor: Redactor | undefined): unknown {
  const isSecret = (one: unknown): boolean =>
    (typeof one === 'string' || (typeof one === 'number' && String(one).length > 3)) &&
    redactor?.maskText(String(one)) === MASK;
  try {
    return JSON.parse(JSON.stringify(value, (_, one) => (isSecret(one) ? MASK : one)) ?? 'null');
  } catch (cause) {
    const [reason] = describeThrown(cause).split('\n');
    throw new PresetkitError('INTERNAL', `${what} is not JSON: ${reason}`, { cause });
  }
}

/** Defines an operation of a tool's own, from which its command, its MCP tool and its route all follow. */
export function defineOperation<Input = Record<string, unknown>, Output = unknown, Given = Input>(
  definition: OperationDefinition<Input, Output, Given>,
): ToolOperation<
  Given & Omit<Selection, 'name' | 'tool' | 'dialect' | 'configName' | keyof Given>,
  Output
> {
  checkOptions('defineOperation', definition, DEFINITION);
  const missing = (['name', 'description', 'run'] as const).find((key) => !definition[key]);
  if (missing) throw invalidOption(`defineOperation needs "${missing}"`);
  const { name, description, input, jsonSchema, readOnly } = definition;
  const schema = new InputSchema(name, input ?? { type: 'object' }, jsonSchema);
  const { properties } = schema.json;
  const reserved = RESERVED.find((key) => Object.hasOwn(properties, key));
  if (reserved)
    throw invalidOption(
      `${name} cannot have a field "${reserved}"`,
      `Every operation has these already: ${RESERVED.join(', ')}.`,
    );
  const parameters = parametersOf(name, schema.json);
  const positionals = positionalsOf(name, definition.positionals ?? [], parameters);
  const selecting = Object.fromEntries(
    Object.entries(SELECTING).filter(([key]) => !Object.hasOwn(properties, key)),
  );

  async function work(whole: Plain, served: ServedContext): Promise<Output> {
    const { redactor } = served;
    const part = (selects: boolean): Plain =>
      Object.fromEntries(
        Object.entries(whole).filter(
          ([key, value]) => value !== undefined && Object.hasOwn(selecting, key) === selects,
        ),
      );
    const fields = part(false);
    redactor?.include(schema.secretsOf(fields));
    const context = contextFor(name, part(true), served);
    const checked = (await schema.check(fields)) as Input;
    throwIfCancelled(served);
    try {
      const output = await definition.run(checked, context);
      return asJson(output, `The output of ${name}`, redactor) as Output;
    } catch (error) {
      if (!(error instanceof PresetkitError && error.details.data)) throw error;
      const data = asJson(error.details.data, `The data of an error of ${name}`, redactor) as Plain;
      throw new PresetkitError(error.code, error.summary, { ...error.details, data });
    }
  }

  const operation = (whole: unknown, context = createContext()): Promise<Outcome<Output>> =>
    attempt(() => {
      if (!is.object[1](whole))
        throw invalidOption(`${name} takes an object, not ${describeValue(whole)}`);
      return answer(name, context, (served) => work(whole, served));
    });
  const command: OwnCommand = {
    name: kebabCase(name),
    flags: parameters.filter((one) => !positionals.includes(one)),
    positionals,
    render: definition.render?.bind(definition),
  };
  return Object.assign(Object.defineProperty(operation, 'name', { value: name }), {
    description,
    inputSchema: { ...schema.json, properties: { ...properties, ...selecting } },
    isReadOnly: readOnly ?? false,
    [COMMAND]: command,
  });
}
