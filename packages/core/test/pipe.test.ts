import { presets } from '@presetkit/core';
import { deepMerge } from '@presetkit/merge-deep';
import { functionalMerge } from '@presetkit/merge-functional';
import { failure, installed, project } from '../../../test/support/project';

const FILES = {
  ...installed('preset-team', { presets: ['@presetkit/echo'], plugins: ['data'] }),
  ...installed('@presetkit/preset-echo', 'module.exports = (options) => ({ options });'),
};

test('presets, inline functions and the initial value fold in order, with plugins as data', () => {
  const pipe = presets({ mode: 'production' }, { cwd: project(FILES) });
  const run = pipe('team', (props) => ({ plugins: [props.mode] }));
  const initial = { plugins: ['initial'] };
  expect(run(deepMerge, initial)).toEqual({
    plugins: ['initial', 'data', 'production'],
    options: { mode: 'production' },
  });
  expect(
    run
      .result(deepMerge, initial)
      .explain('plugins')
      .steps.map(({ source }) => source),
  ).toEqual(['initial value', 'preset-team', 'inline preset #2']);
});

test('the configuration hook wins over .presetsrc, and both reach a nested preset', () => {
  const pipe = presets(
    { mode: 'm' },
    { cwd: project({ ...FILES, '.presetsrc': { '@presetkit/echo': { a: 'rc', b: 'rc' } } }) },
  );
  pipe.hooks.configuration('@presetkit/preset-echo', ({ mode }) => ({ b: mode, c: 1 }));
  pipe.hooks.configuration('@presetkit/echo', () => ({ c: 2 }));
  expect(pipe('team')(deepMerge).options).toEqual({ mode: 'm', a: 'rc', b: 'm', c: 2 });
});

test('a mistake in .presetsrc is reported at its line', () => {
  const run = (rc) => presets({}, { cwd: project({ ...FILES, '.presetsrc': rc }) })('team');
  expect(failure(() => run('\nteam:\n  a: 1\n')()).message).toContain(
    'takes no options, because it is not a function\n  in   .presetsrc:2:1',
  );
  expect(failure(() => run('{\n"team": }')())).toMatchObject({ code: 'PARSE_FAILED', line: 2 });
  expect(run('taem: {}').result().warnings[0].message).toContain('Did you mean "team"?');
});

test('[id, false] switches off a nested preset', () => {
  expect(presets({}, { cwd: project(FILES) })('team', ['@presetkit/echo', false])()).toEqual({
    plugins: ['data'],
  });
});

test('.async waits, and the plain call does not', async () => {
  const run = presets()(async () => ({ a: 1 }));
  expect(await run.async(Object.assign)).toEqual({ a: 1 });
  expect(failure(() => run(Object.assign)).code).toBe('ASYNC_IN_SYNC');
});

test('an initial function is the base for functionalMerge, and is not called as a preset', () => {
  expect(
    presets({ n: 10 })(
      ({ n }) =>
        (inner) =>
        (x) =>
          inner(x) * n,
    )(
      functionalMerge,
      (x) => x + 1,
    )(1),
  ).toBe(20);
});

test('wrong calls are explained', () => {
  expect(() => presets('team')).toThrow('List the presets in the next call');
  expect(() => presets()('team')({})).toThrow('"merger" of a pipe must be a function');
  expect(() => presets().hooks.configuration('team')).toThrow('takes a preset id');
});
