import { displayFile } from '@presetkit/errors';
import * as operations from '@presetkit/operations';
import { Option, type Command } from 'commander';
import { renderChanges, renderLock } from './render/changes';
import { renderReport } from './render/check';
import { DESCRIPTION_FORMATS, renderDescription } from './render/describe';
import { renderExplanation } from './render/explain';
import { GRAPH_FORMATS, renderGraph } from './render/graph';
import { renderLocations } from './render/locations';
import { renderMigration } from './render/migrate';
import { renderFound } from './render/search';
import { json, renderValue, VALUE_FORMATS } from './render/value';
import type { View } from './render/view';
import { count, oneLine } from './render/terminal';
import { jsonObject } from './json-object';
import { wholeNumber } from './whole-number';

/** Runs an operation with the common options added to its input, and prints the outcome. */
export interface Ask {
  <Input, Output>(
    operation: operations.Operation<Input, Output>,
    input: Input,
    render: (output: Output, view: View) => string,
  ): Promise<void>;
  readonly isJson: boolean;
}

const formatOption = (choices: readonly string[]): Option =>
  new Option('--format <format>', 'how to write it').choices(choices).default(choices[0]);

export function addCommands(program: Command, ask: Ask): void {
  program
    .command('print')
    .description('print the config, or the value at a key path')
    .argument('[path]')
    .addOption(formatOption(VALUE_FORMATS))
    .action((path: string | undefined, { format }: { format: (typeof VALUE_FORMATS)[number] }) =>
      ask(operations.print, { path }, (value) => renderValue(value, format)),
    );

  program
    .command('explain')
    .description('say which files and lines set a key')
    .argument('<path>')
    .action((path: string) =>
      ask(operations.explain, { path, items: !ask.isJson }, renderExplanation),
    );

  program
    .command('graph')
    .description('show the tree of presets')
    .addOption(formatOption(GRAPH_FORMATS))
    .action(({ format }: { format: (typeof GRAPH_FORMATS)[number] }) =>
      ask(operations.graph, {}, (nodes, view) => renderGraph(nodes, format, view)),
    );

  program
    .command('check')
    .description('validate the config, and find lines that only repeat a preset')
    .option('--workspace', 'check every package of the monorepo')
    .action((input: { workspace?: boolean }) => ask(operations.check, input, renderReport));

  program
    .command('diff')
    .description("compare two configs or locks, the project's and one other, or two environments")
    .argument('[config]')
    .argument('[other]')
    .option('--from-env <name>', 'the environment of the first side')
    .option('--to-env <name>', 'the environment of the second side')
    .action(
      (
        first: string | undefined,
        second: string | undefined,
        envs: { fromEnv?: string; toEnv?: string },
      ) =>
        ask(
          operations.diff,
          { ...envs, ...(second === undefined ? { to: first } : { from: first, to: second }) },
          renderChanges,
        ),
    );

  program
    .command('describe')
    .description("show a preset's options, presets and keys, or how it differs from another")
    .argument('<id>')
    .option('--options <json>', 'the options to call it with')
    .option('--against <id>', 'the preset or the older version to compare it with')
    .addOption(formatOption(DESCRIPTION_FORMATS))
    .action(
      (
        id: string,
        {
          options,
          against,
          format,
        }: { options?: string; against?: string; format: (typeof DESCRIPTION_FORMATS)[number] },
      ) =>
        ask(
          operations.describe,
          { id, against, options: jsonObject('--options', options) },
          (description, view) => renderDescription(description, format, view),
        ),
    );

  program
    .command('search')
    .description('find installed presets and plugins')
    .argument('<words...>')
    .option('--syntax', 'allow "phrases", OR, NOT and prefix*')
    .option('--limit <count>', 'how many to show at most (default: 25)', wholeNumber(1))
    .option('--offset <count>', 'how many to pass over', wholeNumber(0))
    .action((words: string[], input: { syntax?: boolean; limit?: number; offset?: number }) =>
      ask(operations.search, { ...input, query: words.join(' ') }, renderFound),
    );

  program
    .command('lock')
    .description('record the config, or check it against the record')
    .option('--check', 'write nothing, and exit with 3 if a value differs')
    .option('--lock <file>', 'the lock file (default: NAME.lock.json beside the config)')
    .action((input: { check?: boolean; lock?: string }) => ask(operations.lock, input, renderLock));

  program
    .command('migrate')
    .description('list the keys that have been renamed, or rename them')
    .option('--write', "rename them in the project's own JSON and YAML files")
    .action((input: { write?: boolean }) => ask(operations.migrate, input, renderMigration));

  program
    .command('inspect')
    .description('write a page that shows the presets and every key')
    .requiredOption('--out <file>', 'the HTML file to write')
    .action((input: { out: string }) =>
      ask(
        operations.inspect,
        input,
        ({ out, keys }, { cwd }) =>
          `Wrote ${oneLine(displayFile(out, cwd))} (${count(keys, 'key')})`,
      ),
    );

  program
    .command('locations')
    .description('list every place where a config is looked for')
    .action(() => ask(operations.locations, {}, renderLocations));

  program
    .command('schema')
    .description('print the JSON Schema of config files, for editors')
    .option('--final', 'print the schema of the merged config')
    .action((input: { final?: boolean }) => ask(operations.schema, input, json));

  program
    .command('init')
    .description('make something new')
    .command('preset')
    .description('make a preset package with types and a test')
    .argument('<preset>', 'its short name')
    .option('--folder <path>', "where to make it (default: the package's name)")
    .action((preset: string, { folder }: { folder?: string }) =>
      ask(
        operations.initPreset,
        { preset, folder },
        ({ name, folder: made }, { cwd }) =>
          `Made ${name} in ${oneLine(displayFile(made, cwd))}. There, run: npm install && npm test`,
      ),
    );
}
