import { join } from 'node:path';
import { toolFolders } from '@presetkit/disk';
import { project } from '../../../test/support/project';
import { codes, load, repo } from './support';

describe('user and system files', () => {
  const root = project({
    'home/.config/t/config.toml': 'l = ["home"]',
    'xdg/t/config.toml': 'l = ["toml"]',
    'xdg/t/config.json': { l: ['json'] },
    'first/t/config.yml': 'l: [first]',
    'second/t/config.json5': '{ l: ["second"] }',
  });
  const at = (path) => join(root, path);
  const processEnv = {
    HOME: at('home'),
    XDG_CONFIG_DIRS: `${at('first')}::relative:${at('second')}`,
  };
  const from = (variables, options) =>
    load({
      cwd: repo({ '.trc': 'l: [project]', 'relative/t/config.yml': 'l: [no]' }),
      user: true,
      processEnv: { ...processEnv, ...variables },
      ...options,
    });

  test.each([undefined, '', 'relative'])(
    'lie under the project, and XDG_CONFIG_HOME=%j is ignored',
    (XDG_CONFIG_HOME) => {
      expect(from({ XDG_CONFIG_HOME }).config.l).toEqual(['second', 'first', 'home', 'project']);
    },
  );

  test('config.toml comes first, and the other gets a warning', () => {
    const result = from({ XDG_CONFIG_HOME: at('xdg') });
    expect([result.config.l, codes(result)]).toEqual([
      ['second', 'first', 'toml', 'project'],
      ['MULTIPLE_CONFIGS'],
    ]);
  });

  test('are switched off by user: false, and replaced by searchPaths', () => {
    expect(from({}, { user: false }).config.l).toEqual(['project']);
    const searchPaths = ['~/.config/t', at('xdg/t/config.json'), 'nowhere'];
    expect(from({}, { searchPaths }).config.l).toEqual(['json', 'home', 'project']);
  });

  test("are not the result's file", () => {
    expect(from({}, { cwd: repo() })).toMatchObject({ file: null, files: { length: 3 } });
  });
});

test.each([
  [
    'linux',
    { HOME: '/h', XDG_DATA_HOME: 'relative', XDG_CACHE_HOME: '' },
    [
      '/h/.config/t',
      ['/etc/xdg/t'],
      '/h/.local/share/t',
      '/h/.cache/t',
      '/h/.local/state/t',
      '/h/.local/state/t/run',
    ],
  ],
  [
    'darwin',
    {
      XDG_CONFIG_HOME: '/c',
      XDG_CONFIG_DIRS: '/a:/b',
      XDG_DATA_HOME: '/d',
      XDG_CACHE_HOME: '/k',
      XDG_STATE_HOME: '/s',
      XDG_RUNTIME_DIR: '/r',
    },
    ['/c/t', ['/a/t', '/b/t'], '/d/t', '/k/t', '/s/t', '/r/t'],
  ],
  [
    'darwin',
    { HOME: '/h' },
    [
      '/h/Library/Application Support/t',
      ['/Library/Application Support/t'],
      '/h/Library/Application Support/t',
      '/h/Library/Caches/t',
      '/h/Library/Application Support/t',
      '/h/Library/Application Support/t/run',
    ],
  ],
  [
    'win32',
    { USERPROFILE: 'C:/U', APPDATA: 'D:/R', ProgramData: 'E:/P' },
    [
      'D:/R/t',
      ['E:/P/t'],
      ...['Data', 'Cache', 'State', 'State/run'].map((name) => `C:/U/AppData/Local/t/${name}`),
    ],
  ],
])(
  'the folders of a tool on %s with %j',
  (platform, processEnv, [config, systemConfig, data, cache, state, runtime]) => {
    const expected = JSON.stringify({ config, systemConfig, data, cache, state, runtime });
    expect(toolFolders('t', { platform, processEnv })).toEqual(
      JSON.parse(platform === 'win32' ? expected.replaceAll('/', '\\\\') : expected),
    );
  },
);
