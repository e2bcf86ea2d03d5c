import { parseArgs } from 'node:util';
import { run } from './run';

// With no `default` here, `values` has only the flags that were typed.
const { values } = parseArgs({
  options: {
    config: { type: 'string' },
    port: { type: 'string' },
    targets: { type: 'string' },
    'database.pool-size': { type: 'string' },
    'dry-run': { type: 'boolean' },
  },
});
const { config, ...flags } = values;
await run(flags, config);
