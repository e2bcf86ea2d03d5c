// Assignability alone would miss a lost optional key, and refuse a new error code. So this walks both types.
import ts from 'typescript';

/**
 * Who makes a value of a type: the user (`in`), presetkit (`out`), or, for a type on its own, `either`.
 * @typedef {'in' | 'out' | 'either'} Flow
 * @typedef {(old: ts.Type, now: ts.Type, flow: Flow, path: string) => string[]} Compare
 */

const { TypeFlags, ObjectFlags, SymbolFlags, SignatureKind } = ts;
const OPPOSITE = /** @type {const} */ ({ in: 'out', out: 'in', either: 'either' });

const isAnything = (/** @type {ts.Type} */ type) =>
  (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0;
const isOptional = (/** @type {ts.Symbol} */ symbol) => (symbol.flags & SymbolFlags.Optional) !== 0;
const branchesOf = (/** @type {ts.Type} */ type) => (type.isUnion() ? type.types : [type]);
/** It has no shape until a user supplies a type argument. */
const isOpen = (/** @type {ts.Type} */ type) =>
  (type.flags & TypeFlags.InstantiableNonPrimitive) !== 0;
const hasMembers = (/** @type {ts.Type} */ type) =>
  (type.flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0;

const isFromLibrary = (/** @type {ts.Type} */ type) =>
  /[/\\]node_modules[/\\]/.test(
    type.getSymbol()?.declarations?.[0]?.getSourceFile().fileName ?? '',
  ) && !type.aliasSymbol;

/** @param {ts.Type} type */
function genericOf(type) {
  const reference = /** @type {ts.TypeReference} */ (type);
  return type.flags & TypeFlags.Object && reference.objectFlags & ObjectFlags.Reference
    ? reference.target
    : undefined;
}

/**
 * @param {ts.TypeChecker} checker
 * @returns {Compare} gives what is gone or narrower in `now`
 */
export function typeComparer(checker) {
  /** A pair that is being compared counts as fine, since a type may contain itself. @type {Map<ts.Type, Map<ts.Type, Record<string, string[]>>>} */
  const known = new Map();
  const show = (/** @type {ts.Type} */ type) => checker.typeToString(type).replace(/_\d+\b/g, '');

  /** @type {Compare} */
  function compare(old, now, flow, path) {
    if (old === now) return [];
    const byNew = known.get(old) ?? new Map();
    const verdicts = byNew.get(now) ?? {};
    known.set(old, byNew.set(now, verdicts));
    if (!verdicts[flow]) {
      verdicts[flow] = [];
      verdicts[flow] = differences(old, now, flow, '');
    }
    return verdicts[flow].map((/** @type {string} */ fault) => path + fault);
  }

  /** @type {Compare} */
  function differences(old, now, flow, path) {
    const changed = () => [`${path} is ${show(now)}, and was ${show(old)}`];
    if (isAnything(now)) return flow === 'out' && !isAnything(old) ? changed() : [];
    if (isAnything(old)) return flow === 'out' ? [] : changed();
    if (old.isUnion() || now.isUnion()) return ofUnions(old, now, flow, path);
    if (isOpen(old) && isOpen(now)) {
      const [a, b] = [old, now].map((type) =>
        type.isTypeParameter() ? type.getConstraint() : undefined,
      );
      return b ? compare(a ?? checker.getUnknownType(), b, 'in', `${path}'s constraint`) : [];
    }
    const isSameGeneric = genericOf(old) !== undefined && genericOf(old) === genericOf(now);
    if (!isSameGeneric && [old, now].every((type) => hasMembers(type) && !isFromLibrary(type)))
      return ofMembers(old, now, flow, path);
    if (!isSameGeneric) {
      const fits =
        flow === 'out'
          ? checker.isTypeAssignableTo(now, old)
          : checker.isTypeAssignableTo(old, now);
      return fits && !isOpen(old) && !isOpen(now) ? [] : changed();
    }
    const [before = [], after = []] = [old, now].map((type) =>
      checker.getTypeArguments(/** @type {ts.TypeReference} */ (type)),
    );
    const count = genericOf(old)?.typeParameters?.length ?? 0;
    return before
      .slice(0, count)
      .flatMap((type, n) => compare(type, after[n] ?? type, flow, `${path}<${n}>`));
  }

  /** @type {Compare} */
  function ofUnions(old, now, flow, path) {
    const [before, after] = [branchesOf(old), branchesOf(now)];
    const lost = before.flatMap((branch) => {
      const tries = after.map((other) => compare(branch, other, flow, path));
      if (tries.some((faults) => faults.length === 0)) return [];
      const alike = tries.filter((_, n) => hasMembers(branch) && after[n] && hasMembers(after[n]));
      return alike.sort((a, b) => a.length - b.length)[0] ?? `${path} has lost ${show(branch)}`;
    });
    // A user must expect a new code or status, but not a new kind of value.
    const isNew = (/** @type {ts.Type} */ other) =>
      !before.some(
        (branch) =>
          (other.isStringLiteral() && branch.isStringLiteral()) ||
          compare(branch, other, flow, '').length === 0,
      );
    const gained = flow === 'out' && lost.length === 0 ? after.filter(isNew) : [];
    return [...lost, ...gained.map((other) => `${path} may now be ${show(other)}`)];
  }

  /** @type {Compare} */
  function ofMembers(old, now, flow, path) {
    const byName = (/** @type {ts.Type} */ type) =>
      new Map(checker.getPropertiesOfType(type).map((one) => [one.name.replace(/@\d+$/, ''), one]));
    const [before, after] = [byName(old), byName(now)];
    const faults = [...before].flatMap(([name, symbol]) => {
      const other = after.get(name);
      if (!other) return `${path}.${name} is gone`;
      if (flow === 'in' && isOptional(symbol) && !isOptional(other))
        return `${path}.${name} is now required`;
      if (flow === 'either' && isOptional(symbol) !== isOptional(other)) return [];
      return compare(
        checker.getTypeOfSymbol(symbol),
        checker.getTypeOfSymbol(other),
        flow,
        `${path}.${name}`,
      );
    });
    for (const [name, symbol] of after)
      if (flow === 'in' && !before.has(name) && !isOptional(symbol))
        faults.push(`${path}.${name} is now required`);
    for (const { keyType, type } of checker.getIndexInfosOfType(old)) {
      const other = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
      faults.push(
        ...(other ? compare(type, other.type, flow, `${path}[key]`) : [`${path}[key] is gone`]),
      );
    }
    for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
      for (const signature of checker.getSignaturesOfType(old, kind)) {
        const tries = checker
          .getSignaturesOfType(now, kind)
          .map((other) => ofSignatures(signature, other, flow, path));
        faults.push(
          ...(tries.sort((a, b) => a.length - b.length)[0] ?? [`${path} cannot be called`]),
        );
      }
    }
    return faults;
  }

  /**
   * @param {ts.Signature} old
   * @param {ts.Signature} now
   * @param {Flow} flow
   * @param {string} path
   */
  function ofSignatures(old, now, flow, path) {
    const isNeeded = (/** @type {ts.Symbol} */ { valueDeclaration: node }) =>
      node && ts.isParameter(node) && !node.dotDotDotToken && !checker.isOptionalParameter(node);
    const added =
      flow === 'out' ? now.parameters.slice(old.parameters.length).filter(isNeeded) : [];
    const kept = old.parameters.flatMap((parameter, n) => {
      const [other, at] = [now.parameters[n], `${path}(${parameter.name})`];
      return other
        ? compare(
            checker.getTypeOfSymbol(parameter),
            checker.getTypeOfSymbol(other),
            OPPOSITE[flow],
            at,
          )
        : `${at} is gone`;
    });
    const returned = compare(old.getReturnType(), now.getReturnType(), flow, `${path}()`);
    return [...kept, ...added.map(({ name }) => `${path}(${name}) is now required`), ...returned];
  }

  return compare;
}
