// Runs the tests of loading and reloading on each tested Node, or on the major versions that are named.
import { spawnSync } from 'node:child_process';
import { root } from './repository.mjs';
import { NODES, programOf } from './runtimes.mjs';

const majors = process.argv.slice(2);
const TESTS = ['test/modules/', 'test/released'];

for (const node of NODES) {
  if (majors.length > 0 && !majors.some((major) => node.startsWith(`node@${major}.`))) continue;
  console.error(`\nOn ${node}`);
  const args = ['scripts/tool.mjs', 'jest', ...TESTS];
  const { status } = spawnSync(programOf(node), args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
