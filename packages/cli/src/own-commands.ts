// The commands of a tool's own operations.
import { formatPath, PresetkitError, type Issue } from '@presetkit/errors';
import { commandOf, type Parameter, type ToolOperation } from '@presetkit/operations';
import { Option, type Command } from 'commander';
import { inline, safe } from './render/terminal';
import { json } from './render/value';

type Fields = Record<string, unknown>;

/** Runs a tool's operation and prints the outcome. */
export type AskOwn = (
  operation: ToolOperation,
  input: Fields,
  render: (output: unknown) => string,
) => Promise<void>;

function helpOf({ description, kind, choices, default: usual, isRequired }: Parameter): string {
  const notes = [
    isRequired && usual === undefined && 'required',
    choices.length > 0 && `choices: ${choices.map((one) => inline(one)).join(', ')}`,
    usual !== undefined && `default: ${inline(usual)}`,
  ].filter(Boolean);
  const repeats = (kind === 'list' || kind === 'record') && 'may be repeated';
  const text = [description, repeats].filter(Boolean).join('; ');
  return notes.length > 0 ? `${text} (${notes.join(', ')})`.trimStart() : text;
}

function placeholderOf({ kind, types }: Parameter): string {
  if (kind === 'record') return 'key=value';
  return types.map((type) => (/^(object|array)$/.test(type) ? 'json' : type)).join('|') || 'value';
}

/** Each flag of a parameter, with the text that it stands for if it takes none. */
function optionsOf(parameter: Parameter): [Option, text?: string][] {
  const { name, kind, default: usual, isRequired } = parameter;
  if (kind !== 'boolean') {
    const option = new Option(`--${name} <${placeholderOf(parameter)}>`, helpOf(parameter));
    return [[option.hideHelp(kind === 'group')]];
  }
  const isOffShown = usual === true || (isRequired && usual === undefined);
  return [
    [new Option(`--${name}`, helpOf(parameter)), 'true'],
    [new Option(`--no-${name}`, `turn --${name} off`).hideHelp(!isOffShown), 'false'],
  ];
}

function withValue(holder: unknown, [key = '', ...rest]: string[], value: unknown): unknown {
  // A value that is no object stays, for the schema to refuse.
  if (holder !== undefined && typeof holder !== 'object') return holder;
  const fields = { ...holder };
  const inner: unknown = Object.getOwnPropertyDescriptor(fields, key)?.value;
  return { ...fields, [key]: rest.length > 0 ? withValue(inner, rest, value) : value };
}

function plainly(output: unknown): string {
  return output === null ? '' : typeof output === 'string' ? output : json(output);
}

/** The error about an input, with each field called as the user would type it. */
function inFlags(error: PresetkitError, operation: ToolOperation, usage: string): PresetkitError {
  const { flags, positionals } = commandOf(operation);
  const lineOf = ({ path, message, hint }: Issue): string => {
    const holds = (one: Parameter): boolean => one.path.every((key, depth) => key === path[depth]);
    const field = [...positionals, ...flags].findLast(holds);
    const name = field && (flags.includes(field) ? `--${field.name}` : `<${field.name}>`);
    const place = [name, formatPath(path.slice(field?.path.length))].filter(Boolean).join(' ');
    return [place && `${place}:`, message, hint && `(${hint})`].filter(Boolean).join(' ');
  };
  return new PresetkitError(error.code, error.summary, {
    notes: error.issues?.map(lineOf),
    hint: `See "${usage} --help".`,
  });
}

function addCommand(
  program: Command,
  operation: ToolOperation,
  ask: AskOwn,
  isJson: boolean,
): void {
  const { name, flags, positionals, render = plainly } = commandOf(operation);
  const command = program.command(name).description(operation.description);
  // Commander's own store would rename the fields, and fill in defaults that are the schema's to give.
  const texts = new Map<Parameter, string[]>();
  for (const parameter of flags)
    for (const [option, fixed] of optionsOf(parameter)) {
      option.negate = false;
      command.addOption(option).on(`option:${option.name()}`, (text: string) => {
        texts.set(parameter, [...(texts.get(parameter) ?? []), fixed ?? text]);
      });
    }
  for (const parameter of positionals) {
    const word = parameter.name + (parameter.kind === 'list' ? '...' : '');
    const help = helpOf({ ...parameter, kind: 'value', isRequired: false });
    command.argument(parameter.isRequired ? `<${word}>` : `[${word}]`, help);
  }
  command.action(async () => {
    for (const [index, parameter] of positionals.entries()) {
      const given = [(command.processedArgs[index] as string | string[] | undefined) ?? []].flat();
      if (given.length > 0) texts.set(parameter, given);
    }
    const input = [...positionals, ...flags].reduce<unknown>((all, parameter) => {
      const given = texts.get(parameter);
      // So that a required object whose fields all have defaults needs no flag.
      const empty = parameter.kind === 'group' && parameter.isRequired ? {} : undefined;
      const value = given ? parameter.read(given, positionals.includes(parameter)) : empty;
      const isKept = !given && parameter.path.length > 1 && hasValue(all, parameter.path);
      return value === undefined || isKept ? all : withValue(all, parameter.path, value);
    }, {});
    await ask(operation, input as Fields, (output) => safe(render(output))).catch(
      (error: PresetkitError) => {
        const isInput = error.issues && error.summary.startsWith(`The input of ${operation.name} `);
        throw isInput && !isJson ? inFlags(error, operation, `${program.name()} ${name}`) : error;
      },
    );
  });
}

function hasValue(root: unknown, path: string[]): boolean {
  return path.reduce((holder, key) => (holder as Fields | undefined)?.[key], root) !== undefined;
}

/** The first argument that is neither a common option nor the value of one, nor "help". */
function commandIn(args: readonly string[], { options }: Command): string | undefined {
  const takesValue = (flag?: string): boolean =>
    options.some(({ long, required }) => required && long === flag);
  return args.find((arg, at) => !/^(-|help$)/.test(arg) && !takesValue(args[at - 1]));
}

function remove<T>(list: readonly T[], isGone: (item: T) => boolean): void {
  (list as T[]).splice(0, list.length, ...list.filter((item) => !isGone(item)));
}

/**
 * A tool's command or flag takes the place of ours of the same name, so that none that we add can
 * break a tool. Commander reads a common option wherever it stands, so that one must go first.
 */
export function addOwnCommands(
  program: Command,
  operations: readonly ToolOperation[],
  args: readonly string[],
  ask: AskOwn,
  isJson: boolean,
): void {
  const asked = commandIn(args, program);
  for (const operation of operations) {
    const { name, flags, positionals } = commandOf(operation);
    const taken = new Set([...flags, ...positionals].map((one) => one.name));
    const clashes = (flag: string): boolean =>
      taken.has(flag) || taken.has(flag.replace(/^no-/, ''));
    if (name === asked) remove(program.options, (option) => clashes(option.name()));
    remove(program.commands, (command) => command.name() === name);
    addCommand(program, operation, ask, isJson);
  }
}
