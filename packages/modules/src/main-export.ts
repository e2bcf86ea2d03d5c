import { isPlain, type Plain } from '@presetkit/merge-deep';

/** What a module stands for: its default export, or else all its exports. */
export interface MainExport {
  value: unknown;
  /** What the module seems to lack, as the end of a sentence: "exports nothing". */
  fault?: string;
}

function isEsModule(value: unknown): value is Plain {
  const { [Symbol.toStringTag]: tag, __esModule } = Object(value) as Record<PropertyKey, unknown>;
  return typeof value === 'object' && (tag === 'Module' || __esModule === true);
}

/** A spread of a compiled module has that module's `__esModule` mark, but is a config like any other. */
function isSpread(value: Plain, cache: NodeJS.Require['cache']): boolean {
  const keys = Object.keys(value);
  const isCopy = !(Symbol.toStringTag in value) && keys.includes('__esModule') && keys.length > 2;
  return isCopy && !Object.values(cache).some((module) => module?.exports === value);
}

/** `text` is the module's own, which tells a blank file from one that forgot its export. `cache` is that of `require`. */
export function mainExportOf(
  exports: unknown,
  text: string,
  cache: NodeJS.Require['cache'],
): MainExport {
  let value = isEsModule(exports) && 'default' in exports ? exports.default : exports;
  if (value !== exports && isEsModule(value)) {
    const { __esModule, ...fields } = value;
    // An ES module may pass on a compiled one.
    value = isSpread(value, cache) ? fields : 'default' in value ? value.default : value;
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
