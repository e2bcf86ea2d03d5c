import { isDeepStrictEqual } from 'node:util';
import { WarmConfig } from '@presetkit/live';
import type { LoaderOptions, LoadOptions, LoadResult } from '@presetkit/loader';

const MOST_CONFIGS = 32;

/** The configs that one worker has been asked for last. Its variables never change, so they are no part of a key. */
export class WarmConfigs {
  private readonly kept = new Map<string, { tool: LoaderOptions<unknown>; config: WarmConfig }>();

  async load(tool: LoaderOptions<unknown>, request: LoadOptions): Promise<LoadResult<unknown>> {
    const { kept } = this;
    const key = JSON.stringify([tool.name, tool.allowCode, { ...request, processEnv: undefined }]);
    const known = kept.get(key);
    const entry =
      known && isDeepStrictEqual(known.tool, tool)
        ? known
        : { tool, config: new WarmConfig({ ...tool, ...request }) };
    kept.delete(key);
    kept.set(key, entry);
    const [oldest = ''] = kept.keys();
    if (kept.size > MOST_CONFIGS) kept.delete(oldest);
    return entry.config.fresh ?? entry.config.reload();
  }
}
