import { escapeForScript, hideMarkup, revealMarkup } from './escape';

type Callable = (...args: unknown[]) => unknown;

/**
 * Stands for a function or an object that must get a variable's real text. Whatever it has made of
 * such text (`holdsText`) is hidden again on its way out.
 */
function withRealText<T>(value: T, holdsText = false): T {
  if (typeof value === 'string') return holdsText ? hideMarkup(value) : value;
  if (Object(value) !== value) return value;
  const call = (args: unknown[], run: (real: unknown[]) => unknown): unknown => {
    const real = revealMarkup(args);
    return holdsText || real !== args ? withRealText(run(real), true) : run(args);
  };
  return new Proxy(value as Callable, {
    apply: (target, _, args: unknown[]) => call(args, (real) => target(...real)),
    construct: (target, args: unknown[]) =>
      call(args, (real) => Reflect.construct(target, real)) as object,
    set: (target, key, inner) => Reflect.set(target, key, revealMarkup(inner)),
    get(target, key) {
      const inner: unknown = Reflect.get(target, key);
      if (key === 'prototype') return inner;
      return withRealText(typeof inner === 'function' ? inner.bind(target) : inner, holdsText);
    },
  }) as T;
}

const json = Object.assign(Object.create(JSON) as JSON, {
  stringify(...args: Parameters<JSON['stringify']>): string | undefined {
    const text = JSON.stringify(...args) as string | undefined;
    return text && escapeForScript(text);
  },
  parse(text: string, reviver?: Parameters<JSON['parse']>[1]): unknown {
    const real = revealMarkup(text);
    const value: unknown = JSON.parse(real, reviver);
    return real === text ? value : hideMarkup(value);
  },
});

/** Parameters that take the place of a template's globals, which would encode hidden characters wrongly. */
export function encoders(): Record<string, unknown> {
  const globals = { encodeURI, encodeURIComponent, btoa, Buffer, URL, URLSearchParams };
  const entries = Object.entries(globals).map(([name, one]) => [name, withRealText(one)] as const);
  return { ...Object.fromEntries(entries), JSON: json };
}
