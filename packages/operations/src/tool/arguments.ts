// What a request hands to a tool's config functions.
import { invalidOption } from '@presetkit/errors';
import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import type { Selection } from '../request/selection';
import { BUNDLERS, type Tool } from './dialects';

/** `null` takes a key away, since JSON has no `undefined`. */
function withProp(props: unknown, [key = '', ...rest]: string[], value: unknown): Plain {
  const { [key]: _, ...others } = isPlain(props) ? props : {};
  const inner = rest.length > 0 ? withProp(ownValue(props, key), rest, value) : value;
  return inner === null ? others : { ...others, [key]: inner };
}

export function withArguments(tool: Tool, { prop, configName }: Selection): Tool {
  if (configName !== undefined && !BUNDLERS.includes(tool.name))
    throw invalidOption(
      `--config-name picks a compiler of webpack or Rspack, and ${tool.name} has none`,
    );
  const props = Object.entries(prop ?? {}).reduce<Plain>(
    (all, [path, value]) => withProp(all, path.split(/\.(?!$)/), value),
    { ...tool.props },
  );
  return {
    ...tool,
    ...(prop && { props }),
    ...(configName !== undefined && { api: { ...(tool.api as object), configName } }),
  };
}
