import { node } from './support/node';

test("the built package's types accept what is right and refuse what is wrong", () => {
  const { status, stdout } = node(['node_modules/typescript/bin/tsc', '-p', 'test/types']);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
