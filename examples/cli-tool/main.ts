import { Command } from 'commander';
import { run } from './run';

const command = new Command('demo')
  .option('--config <file>', 'use this file, and do not search')
  .option('--port <number>', 'the port to listen on', '80')
  .option('--targets <list>', 'where to deploy, separated by commas')
  .option('--database.pool-size <number>', 'how many connections to keep')
  .option('--dry-run', 'change nothing')
  .parse();

// Commander fills in its own defaults, which would hide the config's values.
const { config, ...options } = command.opts<{ config?: string }>();
const typed = Object.entries(options).filter(
  ([name]) => command.getOptionValueSource(name) === 'cli',
);
await run(Object.fromEntries(typed), config);
