type Fields = Record<string, unknown>;

/** Top-level keys replace, except that `plugins` and `presets` are joined, the parent's first. */
export function defaultMergeFunc(current: Fields, parent: Fields): Fields {
  const merged = { ...parent, ...current };
  for (const key of ['plugins', 'presets']) {
    if (parent[key] != null && current[key] != null)
      merged[key] = [parent[key], current[key]].flat();
  }
  return merged;
}
