// Each stage on its own, with no engine around it.
import { deepMerge } from '@presetkit/merge-deep';
import { PresetkitError } from '@presetkit/errors';
import { SchemaShape } from '@presetkit/schema';
import { runSync } from '@presetkit/task';
import { failure } from '../../../test/support/project';
import { History } from '../src/explain/history';
import { Fold } from '../src/fold/fold';
import { Journal } from '../src/fold/journal';
import { Layer } from '../src/model/layer';
import { DEFAULT_LIMITS } from '../src/model/limits';
import { originUnder, topOrigin } from '../src/model/origin';
import { Values } from '../src/model/values';
import { namingOf } from '../src/options/naming';
import { packageNames, shortId } from '../src/resolve/names';
import { RunRedactor } from '../src/secrets/run-redactor';

const values = new Values(DEFAULT_LIMITS);

/** A layer in which each key path is on the line that its length gives. */
function layer(source, value, more = {}) {
  const locate = (path) => ({ line: path.length, column: 1 });
  const origin = { ...originUnder(topOrigin('/'), source, `/${source}.json`), locate, ...more };
  return new Layer(origin, values.copyAndCheck(value), values);
}

function folded(layers, merger = deepMerge) {
  const journal = new Journal(values);
  const fold = new Fold(merger, values, journal, true);
  for (const one of layers) runSync(fold.add(one));
  return { fold, journal };
}

describe('the fold', () => {
  const layers = [
    layer('a', { list: [1], db: { port: 1 } }),
    layer('b', { list: [2], db: { user: 'u' } }),
  ];

  test('merges in order, and the journal can give each earlier state', () => {
    const { fold, journal } = folded(layers);
    expect(fold.draft).toEqual({ list: [1, 2], db: { port: 1, user: 'u' } });
    expect(journal.stateAt(1)).toEqual({ list: [1], db: { port: 1 } });
    expect(journal.stateAt()).toEqual(fold.draft);
  });

  test('runs a foreign merger once for each layer, on copies', () => {
    const merger = jest.fn((current, next) => Object.assign(current, next));
    const { fold, journal } = folded(layers, merger);
    expect([fold.draft, journal.stateAt()]).toEqual(
      Array(2).fill({ list: [2], db: { user: 'u' } }),
    );
    expect(merger).toHaveBeenCalledTimes(2);
  });

  test('lets a layer that skips the merger replace a list', () => {
    const { fold } = folded([...layers, layer('flag', { list: [3] }, { skipsMerger: true })]);
    expect(fold.draft.list).toEqual([3]);
  });

  test('keeps a snapshot as it was', () => {
    const { fold, journal } = folded(layers.slice(0, 1));
    const snapshot = journal.snapshot();
    runSync(fold.add(layers[1]));
    expect([snapshot.frozen(), snapshot.copy('list')]).toEqual([
      { list: [1], db: { port: 1 } },
      [1],
    ]);
  });

  test('points at a directive that the merger would not apply', () => {
    const error = failure(() => folded([layer('a', { list: { $append: [1] } })], Object.assign));
    expect(error).toMatchObject({ code: 'INVALID_CONFIG', file: '/a.json', line: 2 });
  });
});

describe('explain', () => {
  const { fold, journal } = folded([
    layer('a', { list: ['x'], port: 1 }),
    layer('b', { list: { $prepend: ['y'] }, port: 2 }),
    layer('c', { other: true }),
  ]);
  fold.replace({ source: 'schema', kind: 'engine' }, { ...values.copy(fold.draft), port: 3 });
  const history = new History(journal, values);
  const brief = (...path) =>
    history.of(path).writes.map(({ step }) => [step.source, step.line, step.value]);

  test('gives the writes of one path, oldest first', () => {
    expect(brief('port')).toEqual([
      ['a', 1, 1],
      ['b', 1, 2],
      ['schema', undefined, 3],
    ]);
  });

  test('follows an item whose index has changed', () => {
    expect([brief('list', 0), brief('list', 1)]).toEqual([[['b', 3, 'y']], [['a', 2, 'x']]]);
  });

  test('blames a layer, and not the engine that passed its value on', () => {
    expect(history.blame(['port'])).toMatchObject({ source: 'b', file: '/b.json' });
  });
});

describe('secrets', () => {
  const settings = {
    secrets: [['db', 'password']],
    shape: new SchemaShape({ properties: { token: { writeOnly: true } } }),
    layerShape: new SchemaShape(undefined),
    engineKeys: new Set(['$env']),
    naming: { plugin: { keys: [] } },
  };
  const config = {
    db: { password: 'p@ss word' },
    token: 'tok',
    url: 'x://p%40ss%20word',
    copy: 'tok',
  };
  const earlier = layer('a', { token: 'overwritten', $env: { test: { token: 'unapplied' } } });
  const redactor = new RunRedactor(settings, values).addConfig(config, [earlier]);

  test('are masked at their paths, and where a value quotes them', () => {
    const masked = { db: { password: '[secret]' }, token: '[secret]', url: 'x://[secret]' };
    expect(redactor.maskValue(config, [])).toEqual({ ...masked, copy: 'tok' });
    expect(redactor.maskValue(config, [], true)).toEqual({ ...masked, copy: '[secret]' });
  });

  test('are masked in a text, also those that lost or never applied', () => {
    expect(redactor.maskText('overwritten unapplied tok token')).toBe(
      '[secret] [secret] [secret] token',
    );
  });

  test('are masked whole where one starts with another', () => {
    const own = new RunRedactor(settings, values).addConfig(
      { token: 'admin', db: { password: 'admin-key\nsecond' } },
      [],
    );
    expect(own.maskText('It was admin-key')).toBe('It was [secret]');
  });

  test("are masked in a file's line, however they are spelt", () => {
    expect(redactor.maskLine('  "password": "p\\u0040ss word"')).toBe('  "password": [secret]');
    expect(redactor.maskLine('port: 80', 'values')).toBe('port: [secret]');
  });

  test('are masked in an error and its cause', () => {
    const error = new PresetkitError('HOOK_FAILED', 'Bad tok', { cause: new Error('p@ss word') });
    const { message, cause } = redactor.maskError(error);
    expect([message, cause.message]).toEqual(['Bad [secret]', '[secret]']);
  });

  test("are learnt from a preset's options", () => {
    const own = new RunRedactor({ ...settings, secrets: [], shape: settings.layerShape }, values);
    expect(own.hasSecrets).toBe(false);
    own.addOptions({ token: 'given' }, settings.shape);
    expect(own.maskText('It was given')).toBe('It was [secret]');
  });
});

describe('the name rules', () => {
  const naming = namingOf('preset', 'demo');

  test.each([
    ['web', 'demo-preset-web'],
    ['@acme', '@acme/demo-preset'],
    ['@acme/web', '@acme/demo-preset-web'],
    ['@demo/web', '@demo/preset-web'],
  ])('%s is short for %s', (id, name) => {
    expect([packageNames(id, naming), shortId(name, naming)]).toEqual([[name], id]);
  });

  test('try the name as written only if told to', () => {
    expect(packageNames('module:web', naming)).toEqual(['web']);
    expect(packageNames('web', namingOf('preset', 'demo', { strict: false }))).toEqual([
      'demo-preset-web',
      'web',
    ]);
    expect(shortId('lodash', naming)).toBeUndefined();
  });
});
