// Edits the helpers of an ES module, and loads it after each edit.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine } from 'presetkit';

const cwd = mkdtempSync('reload-');
const write = (name, text) => writeFileSync(join(cwd, name), text);
write('c.mjs', 'import a from "./a.mjs"; import b from "./b.cjs"; export default { a, b };');
write('b.cjs', 'module.exports = require("./inner.cjs");');
const answers = [];
for (const n of [1, 2, 3]) {
  write('a.mjs', `export default ${n};`);
  write('inner.cjs', `module.exports = ${n};`);
  const { config } = await createEngine().resolve('./c.mjs', { cwd });
  answers.push(`${config.a} ${config.b}`);
}
console.log(answers.join(', '));
