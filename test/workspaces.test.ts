import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { node } from './support/node';
import { repository } from './support/project';

const read = (...path) => readFileSync(join(repository, ...path), 'utf8');
const root = JSON.parse(read('package.json'));

test.each(readdirSync(join(repository, 'packages')))(
  '%s declares what its build requires, in the versions of the root package',
  (name) => {
    const { dependencies = {}, peerDependencies = {} } = JSON.parse(
      read('packages', name, 'package.json'),
    );
    const code = readdirSync(join(repository, 'packages', name, 'dist'))
      .filter((file) => file.endsWith('.js'))
      .map((file) => read('packages', name, 'dist', file))
      .join('');
    const required = [...code.matchAll(/\brequire\("((?:@[^/"]+\/)?[^/"]+)/g)].map(([, id]) => id);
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

test('the lint rule keeps imports to the tiers', () => {
  const input = [
    "export * from '@presetkit/errors';",
    "export * from '@presetkit/core';",
    "export * from '@presetkit/errors/src/codes';",
    "export * from '../../errors/src/codes';",
    "require('presetkit');",
  ].join('\n');
  const { stdout } = node(
    [
      'scripts/tool.mjs',
      'eslint',
      '--format',
      'json',
      '--stdin',
      '--stdin-filename',
      'packages/formats/src/x.ts',
    ],
    { input },
  );
  expect(JSON.parse(stdout)[0].messages.map(({ ruleId, line }) => [ruleId, line])).toEqual(
    [2, 3, 4, 5].map((line) => ['presetkit/tiers', line]),
  );
});
