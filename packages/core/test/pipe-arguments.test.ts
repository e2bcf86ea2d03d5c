import { presets } from '@presetkit/core';
import { failure } from '../../../test/support/project';

test('a pipe says why it needs presets, and its hint keeps their keys as data', () => {
  expect(failure(() => presets({}, { presets: false }))).toMatchObject({
    code: 'INVALID_OPTIONS',
    summary: 'A pipe is a list of presets, so its option "presets" cannot be false',
    hint: expect.stringContaining('{ presets: { key: "$presets" } }'),
  });
  const data = { presets: ['a'], extends: 'b' };
  expect(presets({}, { presets: { key: '$presets' } })(data)()).toEqual(data);
});

test('a wrong option is said to be one of the function', () => {
  expect(failure(() => presets({}, { references: 1 })).summary).toBe(
    'The option "references" of presets() must be true or false, not 1',
  );
});
