import { runCli } from 'presetkit/cli';
import { createExplorer, exConfig } from 'presetkit/compat';
import { eslintrc } from 'presetkit/dialects';
import { loadConfig } from 'presetkit';
import { createContext, lock } from 'presetkit/operations';
import { resolvePreset } from 'presetkit/testing';
import { exactly } from './exactly';

export async function use() {
  const outcome = await lock({ check: true }, createContext({ tool: eslintrc }));
  if (outcome.isOk()) exactly<number>()(outcome.value.keys, true);
  else exactly<number>()(outcome.error.exitCode, true);
  // @ts-expect-error a misspelt field
  await lock({ chek: true });

  exactly<number>()(await runCli(['print'], { tool: eslintrc, stdout: process.stdout }), true);
  exactly<Record<string, unknown[]>>()((await loadConfig(eslintrc)).config.rules, true);
  exactly<string[]>()((await resolvePreset('./x', { tool: eslintrc })).config.plugins, true);
  exactly<string[] | undefined>()(createExplorer('t').searchSync()?.extends, true);
  await exConfig({}, { processor: 'arrayPush', validator: ({ value }) => value.a });
}
