import { cpSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { inNode, node } from '../support/node';
import { link, project, repository, write } from '../support/project';
import { expressionsOf } from './uses';

const COMPILERS = {
  '5.9': 'test/node_modules/typescript-5',
  '6.0': 'test/node_modules/typescript',
  '7.1': 'test/real-tools/newest/node_modules/typescript-7',
};
const { exports: targets } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
const ENTRIES = Object.keys(targets).filter((path) => targets[path].types);
const MODULES = [
  ['node16', 'use.mts'],
  ['node16', 'use.cts'],
  ['preserve', 'use.ts'],
];
const specifierOf = (path) => path.replace('.', 'presetkit');

/** Calls whose type depends on the overload, or on the type of the tool's config. */
const WRITTEN = `import { createEngine, createLoader, defineConfig, definePreset, defineTool, loadConfigSync, presets } from 'presetkit';
export interface Config { port: number; db: { hosts: string[] } }
export default definePreset(() => ({}));
export const a = definePreset(({ on }: { on?: boolean }) => ({ on }));
export const b = definePreset({ port: 1 });
export const c = definePreset<Config>([{ port: 1 }]);
export const d = definePreset<{ on: boolean }, Config>(async () => ({ port: 1 }));
export const e = defineConfig({ port: 1 });
export const f = defineConfig<Config>({ port: 1 });
export const g = defineConfig<Config>(() => ({ port: 1 }));
export const h = defineConfig([{ port: 1 }]);
export const i = defineTool<Config>({ name: 't' });
export const j = createLoader(i);
export const k = loadConfigSync(i);
export const l = createEngine<Config>().resolve({});
export const m = presets({ on: true })('a');
export const n = { ...f, port: 2 };
export const o = { ...i, name: 'u' };
export const p = <T,>() => definePreset<T>(null as never);`;
const LIVE = `import { createStore } from 'presetkit/live';
export const store = createStore<{ db: { hosts: string[] } }>({ name: 't' });
export const db = store.get('db');
export const { get } = store;`;
const OWN = `import type { StandardSchema } from 'presetkit';
import { defineOperation } from 'presetkit/operations';
declare const input: StandardSchema<{ count: number; code: string }>;
export const a = defineOperation({ name: 'a', description: 'a', input, run: ({ count }) => count });
export const b = defineOperation({ name: 'b', description: 'b', run: (_, context) => context.selection });`;
const CONTEXT = `import { defineOperation } from 'presetkit/operations';
export const a = defineOperation({ name: 'a', description: 'a', run: (_, context) => context.loadConfig() });`;

let cwd;
let expressions;
const projects = [];

beforeAll(() => {
  // Through a link, TypeScript can name any file of the package by a relative path.
  cwd = project({
    'node_modules/@types/node': link(realpathSync(join(repository, 'node_modules/@types/node'))),
  });
  const installed = join(cwd, 'node_modules/presetkit');
  for (const name of ['package.json', 'dist'])
    cpSync(join(repository, name), join(installed, name), { recursive: true });
  cpSync(
    realpathSync(join(repository, 'node_modules/better-result')),
    join(cwd, 'node_modules/better-result'),
    { recursive: true },
  );
  const fileOf = (path) => join(installed, targets[path].types);
  const byFile = expressionsOf(ENTRIES.map(fileOf));
  expressions = Object.fromEntries(
    ENTRIES.map((path) => [specifierOf(path), byFile.get(fileOf(path))]),
  );

  const texts = Object.entries(expressions).map(([entry, all]) =>
    [
      `import ${entry.includes('/presets/') ? '' : '* as '}entry from '${entry}';`,
      'declare const given: never;',
      ...all.map((text, index) => `export const use${index} = async () => ${text};`),
    ].join('\n'),
  );
  // A project for each, since one import may give a name to what another returns.
  for (const [index, text] of [...texts, WRITTEN, LIVE, OWN, CONTEXT].entries())
    for (const [module, file] of index < texts.length ? MODULES.slice(0, 1) : MODULES) {
      const folder = `${index}-${file}`;
      const compilerOptions = {
        ...{ strict: true, declaration: true, emitDeclarationOnly: true, skipLibCheck: true },
        ...{ module, target: 'es2023', lib: ['es2023'], types: ['node'], outDir: 'out' },
      };
      write(cwd, {
        [`${folder}/${file}`]: text,
        [`${folder}/tsconfig.json`]: { compilerOptions, files: [file] },
      });
      projects.push(folder);
    }
}, 120_000);

test('every function that an entry has at run time is among those that are called', () => {
  const functions = inNode(
    project({ 'node_modules/presetkit': link(repository) }),
    `return ${JSON.stringify(Object.keys(expressions))}.flatMap((entry) =>
      Object.entries(require(entry)).filter(([, value]) => typeof value === 'function').map(([name]) => [entry, name]));`,
  );
  const isCalled = ([entry, name]) =>
    expressions[entry].some((text) => text.includes(`entry.${name}(`));
  expect(functions).toContainEqual(['presetkit', 'definePreset']);
  expect(functions.filter((one) => !isCalled(one))).toEqual([]);
});

test.each(Object.entries(COMPILERS))(
  'TypeScript %s can declare the result of every function of the installed package',
  (version, folder) => {
    const tsc = (...args) => node([join(repository, folder, 'bin/tsc'), ...args], { cwd });
    expect(tsc('--version').stdout).toContain(`Version ${version}.`);
    const { status, stdout } = tsc('--build', '--force', ...projects);
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  },
  300_000,
);
