import ts from 'typescript';

/** How many steps from an export, each a call or a key, a user's expression is followed. */
const DEPTH = 5;

/**
 * For each entry of an installed presetkit, by its declarations file: the expressions that give
 * an export, the result of calling it, and what can be read or called on that result.
 */
export function expressionsOf(files: string[]): Map<string, string[]> {
  const options = {
    strict: true,
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2023,
    types: [],
  };
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const isOwn = (node) => node?.getSourceFile().fileName.includes('/presetkit/dist/');

  function inner(text, type) {
    const calls = (signatures, prefix) =>
      // Untyped arguments pick the first overload.
      signatures
        .slice(0, 1)
        .filter(({ declaration }) => isOwn(declaration))
        .map((signature) => {
          const call = `${prefix}${text}(${signature.parameters.map(() => 'given').join(', ')})`;
          return [call, signature.getReturnType()];
        });
    const awaited = checker.getAwaitedType(type) ?? type;
    const item = checker.isArrayType(type) && type.getNumberIndexType();
    const keys = type
      .getProperties()
      .filter(
        ({ name, declarations }) =>
          /^\w+$/.test(name) && !name.startsWith('__') && isOwn(declarations?.[0]),
      );
    // A Result of better-result.
    const value =
      type.isUnion() &&
      type.getProperty('unwrap') &&
      type.types.map((one) => one.getProperty('value')).find(Boolean);
    return [
      ...calls(type.getCallSignatures(), ''),
      ...calls(type.getConstructSignatures(), 'new '),
      ...(awaited === type ? [] : [[`(await ${text})`, awaited]]),
      ...(item ? [[`${text}[0]`, item]] : []),
      ...(value ? [[`${text}.unwrap()`, checker.getTypeOfSymbol(value)]] : []),
      ...keys.map((key) => [`${text}.${key.name}`, checker.getTypeOfSymbol(key)]),
    ];
  }

  return new Map(
    files.map((file) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(file));
      const whole = checker.getTypeOfSymbol(checker.resolveExternalModuleSymbol(module));
      const found = [];
      const seen = new Set();
      let level = inner('entry', whole).concat(
        whole.getCallSignatures().length > 0 ? [['entry', whole]] : [],
      );
      for (let depth = 0; depth < DEPTH; depth++) {
        found.push(...level.map(([text]) => text));
        level = level.flatMap(([text, type]) => {
          // Every function is called, even if another has its type.
          if (depth > 0 && seen.has(type)) return [];
          seen.add(type);
          const present = type.getNonNullableType();
          return inner(present === type ? text : `${text}!`, present);
        });
      }
      return [file, found];
    }),
  );
}
