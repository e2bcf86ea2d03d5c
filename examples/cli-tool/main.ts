import { join } from 'node:path';
import { Command } from 'commander';
import { runCli } from 'presetkit/cli';
import { serveJson } from 'presetkit/daemon';
import { serveMcp } from 'presetkit/mcp';
import { plan } from './plan';
import { run } from './run';
import tool from './tool';

const cwd = join(import.meta.dirname, 'project');
const operations = [plan];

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
    process.exitCode = await runCli(args, { tool, command: 'demo config', cwd });
  });

// "demo plan staging --replicas 3". Its flags and its help follow from its definition.
program
  .command('plan [arguments...]')
  .description(plan.description)
  .helpOption(false)
  .allowUnknownOption()
  .action(async (args: string[]) => {
    process.exitCode = await runCli(['plan', ...args], { tool, operations, command: 'demo', cwd });
  });

program
  .command('mcp')
  .description('serve "plan" and the config to an agent, on stdio')
  .action(() => serveMcp({ tool, operations, root: cwd }));

program
  .command('serve <socket>')
  .description('serve them as JSON over HTTP, on a socket in a private folder')
  .action(async (socket: string) => {
    const server = await serveJson({ socket, tool, operations, root: cwd });
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
    console.log(`Listening on ${socket}`);
  });

await program.parseAsync();
