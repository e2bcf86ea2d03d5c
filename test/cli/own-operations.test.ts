import { Writable } from 'node:stream';
import { runCli } from 'presetkit/cli';
import { createContext, createLogger, defineOperation } from 'presetkit/operations';
import { PresetkitError } from 'presetkit';
import * as v from 'valibot';
import { z } from 'zod';
import { project } from '../support/project';

const tool = { name: 't', secrets: ['db.password', 'db.pin'] };
const folder = () =>
  project({
    '.git': '',
    't.config.json': {
      port: 1,
      db: { password: 'hunter2', pin: 4711 },
      $env: { production: { port: 2 } },
    },
  });
const define = (more) =>
  defineOperation({ name: 'go', description: 'does it', run: (input) => input, ...more });

async function cli(operation, args, options = {}) {
  const texts = { stdout: '', stderr: '' };
  const to = (name) => new Writable({ write: (text, _, done) => ((texts[name] += text), done()) });
  const status = await runCli(args.split(' '), {
    ...{ tool, operations: [operation], command: 't', cwd: folder(), processEnv: {} },
    ...{ stdout: to('stdout'), stderr: to('stderr'), ...options },
  });
  return { status, ...texts };
}
const json = async (...given) => JSON.parse((await cli(...given)).stdout);

const SCHEMAS = {
  Zod: z.object({
    target: z.string().describe('where to'),
    maxCount: z.number().default(2).describe('how many'),
    mode: z.enum(['fast', 'safe']).optional(),
    useCache: z.boolean().default(true),
    ports: z.array(z.number()).optional(),
    db: z.object({ poolSize: z.number(), host: z.string().optional() }).optional(),
    labels: z.record(z.string(), z.string()).optional(),
  }),
  Valibot: v.object({
    target: v.pipe(v.string(), v.description('where to')),
    maxCount: v.pipe(v.optional(v.number(), 2), v.description('how many')),
    mode: v.optional(v.picklist(['fast', 'safe'])),
    useCache: v.optional(v.boolean(), true),
    ports: v.optional(v.array(v.number())),
    db: v.optional(v.object({ poolSize: v.number(), host: v.optional(v.string()) })),
    labels: v.optional(v.record(v.string(), v.string())),
  }),
  'JSON Schema': {
    properties: {
      target: { type: 'string', description: 'where to' },
      maxCount: { type: 'number', default: 2, description: 'how many' },
      mode: { enum: ['fast', 'safe'] },
      useCache: { type: 'boolean', default: true },
      ports: { type: 'array', items: { type: 'number' } },
      db: { $ref: '#/$defs/db' },
      labels: { type: 'object', additionalProperties: { type: 'string' } },
    },
    required: ['target'],
    $defs: { db: { properties: { poolSize: { type: 'number' }, host: { type: 'string' } } } },
  },
};

describe.each(Object.entries(SCHEMAS))('with %s', (_, input) => {
  test('flags give typed fields, and the schema its defaults', async () => {
    const go = define({ input });
    expect(await json(go, 'go --target 007')).toEqual({
      target: '007',
      maxCount: 2,
      useCache: true,
    });
    const flags =
      '--max-count -1.5 --mode safe --no-use-cache --ports 1 --ports 2 --db.pool-size 3 --db {"host":"h"} --labels a=1=2 --labels b=';
    expect(await json(go, `go --target=a,b ${flags}`)).toEqual({
      ...{ target: 'a,b', maxCount: -1.5, mode: 'safe', useCache: false, ports: [1, 2] },
      ...{ db: { poolSize: 3, host: 'h' }, labels: { a: '1=2', b: '' } },
    });
    expect((await json(go, 'go --target a --ports []')).ports).toEqual([]);
  });

  test('the help has descriptions, choices, defaults and what is required', async () => {
    const { stdout } = await cli(define({ input }), 'go --help');
    expect(stdout.split('\n\n').slice(0, 3).join('\n').replace(/ {2,}/g, '  ').split('\n')).toEqual(
      [
        'Usage: t go [options]',
        'does it',
        'Options:',
        '  --target <string>  where to (required)',
        '  --max-count <number>  how many (default: 2)',
        '  --mode <string>  (choices: "fast", "safe")',
        '  --use-cache  (default: true)',
        '  --no-use-cache  turn --use-cache off',
        '  --ports <number>  may be repeated',
        '  --db.pool-size <number>',
        '  --db.host <string>',
        '  --labels <key=value>  may be repeated',
        '  -h, --help  display help for command',
      ],
    );
    expect(stdout).not.toContain('Examples:');
  });

  test('bad input never reaches the handler', async () => {
    const run = jest.fn();
    const go = define({ input, run });
    const { error } = await go({ maxCuont: 1, ports: ['x'] });
    expect([error.code, error.hint, error.issues.map(({ path }) => path.join()).sort()]).toEqual([
      'INVALID_OPTIONS',
      'Did you mean "maxCount"?',
      ['maxCuont', 'ports,0', 'target'],
    ]);
    const { status, stderr } = await cli(go, 'go --target a --db.pool-size 0x10');
    expect([status, stderr.split('\n')[1].split(':')[0]]).toEqual([1, '  --db.pool-size']);
    expect((await go({ target: 'a', env: 1 })).error.code).toBe('INVALID_OPTIONS');
    expect((await go(null)).error.summary).toBe('go takes an object, not null');
    expect(run).not.toHaveBeenCalled();
  });

  test("the caller's input is left as it was", async () => {
    const given = { target: 'a' };
    await define({ input })(given);
    expect(given).toEqual({ target: 'a' });
  });
});

test('positionals are in order, and the last may be a list', async () => {
  const input = z.object({ count: z.int(), files: z.array(z.string()).default([]) });
  const go = define({ name: 'goOn', input, positionals: ['count', 'files'] });
  expect(await json(go, 'go-on 3 [1] -- --json')).toEqual({ count: 3, files: ['[1]', '--json'] });
  expect(await json(go, 'go-on 3')).toEqual({ count: 3, files: [] });
  expect((await cli(go, 'go-on')).stderr).toContain("Missing required argument 'count'");
});

test('a union, a transform, an async check and a schema that contains itself all work', async () => {
  const tree = z.object({
    size: z.number().optional(),
    get child() {
      return tree.optional();
    },
  });
  const union = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a'), text: z.string().transform(async (text) => text.length) }),
    z.object({ kind: z.literal('b'), tree }),
  ]);
  const go = define({ input: union });
  expect(await json(go, 'go --kind a --text abc')).toEqual({ kind: 'a', text: 3 });
  expect(await json(go, 'go --kind b --tree.child {"child":{"size":1}}')).toEqual({
    kind: 'b',
    tree: { child: { child: { size: 1 } } },
  });
  expect(await json(define({ input: tree }), 'go --child {"size":1}')).toEqual({
    child: { size: 1 },
  });
});

test('a Standard Schema that cannot describe itself needs a jsonSchema', async () => {
  const input = { '~standard': { version: 1, vendor: 'x', validate: (value) => ({ value }) } };
  expect(() => define({ input })).toThrow('Describe the fields in "jsonSchema"');
  const go = define({ input, jsonSchema: { properties: { n: { type: 'integer' } } } });
  expect(await json(go, 'go --n 1')).toEqual({ n: 1 });
});

test.each([
  [{ name: 'a b' }, '"name" of defineOperation must be a letter'],
  [{ run: undefined }, 'defineOperation needs "run"'],
  [{ input: z.string() }, 'it must describe an object'],
  [{ input: { a: z.string() } }, 'Put the keys in an object schema'],
  [{ input: z.object({ json: z.boolean() }) }, 'go cannot have a field "json"'],
  [{ input: z.object({ 'a b': z.string() }) }, 'The field "a b" of go cannot be a flag'],
  [{ input: z.object({ a: z.boolean(), noA: z.string() }) }, 'would have the flag --no-a'],
  [{ positionals: ['a'] }, 'must name its fields, each once, but have "a"'],
  [{ input: SCHEMAS.Zod, positionals: ['ports', 'target'] }, '"ports" is a list'],
])('a bad definition is refused at once: %#', (more, message) => {
  expect(() => define(more)).toThrow(message);
});

test('the common options select the config that the handler loads', async () => {
  const go = define({
    run: async (_, { loadConfig, selection }) => [selection.env, (await loadConfig()).config.port],
  });
  expect(await json(go, '--env production go')).toEqual(['production', 2]);
  expect(await json(go, 'go --set port=5')).toEqual([null, 5]);
  expect(await json(go, 'go --name t', { tool: undefined })).toEqual([null, 1]);
});

test("a tool's command or field takes the place of ours", async () => {
  const check = define({
    name: 'check',
    input: z.object({ env: z.string(), name: z.string(), config: z.boolean(), code: z.int() }),
    async run(input, { loadConfig }) {
      const loads = [await loadConfig({ tool }), await loadConfig({ tool, env: input.env })];
      return { ...input, ports: loads.map(({ config }) => config.port) };
    },
  });
  expect(
    await json(check, 'check --env production --name n --code 4 --config', { tool: undefined }),
  ).toEqual({ env: 'production', name: 'n', code: 4, config: true, ports: [1, 2] });
  expect(await json(check, 'print port --env production')).toBe(2);
  expect((await cli(check, 'check', { operations: [check, check] })).stderr).toContain(
    'each with a name of its own',
  );
});

test('secrets of the config and of the input are masked in the output, errors and the log', async () => {
  const records = [];
  const logger = createLogger(({ message }) => records.push(message));
  const go = define({
    input: z.object({ key: z.string().meta({ writeOnly: true }), fail: z.boolean().optional() }),
    async run({ key, fail }, { loadConfig, logger }) {
      const { db } = (await loadConfig()).config;
      logger.info(`trying ${db.password} and ${key}`);
      if (fail) throw new PresetkitError('NO', `${db.password} is refused`, { data: { db } });
      return { ...db, key, url: new URL(`db://u:${db.password}@h`) };
    },
  });
  const context = () => createContext({ tool, cwd: folder(), logger });
  const db = { password: '[secret]', pin: '[secret]' };
  expect((await go({ key: 'k3y' }, context())).value).toEqual({
    ...db,
    key: '[secret]',
    url: 'db://u:[secret]@h',
  });
  expect((await go({ key: 'k3y', fail: true }, context())).error.toJSON()).toEqual({
    ...{ code: 'NO', category: 'internal', message: '[secret] is refused', db },
  });
  expect(records).toEqual(Array(2).fill('trying [secret] and [secret]'));
});

test("the text is the renderer's, a string as it is, or nothing", async () => {
  const go = define({ run: () => ({ n: 1 }), render: ({ n }) => `n is ${n}\n` });
  expect((await cli(go, 'go')).stdout).toBe('n is 1\n');
  expect(await json(go, 'go --json')).toEqual({ n: 1 });
  expect((await cli(define({ run: () => 'done' }), 'go')).stdout).toBe('done\n');
  expect(await cli(define({ run() {} }), 'go')).toEqual({ status: 0, stdout: '', stderr: '' });
});

test("an error's category gives the exit code, and anything else is internal", async () => {
  const failing = (error) => define({ run: () => Promise.reject(error) });
  const taken = new PresetkitError('TAKEN', 'Taken', {
    category: 'conflict',
    data: { problems: [] },
  });
  expect(await cli(failing(taken), 'go')).toEqual({
    status: 3,
    stdout: '',
    stderr: 'error: Taken\n',
  });
  expect((await cli(failing(new Error('oops')), 'go')).status).toBe(8);
  expect((await cli(define({ run: () => 1n }), 'go')).stderr).toContain(
    'The output of go is not JSON',
  );
});

test('a cancelled request ends, and its handler is told', async () => {
  const controller = new AbortController();
  let isTold = false;
  const go = define({
    run(_, { signal }) {
      signal.addEventListener('abort', () => (isTold = true));
      controller.abort();
      return new Promise(() => undefined);
    },
  });
  const { status } = await cli(go, 'go', { signal: controller.signal });
  expect([status, isTold]).toEqual([130, true]);
});
