import type { ConfigBuilder } from '@presetkit/core/internal';
import type { Variables } from '@presetkit/disk';
import type { Task } from '@presetkit/task';
import type { Source } from '../options/source';
import type { ConfigFiles } from './config-files';

/** One load, as its sources see it. */
export interface Loading {
  builder: ConfigBuilder;
  files: ConfigFiles;
  name: string;
  processEnv: Variables;
}

/** What a ready source's `load` gives in place of a value, since its layers have places of their own. */
export class Layers {
  constructor(readonly add: (loading: Loading, source: Source) => Task<void>) {}
}
