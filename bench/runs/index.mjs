// Indexes documents of 100 words in a file, and then replaces each with another.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { createIndex } from 'presetkit/search';

const count = Number(process.argv[2]);
const index = (await createIndex({ path: join(mkdtempSync('index-'), 'index.db') })).unwrap();

/** @param {string} mark */
async function timeAdding(mark) {
  const documents = Array.from({ length: count }, (_, n) => ({
    // In another order the second time.
    id: `d${mark === 'old' ? n : (n * 7919) % count}`,
    content: `${mark} ${Array.from({ length: 100 }, (_, word) => `w${(n * 31 + word * word) % 5003}`).join(' ')}`,
  }));
  const start = performance.now();
  (await index.addMany(documents)).unwrap();
  return performance.now() - start;
}

const figures = { 'ms adding': await timeAdding('old'), 'ms replacing': await timeAdding('new') };
const found = async (/** @type {string} */ query) =>
  (await index.search({ query, limit: count + 1 })).unwrap().length;
console.log(
  JSON.stringify({
    ...figures,
    wrong: (await found('old')) + Math.abs(count - (await found('new'))),
  }),
);
await index.close();
