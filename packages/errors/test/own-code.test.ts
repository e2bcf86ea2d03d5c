import { PresetkitError } from '../src';

test.each([
  ['MY_CODE', undefined, ['internal', 8, 500]],
  ['constructor', undefined, ['internal', 8, 500]],
  ['MY_CODE', 'auth', ['auth', 9, 401]],
  ['CYCLE', 'no such category', ['validation', 1, 400]],
])('the code %s with the category %s has an exit code and a status', (code, category, expected) => {
  const error = new PresetkitError(code, 'It failed', { category }).with({ hint: 'Try again.' });
  expect([error.code, error.category, error.exitCode, error.httpStatus]).toEqual([
    code,
    ...expected,
  ]);
});
