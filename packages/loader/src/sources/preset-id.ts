import type { ConfigBuilder, ConfigFile, OpenPreset, Origin } from '@presetkit/core/internal';
import type { Task } from '@presetkit/task';

/** A path, or one word. Any other text is more likely a YAML file that lacks a colon. */
const ID = /^(\.{0,2}[/\\].*|\S+)$/;

/** Opens a config file. One that is only a preset's id is read as a config that lists that preset. */
export function* openConfig(builder: ConfigBuilder, file: ConfigFile): Task<OpenPreset> {
  const opened = yield* builder.openFile(file);
  const { plain, naming } = builder.settings;
  const [key] = naming.preset.keys;
  if (plain || key === undefined) return opened;
  let listing: object | undefined;
  const locate: Origin['locate'] = (path, values) =>
    listing ? opened.origin.locate([]) : opened.origin.locate(path, values);
  return {
    ...opened,
    origin: { ...opened.origin, locate },
    *content(): Task<unknown> {
      const value = yield* opened.content();
      return typeof value === 'string' && ID.test(value) ? (listing ??= { [key]: value }) : value;
    },
  };
}
