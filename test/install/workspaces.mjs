import assert from 'node:assert/strict';
import { runCli } from '@presetkit/cli';
import { createEngine } from '@presetkit/core';
import { PresetkitError } from '@presetkit/errors';
import { parse } from '@presetkit/formats';
import { webpackMerge } from '@presetkit/merge-webpack';
import { checkExports } from './same-exports.mjs';

await checkExports(process.argv.slice(2));
assert.throws(
  () => parse('{', 'a.json'),
  ({ constructor }) => constructor === PresetkitError,
);
const { config } = createEngine({ merger: webpackMerge }).resolveSync({
  presets: ['@presetkit/webpack-production'],
});
assert.equal(config.mode, 'production');

async function presetkit(args) {
  let text = '';
  const stream = { write: (more) => (text += more) };
  await runCli(args.split(' '), { stdout: stream, stderr: stream });
  return text;
}

await presetkit('daemon start');
try {
  assert.equal(await presetkit('print port --name demo --daemon'), '8080\n');
} finally {
  await presetkit('daemon stop');
}
