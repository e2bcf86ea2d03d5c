import type {
  ConfigBuilder,
  ConfigFile,
  OpenPreset,
  Origin,
  Settings,
} from '@presetkit/core/internal';
import type { Task } from '@presetkit/task';

/** A path, or one word. Any other text is more likely a YAML file that lacks a colon. */
const ID = /^(\.{0,2}[/\\].*|\S+)$/;

/** The config that lists a preset, if `value` is only that preset's id. */
export function listingOf(
  value: unknown,
  { plain, naming }: Pick<Settings, 'plain' | 'naming'>,
): object | undefined {
  const [key] = naming.preset.keys;
  const isId = !plain && key !== undefined && typeof value === 'string' && ID.test(value);
  return isId ? { [key]: [value] } : undefined;
}

/** What a config file turned out to stand for, if it is only a preset's id. */
interface Read {
  listing?: object;
}

/** A config's history keeps its origin, so this must not hold on to the run. */
function originOf(origin: Origin, read: Read): Origin {
  return {
    ...origin,
    locate: (path, values) => (read.listing ? origin.locate([]) : origin.locate(path, values)),
  };
}

function* contentOf(opened: OpenPreset, read: Read, settings: Settings): Task<unknown> {
  const value = yield* opened.content();
  return (read.listing ??= listingOf(value, settings)) ?? value;
}

/** Opens a config file. One that is only a preset's id is read as a config that lists that preset. */
export function* openConfig(builder: ConfigBuilder, file: ConfigFile): Task<OpenPreset> {
  const opened = yield* builder.openFile(file);
  const read: Read = {};
  const content = (): Task<unknown> => contentOf(opened, read, builder.settings);
  return { ...opened, origin: originOf(opened.origin, read), content };
}
