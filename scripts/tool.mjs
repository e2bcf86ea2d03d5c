// Runs a command of the `tooling` workspace from the repository root.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './repository.mjs';

const [name = '', ...args] = process.argv.slice(2);
const folder = join(root, 'tooling/node_modules', name);
/** @type {{ bin: string | Record<string, string> }} */
const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const script = join(
  folder,
  typeof bin === 'string' ? bin : (bin[name] ?? Object.values(bin)[0] ?? ''),
);
const { status } = spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' });
process.exit(status ?? 1);
