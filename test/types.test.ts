import { join } from 'node:path';
import { node } from './support/node';
import { link, project, repository } from './support/project';

test("the built package's types accept what is right and refuse what is wrong", () => {
  const { status, stdout } = node(['node_modules/typescript/bin/tsc', '-p', 'test/types']);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test('a wrong key or option gives one short error that names it', () => {
  const calls = {
    'defineConfig<Config>({ prot: 80 })': "'prot' does not exist",
    "defineConfig<Config>({ port: '80' })": "Type 'string' is not assignable",
    'defineConfig<Config>({ presets: [{ port: 1, prot: 80 }] })': "'prot' does not exist",
    'definePreset<Config>({ prot: 80 })': "'prot' does not exist",
    "defineConfig({ presets: [[web, { tls: 'yes' }]] })": "Type 'string' is not assignable",
    'defineConfig({ presets: [[web, { tsl: true }]] })': "'tsl' does not exist",
    "definePreset({ presets: [[web, { tls: 'yes' }]] })": "Type 'string' is not assignable",
    "presets()([web, { tls: 'yes' }])": "Type 'string' is not assignable",
    "defineConfig<Config>(() => ({ port: '80' }))": "Type 'string' is not assignable",
  };
  const cwd = project({
    'node_modules/presetkit': link(repository),
    'tsconfig.json': {
      compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, module: 'node16' },
    },
    'use.ts': `import { defineConfig, definePreset, presets } from 'presetkit';
      interface Config { port: number; db: { hosts: string[] } }
      const web = definePreset(({ tls }: { tls: boolean }) => ({ port: tls ? 443 : 80 }));
      ${Object.keys(calls).join(';\n')};`,
  });
  const { stdout } = node([join(repository, 'node_modules/typescript/bin/tsc')], { cwd });
  const errors = stdout.split(/^(?=use\.ts)/m);
  expect(errors).toEqual(Object.values(calls).map((words) => expect.stringContaining(words)));
  expect(errors[0].length).toBeLessThan(350);
  expect(errors.filter((error) => error.length > 1000)).toEqual([]);
}, 120_000);
