import { join } from 'node:path';
import { inNode } from '../support/node';
import { installed, project, repository, link } from '../support/project';

test.each(['mjs', 'ts', 'cjs'])(
  'the graph of a .%s file leads through libraries, and has the exports of each module',
  (extension) => {
    const cwd = project({
      'node_modules/presetkit': link(repository),
      ...installed('old', 'module.exports = require("./rules.json");'),
      'node_modules/old/rules.json': { semi: 2 },
      'node_modules/new/package.json': { type: 'module', exports: './index.js' },
      'node_modules/new/index.js': 'export { rules } from "./rules.js";',
      'node_modules/new/rules.js':
        'globalThis.runs = (globalThis.runs ?? 0) + 1; export const rules = { quotes: 2 };',
      [`c.${extension}`]:
        extension === 'cjs'
          ? 'module.exports = [require("old"), require("new").rules];'
          : 'import old from "old"; import { rules } from "new"; export default [old, rules];',
    });
    const built = (name) => JSON.stringify(join(repository, 'dist/packages', name));
    const body = `const { FileFinder, ModuleLoader } = require(${built('modules')});
    const loader = new ModuleLoader(new FileFinder(new (require(${built('disk')}).Disk)(), ['.js']), { maxBytes: 1e6 });
    const inside = (name) => require('path').resolve(name), short = (file) => file.slice(process.cwd().length + 1);
    const { value } = await require(${built('task')}).runAsync(loader.load(inside('c.${extension}'), '.${extension}', false, '.'));
    const graph = loader.sourcesOf(inside('c.${extension}')).graph();
    const exportsOf = (name) => graph.get(inside('node_modules/' + name)).exports();
    return [
      Object.fromEntries([...graph].map(([file, { imports }]) => [short(file), imports.map(short)])),
      [exportsOf('old/rules.json') === value[0], exportsOf('new/rules.js').rules === value[1], globalThis.runs],
    ];`;
    expect(inNode(cwd, body)).toEqual([
      {
        [`c.${extension}`]: ['node_modules/old/index.js', 'node_modules/new/index.js'],
        'node_modules/old/index.js': ['node_modules/old/rules.json'],
        'node_modules/old/rules.json': [],
        'node_modules/new/index.js': ['node_modules/new/rules.js'],
        'node_modules/new/rules.js': [],
      },
      [true, true, 1],
    ]);
  },
);
