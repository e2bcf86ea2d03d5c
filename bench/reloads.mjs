// How much the heap grows over 1,000 reloads of a TypeScript config that is edited before each.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createStore } from 'presetkit/live';

const [RELOADS, WARM_UP, TARGET_MB] = [1000, 1, 20];
const cwd = mkdtempSync(join(tmpdir(), 'presetkit-bench-'));
process.env.XDG_CACHE_HOME = join(cwd, 'cache');
writeFileSync(join(cwd, '.git'), '');
writeFileSync(join(cwd, 'helper.ts'), 'export const double = (n: number): number => n * 2;');
const store = createStore({ name: 'demo', cwd, user: false });

/** @param {number} n */
async function editAndReload(n) {
  const rules = Array.from({ length: 25 }, (_, index) => `rule${index}: ['error', { max: ${n} }]`);
  writeFileSync(
    join(cwd, 'demo.config.ts'),
    `import { double } from './helper';\nexport default { n: double(${n}), rules: { ${rules.join(', ')} } };`,
  );
  const { config } = await store.reload();
  if (config.n !== n * 2) throw new Error(`Reload ${n} gave a wrong answer`);
}

function heapMb() {
  if (!globalThis.gc) throw new Error('Run this with --expose-gc');
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

try {
  for (let n = 0; n < WARM_UP; n++) await editAndReload(n);
  const [before, start] = [heapMb(), performance.now()];
  for (let n = WARM_UP; n < WARM_UP + RELOADS; n++) await editAndReload(n);
  const [ms, growth] = [(performance.now() - start) / RELOADS, heapMb() - before];
  console.log(`${RELOADS} reloads of a TypeScript config: ${ms.toFixed(1)} ms each`);
  console.log(
    `heap growth: ${growth.toFixed(1)} MB (target: under ${TARGET_MB}, ${growth < TARGET_MB ? 'met' : 'MISSED'})`,
  );
} finally {
  await store.close();
  rmSync(cwd, { recursive: true });
}
