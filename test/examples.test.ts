import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { node } from './support/node';
import { repository } from './support/project';

// These are built and run in webpack.test.ts and webpack-app.test.ts.
const tested = ['blog-app', 'shop-app', 'team-preset'];

/** Declares a test of an example's output. */
function example(name, args, check, { script = 'main.ts', env = {} } = {}) {
  tested.push(name);
  test(`examples/${name}/${script} ${args.join(' ')}`, () => {
    const { status, stdout, stderr } = node(
      ['node_modules/jiti/lib/jiti-cli.mjs', `examples/${name}/${script}`, ...args],
      { env },
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    check(stdout);
  });
}

example('flat-config', [], (output) => {
  expect(output).toMatch(/^rules.no-unused-vars = \["off"\]$/m);
  expect(output).toMatch(/1\. @eslint\/js\/src\/configs\/eslint-recommended.js:\d+ .*"error"/);
  expect(output).toMatch(
    /2\. @typescript-eslint\/eslint-plugin\/dist\/configs\/flat\/recommended.js:\d+ .*"off" +wins/,
  );
});

example('lint-tool', [], (output) => {
  expect(output).toContain(
    'lint.config.yaml\n├─ eslint-config-airbnb-base@15.0.0\n│  ├─ eslint-config-airbnb-base/rules/best-practices.js\n',
  );
  expect(output).toContain(
    '├─ eslint-config-prettier@10.2.0\n└─ team-preset.ts { "maxParams": 4 }\n',
  );
  expect(output).toContain('rules    675: 492 off, 3 warn, 180 error\nplugins  import\n');
  expect(output).toContain('rules.curly = ["error", "all"]');

  const places = [...output.matchAll(/\d\. (\S+):(\d+) .* {3}(wins|via)/g)].map(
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
    [expect.stringContaining("curly: ['error', 'multi-line']"), 'via'],
    ['"curly": specialRule,', 'via'],
    ["curly: ['error', 'all'],", 'wins'],
  ]);
});

example('lint-tool', ['max-params'], (output) => {
  expect(output).toContain('rules.max-params = ["error", 4]');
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

for (const script of ['main.ts', 'parse-args.ts']) {
  const args = ['--database.pool-size', '30', '--targets', 'staging', '--dry-run'];
  const check = (output) => {
    const [config, ...steps] = output.trim().split('\n');
    expect(JSON.parse(config)).toEqual({
      port: 8080,
      targets: ['staging'],
      dryRun: true,
      database: { url: 'postgres://localhost/demo', poolSize: 30, password: '[secret]' },
    });
    expect(steps).toEqual([
      'poolSize = 2 from defaults',
      'poolSize = 5 from team.toml, line 4',
      'poolSize = 10 from demo.config.yaml, line 5',
      'poolSize = 20 from env DEMO_DATABASE__POOL_SIZE',
      'poolSize = 30 from flag --database.pool-size',
    ]);
  };
  example('cli-tool', args, check, {
    script,
    env: { DEMO_DATABASE__POOL_SIZE: '20', DATABASE_URL: undefined },
  });
}

example('cli-tool', ['config', 'explain', 'port', '--set', 'port=1'], (output) => {
  expect(output).toMatch(
    /^port = 1\n.*defaults +80\n.*demo.config.yaml:3 +8080\n.*flag --port +1 +wins\n$/,
  );
});

example('cli-tool', ['config', '--help'], (output) => {
  expect([
    output.includes('demo config explain'),
    output.includes('.demorc'),
    output.includes('--dialect'),
  ]).toEqual([true, true, false]);
});

example('live-server', [], (output) => {
  expect(output.split('\n')).toEqual([
    'GET / 200 Hello',
    'refused line 1',
    'GET / 200 Hello',
    'version 2: greeting changed',
    'GET / 200 Welcome',
    'version 3: maintenance changed',
    'GET / 503 Back soon',
    'greeting: Welcome # for the launch',
    'maintenance: true',
    '',
  ]);
});

test('every example has a test', () => {
  const folders = readdirSync(join(repository, 'examples'), { withFileTypes: true }).filter(
    (entry) => entry.isDirectory(),
  );
  expect([...new Set(tested)].sort()).toEqual(folders.map(({ name }) => name).sort());
});
