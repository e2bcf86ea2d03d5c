import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import manifest from 'presetkit/package.json' with { type: 'json' };
import { checkExports } from './same-exports.mjs';

await checkExports(process.argv.slice(2));
assert.deepEqual(
  Object.keys(manifest.peerDependencies).filter((name) => existsSync(`node_modules/${name}`)),
  [],
);

function presetkit(args) {
  const { stdout, stderr } = spawnSync('node_modules/.bin/presetkit', args.split(' '), {
    encoding: 'utf8',
  });
  return stdout + stderr;
}

assert.equal(presetkit('--version'), `${manifest.version}\n`);
assert.match(presetkit('search a --name demo'), /npm install --save-dev libsql\n/);
assert.match(presetkit('mcp'), /npm install --save-dev @modelcontextprotocol\/sdk\n/);
presetkit('daemon start');
try {
  assert.equal(presetkit('print port --name demo --daemon'), '8080\n');
} finally {
  presetkit('daemon stop');
}
