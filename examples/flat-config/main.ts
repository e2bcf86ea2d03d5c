import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const bin = join(dirname(createRequire(import.meta.url).resolve('presetkit')), 'cli.js');

// An ordinary ESLint project: nothing in it knows of presetkit, and no flag names the tool.
const args = ['explain', 'rules.no-unused-vars', '--file', 'src/a.ts'];
console.log(`\n$ presetkit ${args.join(' ')}`);
execFileSync(process.execPath, [bin, ...args], {
  cwd: join(import.meta.dirname, 'project'),
  stdio: ['ignore', 'inherit', process.stdout],
});
