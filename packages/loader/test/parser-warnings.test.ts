import { join } from 'node:path';
import { createLoader } from '@presetkit/loader';
import { failure } from '../../../test/support/project';
import { load, repo } from './support';

test("a parser's warning comes once with every load, and doesn't quote the value", () => {
  const cwd = repo({
    '.trc.json': { presets: ['./a.json', './b.ini'] },
    'a.json': { presets: ['./b.ini'] },
    'b.ini': '\npw = hunter#2',
  });
  const loader = createLoader({ name: 't', user: false, variables: false });
  for (const env of ['a', 'b', 'a']) {
    const { config, warnings } = loader.loadSync({ cwd, env });
    expect(config).toEqual({ pw: 'hunter#2' });
    expect(warnings).toMatchObject([
      { code: 'AMBIGUOUS_VALUE', file: join(cwd, 'b.ini'), line: 2 },
    ]);
    expect(warnings[0].message).not.toContain('hunter');
  }
});

describe('package.json', () => {
  const loadFrom = (text, options = {}) =>
    load({ cwd: repo({ 'package.json': text }), ...options });

  test("is checked only inside the tool's key", () => {
    const result = loadFrom(
      '{"dev": {"t": 1e999, "t": 2}, "dev": [{"t": {"a": 1, "a": 2}}],\n"t": {"a": 1e999}}',
    );
    expect(result.config).toEqual({ a: Infinity });
    expect(result.warnings).toMatchObject([{ code: 'INEXACT_NUMBER', line: 2 }]);
    expect(result.explain('a').steps).toMatchObject([{ line: 2 }]);
  });

  test.each([
    ['{"t": {"l": [{"a": 1, "a": 2}]}}', 't'],
    ['{"t": {}, "t": {}}', 't'],
    ['{"c": {"t": {}}, "c": {"t": {}}}', 'c.t'],
  ])('%s is refused', (text, packageKey) => {
    expect(failure(() => loadFrom(text, { packageKey })).summary).toMatch(/^Duplicate key/);
  });
});

test('where JSON is read as JSON5, so is a file without an extension, unless only YAML can read it', () => {
  const formats = { '.json': 'json5' };
  expect(
    ["{a: 'x\\ty'}", '{a: [x]}'].map(
      (text) => load({ cwd: repo({ '.trc': text }), formats }).config,
    ),
  ).toEqual([{ a: 'x\ty' }, { a: ['x'] }]);
});
