import { join } from 'node:path';
import { createLoader, PresetkitError } from 'presetkit';
import tool from './tool';

/** Loads the sample project's config with these flags, and prints it and the history of one key. */
export async function run(flags: object, file?: string): Promise<void> {
  const cwd = join(import.meta.dirname, 'project');
  try {
    const { warnings, masked, explain } = await createLoader(tool).load({ cwd, file, flags });
    for (const { message } of warnings) console.error(`Warning: ${message}`);
    console.log(JSON.stringify(masked()));
    for (const { source, line, value } of explain('database.poolSize').steps)
      console.log(`poolSize = ${String(value)} from ${source}${line ? `, line ${line}` : ''}`);
  } catch (error) {
    if (!(error instanceof PresetkitError)) throw error;
    console.error(error.message);
    process.exitCode = error.exitCode;
  }
}
