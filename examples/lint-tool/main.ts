import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { LintConfig } from './tool';

const bin = join(dirname(createRequire(import.meta.url).resolve('presetkit')), 'cli.js');
const cwd = join(import.meta.dirname, 'project');
const [rule = 'curly'] = process.argv.slice(2);

/** Shows a command, and runs it in the sample project. Its presetkit.config.json names the tool. */
function presetkit(args: string[], stdout: 'inherit' | 'pipe' = 'inherit'): string {
  console.log(`\n$ presetkit ${args.join(' ')}`);
  return execFileSync(process.execPath, [bin, ...args], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', stdout, 'inherit'],
  });
}

function digest({ rules, plugins = [], env = {} }: LintConfig): string {
  const severities = Object.values(rules).map((setting) => [setting].flat()[0]);
  const counts = ['off', 'warn', 'error'].map(
    (name, number) =>
      `${severities.filter((one) => one === name || one === number).length} ${name}`,
  );
  return [
    '(in short)',
    `rules    ${severities.length}: ${counts.join(', ')}`,
    `plugins  ${plugins.join(', ')}`,
    `env      ${Object.keys(env).join(', ')}`,
  ].join('\n');
}

presetkit(['graph']);
console.log(digest(JSON.parse(presetkit(['print'], 'pipe')) as LintConfig));
try {
  presetkit(['explain', `rules.${rule}`]);
} catch {
  // The command has said why.
  process.exitCode = 1;
}
