// Follows each page as a reader would. CONTRIBUTING.md says how a page marks its samples.
import { delimiter, dirname, join } from 'node:path';
import { node, projectWithPresetkit } from '../support/node';
import { link, repository, write } from '../support/project';
import { PAGES, read } from './pages';

const MARKED =
  /^<!-- (file|example|run|empty folder)(?:: (.*))? -->$(?:\s*^(`{3,})\w+\n([^]*?)^\3$)?/gm;

/** The page's samples, in one list for each folder that it starts. */
function foldersOf(page) {
  const text = read(page);
  const folders = [[]];
  for (const { 1: kind, 2: name, 4: code, index } of text.matchAll(MARKED)) {
    if (kind === 'empty folder') folders.push([]);
    else folders.at(-1).push({ kind, name, code, line: text.slice(0, index).split('\n').length });
  }
  return folders.filter((samples) => samples.some(({ kind }) => kind !== 'file'));
}

const from = (folder) => (name) => [
  `node_modules/${name}`,
  link(join(repository, folder, 'node_modules', name)),
];

/** What the pages on webpack and Karma have their readers install: the example app's packages, and a team's preset. */
function webpackPackages() {
  const { dependencies, devDependencies } = JSON.parse(read('examples/shop-app/package.json'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return {
    ...Object.fromEntries(names.map(from('examples/shop-app'))),
    'node_modules/.bin/webpack': link('node_modules/webpack/bin/webpack.js'),
    'node_modules/preset-acme': link('preset-acme'),
  };
}

function emptyFolder(page) {
  return projectWithPresetkit({
    ...(/webpack|karma|ready-presets/.test(page) && webpackPackages()),
    '.git': '',
    'node_modules/.bin/presetkit': link(join(repository, 'dist/cli.js')),
    'node_modules/.bin/tsc': link('node_modules/typescript/bin/tsc'),
    ...Object.fromEntries(['zod', 'valibot', 'typescript', 'libsql'].map(from('test'))),
  });
}

/** What a line of the shell prints, with the folder called /project. Its home folder is /project/home. */
function printed(command, cwd) {
  const env = {
    PATH: [join(cwd, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(
      delimiter,
    ),
    HOME: join(cwd, 'home'),
    XDG_CONFIG_HOME: undefined,
    NODE_ENV: undefined,
    NO_COLOR: '1',
    npm_config_update_notifier: 'false',
  };
  // The real npx would ask the registry for a command that is missing.
  const script = `npx() { "$@"; }\nexec 2>&1\n${command}`;
  return node(['-c', script], { command: 'sh', cwd, env })
    .stdout.replaceAll(cwd, '/project')
    .trim();
}

/** `actual`, or `expected` if they agree. There, a `…` stands for any text. */
function withGaps(actual, expected) {
  const pieces = expected.split('…').map((piece) => piece.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`^${pieces.join('[^]*')}$`).test(actual) ? expected : actual;
}

/** Each command of a sample, with what the page says that it prints. */
function commandsOf({ kind, name = 'example.mjs', code }) {
  if (kind === 'example') {
    const lines = [...code.matchAll(/\/\/ →(?: (.*))?$/gm)].map(([, line = '']) => line);
    return [[`node ${name}`, lines.join('\n')]];
  }
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => /(.*)\n([^]*)/.exec(part).slice(1));
}

test.each(
  PAGES.flatMap((page) => foldersOf(page).map((samples) => [page, samples[0].line, samples])),
)('%s: the samples from line %i print what the page says', (page, _, samples) => {
  const cwd = emptyFolder(page);
  for (const sample of samples) {
    const { kind, name = 'example.mjs', code, line } = sample;
    if (kind !== 'run') write(cwd, { [name]: code });
    if (kind === 'file') continue;
    const commands = commandsOf(sample);
    expect(commands).not.toEqual([]);
    for (const [command, says] of commands) {
      const where = `${page}:${line} $ ${command}\n`;
      expect(where + withGaps(printed(command, cwd), says.trim())).toBe(where + says.trim());
    }
  }
});

test.each(PAGES)('every comment in %s marks a sample', (page) => {
  const known = [...read(page).matchAll(MARKED)].filter(
    ([, kind, , , code]) => (kind === 'empty folder') === (code === undefined),
  );
  const comments = read(page).match(/^ *<!-- (?!prettier-ignore).*/gm) ?? [];
  expect(comments).toEqual(known.map(([text]) => text.split('\n')[0]));
});
