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

/** Opens a config file. One that is only a preset's id is read as a config that lists that preset. */
export function* openConfig(builder: ConfigBuilder, file: ConfigFile): Task<OpenPreset> {
  const opened = yield* builder.openFile(file);
  let listing: object | undefined;
  const locate: Origin['locate'] = (path, values) =>
    listing ? opened.origin.locate([]) : opened.origin.locate(path, values);
  return {
    ...opened,
    origin: { ...opened.origin, locate },
    *content(): Task<unknown> {
      const value = yield* opened.content();
      return (listing ??= listingOf(value, builder.settings)) ?? value;
    },
  };
}
