import { types } from 'node:util';
import { PresetkitError } from '@presetkit/errors';
import { isTypeScript } from './transform';

const IMPORT = /\bvar (_[\w$]+) = await jitiImport\(("(?:[^"\\]|\\.)*")\)/g;

/** The names that compiled code takes from each module, by its id. */
function namesUsed(code: string, file: string): Map<string, string[]> {
  const used = new Map<string, string[]>();
  for (const [, variable = '', id = '""'] of code.matchAll(IMPORT)) {
    const uses = new RegExp(
      `(typeof |return )?(?<![\\w$.])${variable.replaceAll('$', '\\$')}\\.([\\w$]+)(;})?`,
      'g',
    );
    const found = [...code.matchAll(uses)];
    // A type is left in the code where it is exported again, or named in a decorator's metadata.
    const mayBeTypes = found.filter(
      ([, before, , after]) => isTypeScript(file) && (before === 'typeof ' || (before && after)),
    );
    const names = found.map(([, , name = '']) => name);
    used.set(
      JSON.parse(id) as string,
      names.filter((name) => !mayBeTypes.some((use) => use[2] === name)),
    );
  }
  return used;
}

/**
 * Makes a check that an ES module has the names that `code` imports from it. Node refuses a missing
 * one, but compiled code would read it as `undefined`, and a key of the config would be gone.
 */
export function namedImportCheck(
  code: string,
  file: string,
): (id: string, exports: unknown) => void {
  const used = namesUsed(code, file);
  return (id, exports) => {
    const isModule =
      types.isModuleNamespaceObject(exports) ||
      (exports as { __esModule?: unknown } | null | undefined)?.__esModule === true;
    const missing = isModule && used.get(id)?.find((name) => !(name in (exports as object)));
    if (missing)
      throw new PresetkitError(
        'LOAD_FAILED',
        `The module "${id}" has no export named "${missing}"`,
        { file },
      );
  };
}
