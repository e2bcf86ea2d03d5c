// Installs and builds, each only when its inputs changed. It needs nothing but Node and npm.
// With --keep-installed it builds with whatever is installed: npm's own install from git does that.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, foldersIn, PNPM, root } from './repository.mjs';

/**
 * @param {string} stamp where the digest of the last successful run is kept
 * @param {string[]} inputs
 * @param {string[]} outputs
 * @param {() => void | Promise<void>} work
 */
async function whenChanged(stamp, inputs, outputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.filter(existsSync)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const done = [stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === digest;
  if (done) return;
  await work();
  writeFileSync(stamp, digest);
}

function install() {
  console.error('Installing dependencies...');
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];
  const { status, error } = spawnSync('npx', ['--yes', PNPM, 'install', ...flags], {
    // Progress goes to stderr, which leaves stdout to the command that follows.
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    // `npm pack --dry-run` hands its flag down, and npx would then install nothing.
    env: { ...process.env, npm_config_dry_run: 'false' },
  });
  if (status === 0) return;
  console.error(`The install failed${error ? `: ${error.message}` : '.'}`);
  process.exit(status ?? 1);
}

process.chdir(root);
const packages = foldersIn('packages');
const workspaces = [
  '.',
  'test',
  'test/real-tools',
  'test/real-tools/newest',
  'tooling',
  'bench',
  ...packages,
  ...foldersIn('examples'),
];
const manifests = workspaces.map((folder) => join(folder, 'package.json'));
const installInputs = [...manifests, 'pnpm-lock.yaml', 'pnpm-workspace.yaml'];

if (!process.argv.includes('--keep-installed') || !existsSync('node_modules/esbuild')) {
  await whenChanged('node_modules/.presetkit-install', installInputs, [], install);
}

const sources = [
  'scripts',
  'src',
  'packages/operations/page',
  ...packages.map((folder) => join(folder, 'src')),
];
await whenChanged(
  'node_modules/.presetkit-build',
  [...installInputs, 'tsconfig.json', 'tsconfig.build.json', ...sources.flatMap(filesIn)],
  ['.', ...packages].map((folder) => join(folder, 'dist/index.js')),
  async () => {
    console.error('Building...');
    await (await import('./build.mjs')).build();
  },
);
