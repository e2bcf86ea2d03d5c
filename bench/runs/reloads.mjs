// How much the heap grows over 1,000 reloads of a TypeScript config that is edited before each.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createStore } from 'presetkit/live';
import { heapMb } from './heap.js';

const RELOADS = 1000;
const cwd = resolve(mkdtempSync('reloads-'));
writeFileSync(join(cwd, '.git'), '');
writeFileSync(join(cwd, 'helper.ts'), 'export const double = (n: number): number => n * 2;');
const store = createStore({ name: 'demo', cwd });
let wrong = 0;

/** @param {number} n */
async function editAndReload(n) {
  const rules = Array.from({ length: 25 }, (_, index) => `rule${index}: ['error', { max: ${n} }]`);
  writeFileSync(
    join(cwd, 'demo.config.ts'),
    `import { double } from './helper';\nexport default { n: double(${n}), rules: { ${rules.join(', ')} } };`,
  );
  if ((await store.reload()).config.n !== n * 2) wrong++;
}

await editAndReload(0);
const [before, start] = [heapMb(), performance.now()];
for (let n = 1; n <= RELOADS; n++) await editAndReload(n);
console.log(
  JSON.stringify({
    'ms each': (performance.now() - start) / RELOADS,
    'MB growth': heapMb() - before,
    wrong,
  }),
);
await store.close();
