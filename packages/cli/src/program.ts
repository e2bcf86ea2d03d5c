import { describePlaces, type LoaderOptions } from '@presetkit/loader';
import { DIALECTS, type Selection } from '@presetkit/operations';
import { Command } from 'commander';
import { oneLine } from './render/terminal';

/** Set by the build. */
declare const PRESETKIT_VERSION: string;

/** The options that every command takes. */
export interface CommonOptions extends Omit<Selection, 'set' | 'prop'> {
  set?: string[];
  prop?: string[];
  json?: boolean;
  debug?: boolean;
  daemon?: boolean;
}

const collect = (pair: string, pairs: string[] = []): string[] => [...pairs, pair];

function helpText(
  command: string,
  tool: LoaderOptions<unknown> | undefined,
  name = 'NAME',
): string {
  const own = tool ? '' : ' --name demo';
  const examples = [
    `print${own} --format yaml`,
    `explain ${tool ? 'some.key' : 'rules.semi --file src/a.js'}`,
    ...(tool ? [] : ['explain module.rules --env production --prop analyze']),
    `diff${own} --from-env development --to-env production`,
    `search${own} typescript`,
    `lock${own} --check`,
    `inspect${own} --out config.html`,
  ];
  return [
    '\nExamples:',
    ...examples.map((example) => `  ${command} ${example}`),
    '\nPlaces searched, in each folder up to the root of the repository:',
    ...describePlaces(tool ?? { name }).map((place) => `  ${oneLine(place)}`),
    `"${command} locations" lists them all, with the user's and the system's files.`,
    ...(tool
      ? []
      : [
          '\nWithout --name, --tool or --dialect, the tool is the one that a presetkit config names,',
          'or else a dialect whose config is here: for a key path, the one whose config has that key.',
        ]),
  ].join('\n');
}

/** A tool that mounts the commands has already said which tool is meant. */
export function createProgram(
  command: string,
  tool: LoaderOptions<unknown> | undefined,
  isOwn: (name: string) => boolean,
): Command {
  const program = new Command(command).description(
    'See, explain, compare and lock a config and its presets.',
  );
  if (!tool) {
    program
      .version(PRESETKIT_VERSION)
      .option('--name <name>', "a tool's name, for the loader's usual rules")
      .option('--tool <module>', 'a module that exports loader options')
      .option('--dialect <dialect>', DIALECTS.join(', '))
      .option('--config-name <name>', 'one of several compilers of webpack or Rspack')
      .option('--daemon', 'ask the daemon, if one serves this folder');
  }
  return program
    .option('--cwd <folder>', 'the folder to work in')
    .option('--config <file>', 'the config file, in place of a search')
    .option('--env <name>', 'the environment (default: NODE_ENV), or the mode of webpack')
    .option('--file <path>', 'the file that the config is for, which picks the overrides')
    .option('--set <key=value>', 'set a value over all other sources; may be repeated', collect)
    .option(
      '--prop <key=value>',
      "give config functions an option, as webpack's --env does; may be repeated",
      collect,
    )
    .option('--no-code', 'refuse a JS or TS config or preset, unrun')
    .option('--json', 'write one JSON value to stdout, also on failure')
    .option('--debug', 'write a log and stack traces to stderr')
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('afterAll', ({ command: shown }) =>
      shown.parent === program && isOwn(shown.name())
        ? ''
        : helpText(command, tool, program.opts<CommonOptions>().name),
    )
    .exitOverride();
}
