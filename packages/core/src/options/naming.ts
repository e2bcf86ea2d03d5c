import type { EntryKind } from '../model/context';
import type { NamingOptions } from './types';

/** The rules by which the ids of one kind become package names. */
export interface Naming {
  kind: EntryKind;
  /** The config's keys that list such entries. Empty when this kind is switched off. */
  keys: string[];
  prefixes: string[];
  org: string | undefined;
  orgPrefixes: string[];
  strict: boolean;
  alias: ReadonlyMap<string, string>;
}

/** `name` is the tool's, which gives the defaults. */
export function namingOf(
  kind: EntryKind,
  name?: string,
  options: NamingOptions | false = {},
): Naming {
  const { key, prefix, org, orgPrefix = kind, strict = true, alias = {} } = options || {};
  const scope = org ?? name?.split('/')[0];
  const prefixes = (given: string | readonly string[]): string[] =>
    [given].flat().map((one) => one.replace(/-$/, ''));
  return {
    kind,
    keys: options ? [key ?? (kind === 'preset' ? ['presets', 'extends'] : 'plugins')].flat() : [],
    prefixes: prefixes(prefix ?? (name ? `${name}-${kind}` : [])),
    org: scope?.replace(/^@?/, '@'),
    orgPrefixes: prefixes(orgPrefix),
    strict,
    alias: new Map(Object.entries(alias)),
  };
}
