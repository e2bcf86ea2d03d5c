import { types } from 'node:util';
import { isPlain, type Plain } from '@presetkit/merge-deep';

/** What a module stands for: its default export, or else all its exports. */
export interface MainExport {
  value: unknown;
  /** What the module seems to lack, as the end of a sentence: "exports nothing". */
  fault?: string;
}

function isEsModule(value: unknown): value is Plain {
  return (
    types.isModuleNamespaceObject(value) || (value as Plain | null | undefined)?.__esModule === true
  );
}

/** `text` is the module's own, which tells a blank file from one that forgot its export. */
export function mainExportOf(exports: unknown, text: string): MainExport {
  let value = exports;
  // Twice, for an ES module that passes on a compiled one.
  for (let level = 0; level < 2; level++) {
    if (typeof value === 'object' && isEsModule(value) && 'default' in value) value = value.default;
  }
  if (value !== exports || typeof value !== 'object' || value === null) return { value };
  const names = Object.keys(value).filter((name) => name !== '__esModule');
  if (names.length > 0)
    return isEsModule(value)
      ? { value, fault: `has no default export, only ${names.join(', ')}` }
      : { value };
  if (!isEsModule(value) && (!isPlain(value) || /\bexports\b|(?<!\.)\bexport\s*=/.test(text)))
    return { value };
  const isBlank = !text.replace(/^#!.*|\/\/.*|\/\*[^]*?\*\//g, '').trim();
  return isBlank ? { value: {} } : { value, fault: 'exports nothing' };
}
