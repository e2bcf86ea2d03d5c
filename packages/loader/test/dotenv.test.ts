import { join } from 'node:path';
import { createEngine } from '@presetkit/core';
import { loadConfig } from '@presetkit/loader';
import { failure } from '../../../test/support/project';
import { codes, load, repo, sourcesOf } from './support';

const defaults = { a: '', b: '', token: '' };
const expanded = (text, more = {}) =>
  load({ cwd: repo({ '.env': text }), defaults, dotenv: { expand: true }, ...more });

describe('local files', () => {
  const files = ['.env', '.env.local', '.env.prod', '.env.prod.local'];
  const cwd = () => repo(Object.fromEntries(files.map((name) => [name, `T_A=${name}`])));

  test('each follows its own file', () => {
    const { explain } = load({ cwd: cwd(), defaults, env: 'prod', dotenv: { local: true } });
    expect(sourcesOf(explain('a'))).toEqual(['defaults', ...files.map((name) => `${name} T_A`)]);
  });

  test('they are read only on request, also beside named files', () => {
    const valueWith = (dotenv) => load({ cwd: cwd(), defaults, env: 'prod', dotenv }).config.a;
    expect([true, {}, { files: '.env' }, { files: ['.env'], local: true }].map(valueWith)).toEqual([
      '.env.prod',
      '.env.prod',
      '.env',
      '.env.local',
    ]);
  });

  test('an unknown option is refused', () => {
    expect(failure(() => load({ dotenv: { locals: true } })).message).toMatch(/"local"/);
  });
});

describe('expansion', () => {
  test.each([
    ['X=1\nT_A=${X}-$X', '1-1'],
    ['T_A=${X}\nX=${Y}\nY=later', 'later'],
    ['OUTER=file\nT_A=$OUTER', 'outer'],
    ['T_A=${NONE:-${OUTER}}', 'outer'],
    ['T_A=${OUTER:+yes}${NONE:+no}', 'yes'],
    ['T_A=\\${OUTER} costs 5$', '${OUTER} costs 5$'],
    ['T_A=${T_A:-self}', 'self'],
    ['T_A=<${ODD}>', '<pa$OUTER$&\\>'],
    ['T_A=${NONE:-$&}', '$&'],
    ['T_A=<$constructor${__proto__}>', '<>'],
    ['T_A=$(echo no)', '$(echo no)'],
    ['X=$Y\nY=$X\nT_A=${OUTER}', 'outer'],
  ])('%j gives %j', (text, expected) => {
    const processEnv = Object.freeze({ OUTER: 'outer', ODD: 'pa$OUTER$&\\' });
    expect(expanded(text, { processEnv }).config.a).toBe(expected);
  });

  const chain = (count, link) =>
    Array.from({ length: count }, (_, at) => `V${at}=${link(`\${V${at + 1}}`)}`).join('\n');
  test.each([
    ['a circle', 'T_A=x$B\nB=y$T_A', 'CYCLE', 'The variables form a cycle: T_A → B → T_A'],
    ['a deep chain', `T_A=$V0\n${chain(100, String)}`, 'LIMIT_EXCEEDED', '64 levels'],
    ['doubling', `T_A=$V0\n${chain(50, (one) => one + one)}\nV50=x`, 'LIMIT_EXCEEDED', '131072'],
    ['many references', `T_A=${'$X'.repeat(300)}`, 'LIMIT_EXCEEDED', '256 references'],
    ['a computed name', 'T_A=${X_${Y}}', 'INVALID_CONFIG', "makes a variable's name"],
  ])('%s is an error with its line', (_, text, code, summary) => {
    expect(failure(() => expanded(text))).toMatchObject({
      code,
      line: 1,
      summary: expect.stringContaining(summary),
    });
  });

  test('process.env stays as it is', () => {
    expanded('ONLY_IN_FILE=1\nT_A=$ONLY_IN_FILE', { processEnv: process.env });
    expect([process.env.ONLY_IN_FILE, process.env.T_A]).toEqual([undefined, undefined]);
  });

  test("without it, a reference in the tool's own variable is kept, with a warning", () => {
    const result = expanded('OTHER=${X}\nT_A=${X}', { dotenv: true });
    expect([result.config.a, result.warnings]).toMatchObject([
      '${X}',
      [{ code: 'UNEXPANDED_VARIABLE', line: 2 }],
    ]);
  });

  test.each([
    ['T_A=x${T_TOKEN}x', { T_TOKEN: 'abc' }],
    ['T_TOKEN=$KEY\nMID=x$KEY\nT_A=${MID}x', { KEY: 'abc' }],
  ])('what is made from a secret is one: %j', (text, processEnv) => {
    const result = expanded(`${text}\nT_B=\${NONE:-open}`, { processEnv, secrets: ['token'] });
    expect([result.config.a, result.masked()]).toEqual([
      'xabcx',
      { a: '[secret]', b: 'open', token: '[secret]' },
    ]);
  });

  test('where code is not allowed, what comes from the environment is masked', () => {
    const result = expanded('X=1\nT_A=$KEY\nT_B=$X', {
      processEnv: { KEY: 'k' },
      allowCode: false,
    });
    expect(result.masked()).toEqual({ a: '[secret]', b: '1', token: '' });
  });
});

describe('context.processEnv', () => {
  test('has the variables over those of the files, sync and async', async () => {
    const options = {
      name: 't',
      user: false,
      cwd: repo({
        '.env': 'A=file\nB=file\nC=${A}-$B\nX=$Y\nY=$X',
        't.config.cjs': 'module.exports = (_, { processEnv: { A, B, C } }) => ({ A, B, C });',
      }),
      dotenv: { expand: true },
      processEnv: { A: 'outer', B: undefined },
    };
    const expected = { A: 'outer', B: 'file', C: 'outer-file' };
    expect([load(options).config, (await loadConfig(options)).config]).toEqual([
      expected,
      expected,
    ]);
  });

  test('is what references read', () => {
    const cwd = repo({ '.env': 'HOST=h', '.trc': 'a: ${env:HOST}' });
    const result = load({ cwd, dotenv: true, references: true });
    expect([result.config, codes(result), result.files]).toEqual([
      { a: 'h' },
      [],
      [join(cwd, '.trc'), join(cwd, '.env')],
    ]);
  });

  test('is a frozen copy of process.env in an engine', () => {
    const preset = (_, { processEnv }) => ({
      seen: [processEnv.NODE_ENV, Object.isFrozen(processEnv)],
    });
    expect(createEngine().resolveSync({ presets: [preset] }).config).toEqual({
      seen: ['test', true],
    });
  });
});
