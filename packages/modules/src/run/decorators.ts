import { PresetkitError } from '@presetkit/errors';

type Decorator = (...args: unknown[]) => unknown;

/** A second parameter that is taken apart, or of which a field of a standard decorator's context is read. */
const READS_CONTEXT =
  /^[^(]*\([^,()]*,\s*(\{|([\w$]+)\s*\)[^]*\b\2\.(kind|name|static|private|access|addInitializer|metadata)\b)/;

/**
 * jiti calls a member's decorator as `experimentalDecorators` would. A standard one would then do
 * nothing, in silence, so this refuses it.
 */
export function guardDecorator(decorator: Decorator, file: string): Decorator {
  if (typeof decorator !== 'function') return decorator;
  const refusal = (key: unknown): PresetkitError =>
    new PresetkitError(
      'LOAD_FAILED',
      `The decorator of "${String(key)}" is a standard one, which cannot be applied in a config`,
      {
        file,
        hint: 'Write it as for "experimentalDecorators", or compile this file first.',
      },
    );
  return (target, key, ...rest) => {
    if (READS_CONTEXT.test(String(decorator))) throw refusal(key);
    const returned = decorator(target, key, ...rest);
    // One of the older kind gives a descriptor, or nothing.
    if (typeof returned === 'function') throw refusal(key);
    return returned;
  };
}
