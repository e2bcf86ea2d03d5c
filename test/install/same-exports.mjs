import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Each entry has exports, and `import` gives the very ones that `require` does. */
export async function checkExports(entries) {
  for (const entry of entries) {
    const [required, imported] = [require(entry), await import(entry)];
    const names = Object.keys(required);
    assert.notEqual(names.length, 0, entry);
    assert.deepEqual(
      names.filter((name) => imported[name] !== (name === 'default' ? required : required[name])),
      [],
      entry,
    );
  }
}
