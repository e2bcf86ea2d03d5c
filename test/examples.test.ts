import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { node } from './support/node';
import { repository } from './support/project';

const tested = [];

/** Declares a test of an example's output. */
function example(name, args, check) {
  tested.push(name);
  test(`examples/${name} ${args.join(' ')}`, () => {
    const { status, stdout, stderr } = node([
      'node_modules/jiti/lib/jiti-cli.mjs',
      `examples/${name}/main.ts`,
      ...args,
    ]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    check(stdout);
  });
}

example('lint-tool', [], (output) => {
  expect(output).toContain(
    'lint.config.yaml\n├─ eslint-config-airbnb-base\n│  ├─ eslint-config-airbnb-base/rules/best-practices.js\n',
  );
  expect(output).toContain('├─ eslint-config-prettier\n└─ team-preset.ts\n');
  expect(output).toContain('rules    675: 492 off, 3 warn, 180 error\nplugins  import\n');
  expect(output).toContain('rules.curly = ["error","all"]');

  const places = [...output.matchAll(/\d\. (\S+):(\d+) .* (\w+)$/gm)].map(
    ([, name, line, fate]) => {
      const file = join(
        repository,
        'examples/lint-tool',
        name.includes('/') ? 'node_modules' : 'project',
        name,
      );
      return [readFileSync(file, 'utf8').split('\n')[line - 1].trim(), fate];
    },
  );
  expect(places).toEqual([
    [expect.stringContaining("curly: ['error', 'multi-line']"), 'overridden'],
    ['"curly": specialRule,', 'overridden'],
    ["curly: ['error', 'all'],", 'wins'],
  ]);
});

example('lint-tool', ['max-params'], (output) => {
  expect(output).toContain('rules.max-params = ["error",4]');
});

example('api-client', [], (output) => {
  expect(output.split('\n')).toEqual([
    'GET /users/1',
    '  server: /users/1 503',
    '  server: /users/1 503',
    '  server: /users/1 200',
    '  client: {"name":"Ada"}',
    'GET /users/1',
    '  client: {"name":"Ada"}',
    'GET /users/2',
    '  server: /users/2 404',
    '  client: HTTP 404',
    '',
  ]);
});

example('express-app', [], (output) => {
  expect(output.split('\n')).toEqual([
    'no-sniff from presets/headers.ts',
    'json from presets/json-api.ts',
    'echo from app.config.ts',
    'POST / 200 {"received":{"hello":"presets"}}',
    'X- headers: x-content-type-options',
    '',
  ]);
});

test('every example has a test', () => {
  expect([...new Set(tested)].sort()).toEqual(readdirSync(join(repository, 'examples')).sort());
});
