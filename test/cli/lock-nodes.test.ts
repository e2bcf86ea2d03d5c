import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, NODE_24 } from '../support/node';
import { project, repository } from '../support/project';

const { bin } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));

(NODE_24 ? test : test.skip).each([
  ['a tab in a type', 'cts', '(a: {\n\tb: 1 }) => a;'],
  ['letters outside ASCII in a type', 'cts', "(a: 'é日𝒳') => a;"],
  ['a comment before a !', 'cts', '(a: any) => a /* b */!.c;'],
  ['a cast at its end', 'mts', '(a: any) => a as string;'],
  ['a ! at its end', 'mts', '(a: any) => a.b!;'],
  ['a cast at its end and no semicolon', 'mts', '(a: any) => a as string\n(0);'],
])('a lock holds on every Node for a function with %s', (_, extension, text) => {
  const start = extension === 'cts' ? 'module.exports =' : 'export default';
  const cwd = project({
    '.git': '',
    [`t.config.${extension}`]: `const f = ${text}\n${start} { f };`,
  });
  const lock = [join(repository, bin.presetkit), 'lock', '--name', 't'];
  expect(node(lock, { cwd }).status).toBe(0);
  expect(node([...lock, '--check'], { cwd, command: NODE_24 }).status).toBe(0);
});
