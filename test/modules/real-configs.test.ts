// Configs that import published libraries give what Node 24 gives, and share those libraries with the host.
import { join } from 'node:path';
import { inNode, node, NODE_24, projectWithPresetkit } from '../support/node';
import { link, repository } from '../support/project';

const CONFIGS = {
  zod: [
    `import * as z from 'zod';
    import { n } from './helper.EXT';
    export default { n, schema: z.object({ port: z.number().default(80) }) };`,
    "[config.n, config.schema.parse({}), config.schema instanceof (await import('zod')).ZodObject]",
  ],
  'typescript-eslint': [
    `import tseslint from 'typescript-eslint';
    import { n } from './helper.EXT';
    export default { n, all: tseslint.config(...tseslint.configs.strict).map(({ name, rules }) => ({ name, rules })), parse: tseslint.parser.parseForESLint };`,
    "[config.n, config.all, config.parse === (await import('typescript-eslint')).parser.parseForESLint]",
  ],
  vite: [
    `import { defineConfig, mergeConfig } from 'vite';
    import { n } from './helper.EXT';
    export default defineConfig(mergeConfig({ n, root: import.meta.dirname }, { define: { mergeConfig } }));`,
    "[config.n, config.root, config.define.mergeConfig === (await import('vite')).mergeConfig]",
  ],
};

describe.each(Object.entries(CONFIGS))('a config that imports %s', (name, [text, facts]) => {
  (NODE_24 ? test : test.skip).each(['mjs', 'ts'])(
    'as .%s, sync and async, before and after an edit',
    (extension) => {
      const cwd = projectWithPresetkit({
        [`node_modules/${name}`]: link(join(repository, 'test/node_modules', name)),
        'package.json': { type: 'module' },
        [`helper.${extension}`]: 'export const n = 1;',
        [`c.${extension}`]: text.replace('EXT', extension),
        'plain.mjs': `import config from './c.${extension}'; console.log(JSON.stringify(${facts}));`,
      });
      const [, ...rest] = JSON.parse(node(['plain.mjs'], { cwd, command: NODE_24 }).stdout);
      expect(rest.at(-1)).toBe(true);
      for (const methods of [
        ['resolve', 'resolveSync'],
        ['resolveSync', 'resolve'],
      ]) {
        const body = `const all = [];
        for (const [n, method] of ${JSON.stringify([...methods, ...methods])}.entries()) {
          fs.writeFileSync('helper.${extension}', 'export const n = ' + n);
          const { config } = await kit.createEngine()[method]('./c.${extension}');
          all.push(${facts});
        }
        return all;`;
        expect(inNode(cwd, body)).toEqual([0, 1, 2, 3].map((n) => [n, ...rest]));
      }
    },
  );
});
