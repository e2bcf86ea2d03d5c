import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../../../test/support/project';

test('the dialects import nothing that a user of presetkit could not', () => {
  const folder = join(__dirname, '../src');
  const texts = readdirSync(folder, { recursive: true }).flatMap((name) =>
    name.endsWith('.ts') ? readFileSync(join(folder, name), 'utf8') : [],
  );
  const names = [...texts.join().matchAll(/\{([^{}]*)\} from '@presetkit\//g)].flatMap(([, list]) =>
    list.match(/\w+/g),
  );
  const offered = readFileSync(join(repository, 'src/index.ts'), 'utf8').match(/\w+/g);
  expect([names.includes('defineTool'), names.filter((name) => !offered.includes(name))]).toEqual([
    true,
    [],
  ]);
});
