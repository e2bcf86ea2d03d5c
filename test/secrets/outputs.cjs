// Asks each project in cases.json for all that presetkit can say or write, and prints those texts by project.
const fs = require('node:fs');
const { join } = require('node:path');
const { inspect } = require('node:util');
const kit = require('presetkit');
const { runCli } = require('presetkit/cli');
const { createStore } = require('presetkit/live');

const COMMANDS = [
  'print',
  'explain token',
  'explain url --json',
  'explain kept --items',
  'graph --json',
  'check --debug',
  'check --json',
  'diff --to-env other',
  'diff --from-env other --json',
  'lock --debug',
  'lock --check --json',
  'inspect --out page.html',
  'describe ./fault.cjs',
  'schema',
];

const whole = (value) =>
  inspect(value, { depth: 20, maxStringLength: null }) + JSON.stringify(value);

async function outputsOf({ cwd, env, flags }) {
  const tool = require(join(cwd, 'tool.cjs'));
  const processEnv = { HOME: join(cwd, 'home'), XDG_CONFIG_DIRS: join(cwd, 'etc'), ...env };
  const request = { cwd, processEnv, flags };
  const outputs = {};
  outputs.load = await kit
    .createLoader(tool)
    .load(request)
    .then((one) => [one.masked(), one.warnings, one.explain([]), one.graph({ skipped: true })])
    .then(whole, whole);
  const store = createStore({ ...tool, ...request });
  outputs.store = await store.reload().then(() => '', whole);
  await store.close();
  const set = Object.entries(flags ?? {}).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
  for (const command of COMMANDS) {
    outputs[command] = '';
    const stream = { write: (text) => (outputs[command] += text) };
    const options = { tool, cwd, processEnv, stdout: stream, stderr: stream };
    await runCli([...command.split(' '), ...set], options);
  }
  for (const name of ['t.lock.json', 'page.html'])
    if (fs.existsSync(join(cwd, name))) outputs[name] = fs.readFileSync(join(cwd, name), 'utf8');
  return outputs;
}

void (async () => {
  const all = [];
  for (const one of JSON.parse(fs.readFileSync('cases.json', 'utf8')))
    all.push(await outputsOf(one));
  console.log(JSON.stringify(all));
})();
