import { join } from 'node:path';
import { Command } from 'commander';
import { runCli } from 'presetkit/cli';
import { run } from './run';
import tool from './tool';

const program: Command = new Command('demo')
  .enablePositionalOptions()
  .option('--config <file>', 'use this file, and do not search')
  .option('--port <number>', 'the port to listen on', '80')
  .option('--targets <list>', 'where to deploy, separated by commas')
  .option('--database.pool-size <number>', 'how many connections to keep')
  .option('--dry-run', 'change nothing')
  .action(({ config, ...options }: { config?: string }) => {
    // Commander fills in its own defaults, which would hide the config's values.
    const typed = Object.entries(options).filter(
      ([name]) => program.getOptionValueSource(name) === 'cli',
    );
    return run(Object.fromEntries(typed), config);
  });

// "demo config explain port", and all the other commands of presetkit.
program
  .command('config [arguments...]')
  .description('see, explain, compare and lock the config')
  .helpOption(false)
  .allowUnknownOption()
  .action(async (args: string[]) => {
    process.exitCode = await runCli(args, {
      tool,
      command: 'demo config',
      cwd: join(import.meta.dirname, 'project'),
    });
  });

await program.parseAsync();
