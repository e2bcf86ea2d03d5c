import { isAbsolute } from 'node:path';
import type { ResolveContext } from '@presetkit/core';
import { PresetkitError } from '@presetkit/errors';
import type { Naming } from './types';

/** ex-config's rules, by which any name that starts with a prefix is complete, with or without a dash. */
function candidates(id: string, { prefix, org = '', orgPrefix, strict = true }: Naming): string[] {
  if (id.startsWith('module:')) return [id.slice('module:'.length)];
  if (id.startsWith('.') || isAbsolute(id)) return [id];
  const [, scope = '', name = ''] = /^(@[^/]*\/)?(.*)$/s.exec(id) ?? [];
  const isOrg = scope === (org && org.replace(/^@?(.*?)\/?$/, '@$1/'));
  const prefixes = [(isOrg ? (orgPrefix ?? prefix) : prefix) ?? []].flat();
  if (prefixes.length === 0 || prefixes.some((one) => name.startsWith(one) && name !== one))
    return [id];
  return [...prefixes.map((one) => `${scope}${one}-${name}`), ...(strict ? [] : [id])];
}

export function resolveId(
  { id, kind, find }: ResolveContext,
  naming: Naming = {},
): { file: string; source?: string } {
  const names = candidates(id, naming);
  for (const name of names) {
    const file = find(name);
    if (file) return { file, source: name.startsWith('.') || isAbsolute(name) ? undefined : name };
  }
  throw new PresetkitError(
    kind === 'preset' ? 'PRESET_NOT_FOUND' : 'PLUGIN_NOT_FOUND',
    `Cannot find ${kind} "${id}"`,
    {
      notes: [`tried ${names.join(', ')}`],
      hint: find(id)
        ? `To use the package "${id}" without a prefix, write "module:${id}".`
        : undefined,
    },
  );
}
