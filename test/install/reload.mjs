// Edits the helpers of an ES module and of TypeScript, and loads them after each edit.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine } from 'presetkit';

const cwd = mkdtempSync('reload-');
const write = (name, text) => writeFileSync(join(cwd, name), text);
write('c.mjs', 'import a from "./a.mjs"; import b from "./b.cjs"; export default { a, b };');
write('t.ts', 'import a from "./a.mjs"; export default { t: a as number };');
write('b.cjs', 'module.exports = require("./inner.cjs");');
const answers = [];
for (const n of [1, 2, 3]) {
  write('a.mjs', `export default ${n};`);
  write('inner.cjs', `module.exports = ${n};`);
  const { config } = await createEngine().resolve({ presets: ['./c.mjs', './t.ts'] }, { cwd });
  answers.push(`${config.a} ${config.b} ${config.t}`);
}
console.log(answers.join(', '));
