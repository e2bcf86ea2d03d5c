// What a release wrote or offered must work with every later build. test/released is never edited by hand.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, json } from './cli/support';
import { inNode, node, projectWithPresetkit } from './support/node';
import { link, project, repository, write } from './support/project';

const released = join(repository, 'test/released');
const read = (...path) => readFileSync(join(...path), 'utf8');

function lockedProject() {
  const cwd = project({ '.git': '' });
  cpSync(join(released, 'project'), cwd, { recursive: true });
  return cwd;
}

test("the release's lock file passes the check, with the functions of its TypeScript config", () => {
  const cwd = lockedProject();
  expect(cli(cwd, 'lock --check --name demo')).toMatchObject({ status: 0, stderr: '' });
  expect(cli(cwd, 'lock --name demo').stdout).toBe('demo.lock.json is up to date (8 keys)\n');
});

test('an edit of such a function still fails the check', () => {
  const cwd = lockedProject();
  write(cwd, { 'demo.config.ts': read(cwd, 'demo.config.ts').replace('* 100', '* 200') });
  const { error } = json(cwd, 'lock --check --name demo');
  expect([error.code, error.changes.map(({ path }) => path)]).toEqual(['LOCK_MISMATCH', ['retry']]);
});

test("the release's search index opens whole, and can be added to", () => {
  const cwd = projectWithPresetkit({ 'index.db': readFileSync(join(released, 'index.db')) });
  const [info, before, after] = inNode(
    cwd,
    `const index = (await require('presetkit/search').createIndex({ path: 'index.db' })).unwrap();
    const find = async (query) => (await index.search({ query })).unwrap().map(({ score, highlights, ...hit }) => hit);
    const answers = [(await index.info()).unwrap(), await find('page')];
    (await index.add({ id: 'new', content: 'naively' })).unwrap();
    return [...answers, (await find('naively')).map(({ id }) => id).sort()];`,
  );
  expect(info).toMatchObject({ tool: 'demo', tokenizer: 'porter', documents: 2, stamp: 'stamp 1' });
  expect(before).toEqual([
    { id: 'café', content: 'Caching pages, naïvely' },
    {
      id: 'web',
      title: 'Web preset',
      content: 'Serving pages over TLS',
      metadata: { version: '1.0.0', tags: ['http'] },
    },
  ]);
  expect(after).toEqual(['café', 'new']);
});

describe('the check of the API', () => {
  /** What it says if the release had been different from the real one in these ways. */
  function faultsIf(edits, commands = '') {
    const types = edits.reduce(
      (text, [pattern, replacement]) => {
        expect(text).toMatch(pattern);
        return text.replace(pattern, replacement);
      },
      read(released, 'api.d.ts'),
    );
    const folder = project({
      node_modules: link(join(repository, 'node_modules')),
      'api.d.ts': types,
      'commands.txt': read(released, 'commands.txt') + commands,
    });
    const { status, stderr } = node(['scripts/api-report.mjs', '--check', folder]);
    return {
      status,
      faults: stderr.replaceAll('Since the last release, ', '').split('\n').filter(Boolean),
    };
  }

  test('fails for what is gone or narrower', () => {
    const { status, faults } = faultsIf(
      [
        [/export \{ (opaque_\d+) as opaque \};/, '$& export { $1 as sealed };'],
        [/interface ResolveOptions_\d+ \{/, '$& root?: string;'],
        [/interface Step_\d+ \{/, '$& time: number;'],
        [/(interface Step_\d+ \{[^}]*line)\?/, '$1'],
        [/(type Tokenizer_\d+ =)/, "$1 'ascii' |"],
        [/(interface IndexOptions_\d+ \{\s*path)/, '$1?'],
        [/(function toolFolders_\d+\()name: string/, '$1name: string | URL'],
        [/(interface PresetTest_\d+<[^{]*\{)[^}]*options\?: object/, '$1 options?: unknown'],
      ],
      'presetkit print --color\npresetkit explain [options]\noperation print depth\n',
    );
    expect(status).toBe(1);
    expect(faults).toEqual(
      expect.arrayContaining([
        'presetkit: sealed is gone',
        'presetkit: ResolveOptions.root is gone',
        'presetkit: Step.time is gone',
        'presetkit: createEngine().resolveSync().explain().steps<0>.line may now be undefined',
        'presetkit/search: Tokenizer has lost "ascii"',
        'presetkit/search: createIndex(options).path is now required',
        'presetkit: toolFolders(name) has lost URL',
        'presetkit/testing: PresetTest.options is object | undefined, and was unknown',
        'presetkit print --color is gone',
        'presetkit explain [options] is gone',
        'operation print depth is gone',
      ]),
    );
  });

  test('lets options, fields, choices and statuses be added', () => {
    expect(
      faultsIf([
        [/(interface ResolveOptions_\d+ \{)\s*cwd\?: string;/, '$1'],
        [/(interface IndexInfo_\d+ \{)\s*formatVersion: number;/, '$1'],
        [/(type Tokenizer_\d+ =) 'unicode61' \|/, '$1'],
        [/(function toolFolders_\d+\(name: string), options\?: \w+/, '$1'],
        [/ \| 'repeated'/, ''],
      ]),
    ).toEqual({ status: 0, faults: [] });
  });
});
