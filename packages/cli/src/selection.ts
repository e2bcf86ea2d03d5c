import { invalidOption } from '@presetkit/errors';
import type { Selection } from '@presetkit/operations';
import type { CommonOptions } from './program';

/** As webpack's --env: a bare key is `true`, and one with nothing after "=" is unset. */
function propsOf(pairs: string[]): Selection['prop'] {
  const props = new Map<string, unknown>();
  for (const pair of pairs) {
    const [key = '', value] = pair.split(/=(.*)/s);
    if (!key) throw invalidOption('--prop takes key=value, or a key');
    // They apply in order, so a key that is given again moves to the end.
    props.delete(key);
    props.set(key, value === '' ? null : (value ?? true));
  }
  return Object.fromEntries(props);
}

export function selectionOf({
  json: isJson,
  debug,
  daemon,
  set,
  prop,
  code,
  ...rest
}: CommonOptions): Selection {
  const pairs = set?.map((pair) => {
    const at = pair.indexOf('=');
    // The argument is not quoted, since it may be a secret.
    if (at < 1) throw invalidOption('--set takes key=value');
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  return {
    ...rest,
    set: pairs && (Object.fromEntries(pairs) as Selection['set']),
    prop: prop && propsOf(prop),
    code: code === false ? false : undefined,
  };
}
