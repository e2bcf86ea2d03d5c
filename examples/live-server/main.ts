import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serve } from './server';

const cwd = mkdtempSync(join(tmpdir(), 'greeter-'));
const file = join(cwd, 'greeter.config.yaml');
writeFileSync(file, 'greeting: Hello\n');
const { url, store, stop } = await serve(cwd);

async function visit(): Promise<void> {
  const response = await fetch(url);
  console.log(`GET / ${response.status} ${await response.text()}`);
}

await visit();

writeFileSync(file, 'greeting: 42\n');
await new Promise((done) =>
  store.once('invalid', ({ issues }) => done(console.log(`refused line ${issues?.[0]?.line}`))),
);
await visit();

writeFileSync(file, 'greeting: Welcome # for the launch\n');
await new Promise((done) => store.once('change', done));
await visit();

await store.set('maintenance', true);
await visit();
await stop();
console.log(readFileSync(file, 'utf8').trim());
rmSync(cwd, { recursive: true });
