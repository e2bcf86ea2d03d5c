import { join } from 'node:path';
import { inNode, projectWithPresetkit } from '../support/node';
import { link, repository } from '../support/project';
import { programsOf } from './generate';

// For a longer hunt: SEEDS=1000-5000.
const [FIRST, LAST] = (process.env.SEEDS ?? '0-400').split('-').map(Number);

test('in generated modules, each line that is given is the one that wrote the value', () => {
  const { entries, files } = programsOf(Array.from({ length: LAST - FIRST }, (_, n) => FIRST + n));
  const cwd = projectWithPresetkit({
    ...files,
    'node_modules/webpack-merge': link(join(repository, 'bench/node_modules/webpack-merge')),
  });
  const { wrong, written, found } = inNode(
    cwd,
    `const tally = { wrong: [], written: 0, found: 0 };
    for (const [seed, entry] of ${JSON.stringify(entries)}) {
      const hasRun = new Set();
      globalThis.ran = (place) => (hasRun.add(place), place);
      const load = (folder) => kit.createEngine().resolve('./' + folder + '/' + entry);
      const [{ explain }, { config }] = [await load(seed), await load(seed + '-twin')];
      for (const path of ['a', 'b', 'n.a', 'n.b']) {
        const truth = path.split('.').reduce((holder, key) => holder?.[key], config);
        if (!truth) continue;
        const { file, line } = explain(path).steps.at(-1);
        const place = line && require('path').basename(file) + ':' + line;
        tally.written += truth !== 'nowhere';
        tally.found += place === truth;
        // Data that sets a key again, to the very value that a line has just given it, leaves no trace.
        if (place && place !== truth && !(truth === 'nowhere' && hasRun.has(place)))
          tally.wrong.push([seed, path, place, truth].join(' '));
      }
    }
    return tally;`,
  );
  if (process.env.SEEDS) console.log({ cwd, written, found });
  expect(wrong).toEqual([]);
  expect(found / written).toBeGreaterThan(0.4);
});
