import { runInNewContext } from 'node:vm';
import {
  checkOptions,
  closest,
  describeThrown,
  describeValue,
  formatPath,
  is,
  parsePath,
  PresetkitError,
} from '@presetkit/errors';

describe('PresetkitError', () => {
  const error = new PresetkitError('PRESET_NOT_FOUND', 'Cannot find preset "x"', {
    file: '/app/a.json',
    line: 3,
    column: 5,
    via: ['app', 'a'],
    notes: ['tried t-preset-x'],
    hint: 'Install it.',
    cwd: '/app',
  });

  test('its message has the place, the chain, the notes and the hint', () => {
    expect(error.message).toBe(
      'Cannot find preset "x"\n  in   a.json:3:5\n  via  app → a\n  tried t-preset-x\nInstall it.',
    );
    expect(error.stack).toMatch(/^PresetkitError: Cannot find/);
  });

  test('as JSON it has what applies, and nothing else', () => {
    expect(JSON.parse(JSON.stringify(error))).toEqual({
      code: 'PRESET_NOT_FOUND',
      category: 'not_found',
      message: error.message,
      file: '/app/a.json',
      line: 3,
      column: 5,
      via: ['app', 'a'],
      hint: 'Install it.',
    });
  });

  test.each([
    ['validation', 1, 400],
    ['not_found', 2, 404],
    ['conflict', 3, 409],
    ['permission', 4, 403],
    ['timeout', 5, 504],
    ['rate_limit', 6, 429],
    ['network', 7, 503],
    ['internal', 8, 500],
    ['auth', 9, 401],
    ['cancelled', 130, 499],
  ])('%s exits with %d and is HTTP %d', (category, exitCode, httpStatus) => {
    const { exitCode: exit, httpStatus: status } = new PresetkitError('LOAD_FAILED', '', {
      category,
    });
    expect([exit, status]).toEqual([exitCode, httpStatus]);
  });

  test('with() adds context, and changes neither what is known nor the original', () => {
    const bare = new PresetkitError('PARSE_FAILED', 'Bad', { file: 'inner', cause: 1 });
    expect(bare.with({ file: 'outer', line: 2 })).toMatchObject({
      file: 'inner',
      line: 2,
      cause: 1,
    });
    expect(bare.line).toBeUndefined();
  });

  test('instanceof holds across copies of the package, and for subclasses', () => {
    let Other;
    jest.isolateModules(() => (Other = require('@presetkit/errors').PresetkitError));
    class Own extends PresetkitError {}
    expect(Other).not.toBe(PresetkitError);
    expect([error instanceof Other, new Error() instanceof Other, error instanceof Own]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('control characters cannot reach a terminal', () => {
    expect(new PresetkitError('CYCLE', 'a\u001b[2Jb').message).toBe('a\\u001b[2Jb');
  });
});

test.each([
  ['a.b', ['a', 'b']],
  ['a[0].b', ['a', 0, 'b']],
  ['rules["a.b"]', ['rules', 'a.b']],
  ['rules.import/order', ['rules', 'import/order']],
  ['[""]', ['']],
  ['', []],
])('the key path %j is read and written back', (text, keys) => {
  expect(parsePath(text)).toEqual(keys);
  expect(formatPath(keys)).toBe(text);
});

test.each([
  ['reakt', 'react'],
  ['prot', 'port'],
  ['pool_size', 'poolSize'],
  ['vue', undefined],
  ['x', undefined],
])('the word closest to %s is %s', (word, expected) => {
  expect(closest(word, ['react', 'port', 'poolSize', 'y'])).toBe(expected);
});

test('values are described by kind, in any realm, and never shown', () => {
  const values = ['hunter2', 1, null, [], runInNewContext('({})'), new Map(), () => 1];
  expect(values.map(describeValue)).toEqual([
    'a string',
    'a number',
    'null',
    'a list',
    'an object',
    'an instance of Map',
    'a function',
  ]);
  expect(
    ['no', runInNewContext('new Error("far")'), Object.create(null)].map(describeThrown),
  ).toEqual(['no', 'far', 'an object was thrown']);
});

test('options are checked by name and by type', () => {
  const check = (options) => () => checkOptions('f', options, { strict: is.boolean });
  expect(check({ stict: true })).toThrow('f has no option "stict"\nDid you mean "strict"?');
  expect(check({ strict: 'yes' })).toThrow(
    'The option "strict" of f must be true or false, not a string',
  );
  expect(check({ toString: 1 })).toThrow('has no option "toString"');
  expect(check({ strict: undefined })).not.toThrow();
});
