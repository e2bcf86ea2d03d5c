import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { node } from './support/node';
import { repository } from './support/project';

const read = (...path) => readFileSync(join(repository, ...path), 'utf8');
const root = JSON.parse(read('package.json'));
const packages = readdirSync(join(repository, 'packages'));

/** The text of each file with this ending in a package's build. */
const built = (folder, ending) =>
  readdirSync(join(repository, folder, 'dist'), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => read(folder, 'dist', file));

test.each(packages)(
  '%s declares what its build requires, in the versions of the root package',
  (name) => {
    const { dependencies = {}, peerDependencies = {} } = JSON.parse(
      read('packages', name, 'package.json'),
    );
    const code = built(join('packages', name), '.js').join('');
    // An id with "#" is the package's own.
    const required = [
      ...code.matchAll(/\brequire\("(?!#|\.\/libraries\/)((?:@[^/"]+\/)?[^/"]+)/g),
    ].map(([, id]) => id);
    expect(
      [...new Set(required)].filter(
        (id) => !isBuiltin(id) && !(id in dependencies) && !(id in peerDependencies),
      ),
    ).toEqual([]);
    // What only a ready preset needs is an optional peer of the root.
    const mayBeOptional = (id) =>
      (name.startsWith('preset-') || id in peerDependencies) &&
      root.peerDependenciesMeta[id]?.optional;
    const unmet = Object.entries({ ...peerDependencies, ...dependencies }).filter(
      ([id, range]) =>
        !id.startsWith('@presetkit/') && root.dependencies[id] !== range && !mayBeOptional(id),
    );
    expect(unmet).toEqual([]);
  },
);

// pnpm and Yarn PnP let a package's declarations reach only what it declares.
test.each(['.', ...packages.map((name) => `packages/${name}`)])(
  'the types of %s import only its dependencies',
  (folder) => {
    const { dependencies, peerDependencies } = JSON.parse(read(folder, 'package.json'));
    const imported = built(folder, '.d.ts')
      .flatMap((text) => ts.preProcessFile(text).importedFiles)
      .flatMap(({ fileName }) => /^(?!\.|node:)(@[^/]+\/)?[^/]+/.exec(fileName)?.[0] ?? []);
    expect(imported.filter((id) => !(id in { ...dependencies, ...peerDependencies }))).toEqual([]);
  },
);

test('a library is bundled into the workspace that requires it, with every licence', () => {
  const held = packages.flatMap((name) =>
    built(join('packages', name), '.js').flatMap((code) =>
      [
        ...code.matchAll(
          /\/\*! This file holds (\S+) \d[^]*?(Permission|permission|Redistribution)/g,
        ),
      ].map(([, library]) => `${name}: ${library}`),
    ),
  );
  expect(held.sort()).toEqual([
    'dialects: balanced-match',
    'dialects: brace-expansion',
    'dialects: minimatch',
    'formats: json5',
    'formats: jsonc-parser',
    'formats: yaml',
    'live: jsonc-parser',
    'live: yaml',
    'loader: dotenv-expand',
    'modules: @babel/parser',
    'modules: es-module-lexer',
    'result: better-result',
    'trace: @babel/parser',
  ]);
});

/** The project's own rules that these lines would break in that file. */
function lint(file, ...lines) {
  const flags = ['--format', 'json', '--stdin', '--stdin-filename', `packages/${file}`];
  const { stdout } = node(['scripts/tool.mjs', 'eslint', ...flags], { input: lines.join('\n') });
  return JSON.parse(stdout)[0].messages;
}

test('the lint rule keeps imports to the tiers', () => {
  const messages = lint(
    'formats/src/x.ts',
    "export * from '@presetkit/errors';",
    "export * from '@presetkit/core';",
    "export * from '@presetkit/errors/src/codes';",
    "export * from '../../errors/src/codes';",
    "require('presetkit');",
  );
  expect(messages.map(({ ruleId, line }) => [ruleId, line])).toEqual(
    [2, 3, 4, 5].map((line) => ['presetkit/tiers', line]),
  );
});

test("the lint keeps core's folders in order, and away from the file system", () => {
  const messages = lint(
    'core/src/secrets/x.ts',
    "export * from '../model/layer';",
    "export type { Run } from '../engine/run';",
    "export * from 'node:fs';",
  );
  const lines = messages.flatMap(({ ruleId, line }) => (ruleId === 'presetkit/tiers' ? line : []));
  expect(lines).toEqual([2, 3]);
});

test('the lint refuses a circle of files or of folders, even one of types', () => {
  const messages = lint(
    'loader/src/search/places.ts',
    "export * from '../options/types';",
    "export type { Folders } from './folders';",
    "export type { Loading } from '../sources/dictionary';",
  );
  expect(messages.map(({ line, message }) => [line, message.split(': ')[1]])).toEqual([
    [2, 'src/search/places.ts → src/search/folders.ts → src/search/places.ts'],
    [3, 'src/search → src/sources → src/search'],
  ]);
});
