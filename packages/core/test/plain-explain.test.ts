import { createEngine } from '@presetkit/core';
import { project } from '../../../test/support/project';

test('in plain data, a key that is named like a directive has its line, as have those beside it', () => {
  const cwd = project({ 'a.yaml': 'x:\n  $replace:\n    b: 1\n  b: 2\ny:\n  $append:\n    - 3' });
  const engine = createEngine({ plain: true, merger: (_, next) => next });
  const { explain } = engine.resolveSync('./a.yaml', { cwd });
  const lines = ['x.$replace.b', 'x.b', 'y.$append.0'].map((path) => explain(path).steps[0].line);
  expect(lines).toEqual([3, 4, 7]);
});
