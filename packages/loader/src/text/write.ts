import { dirname } from 'node:path';
import { isObjectForm, renamePath, type ConfigBuilder } from '@presetkit/core/internal';
import { formatPath, PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import type { Position } from '@presetkit/formats';
import { isDirective, isList, isPlain, valueAt, type Plain } from '@presetkit/merge-deep';
import type { Task } from '@presetkit/task';
import { convert, naming } from './convert';
import { Slot } from './slot';

/** A variable, a flag or the like: something that sets one path. */
export interface Setter {
  source: string;
  file?: string;
  position?: Position;
  /** Its strings are meant as strings. */
  isTyped?: boolean;
  /** Where its relative paths start, if it has no file. Default: `cwd`. */
  folder?: string;
}

export function placeOfSetter({ source, file, position }: Setter): ErrorDetails {
  return { file, ...position, via: [source] };
}

function refusal(summary: string, { path }: Slot): PresetkitError {
  return new PresetkitError('INVALID_CONFIG', summary, { path });
}

/** The layer's value for `slot`: `given` at the end of `path`, and nothing beside it. */
function nest(slot: Slot, [key, ...rest]: readonly Key[], given: (slot: Slot) => unknown): unknown {
  if (key === undefined) return given(slot);
  const child = slot.child(key);
  const index = child.path.at(-1);
  if (!slot.isList) return { [key]: nest(child, rest, given) };
  const list = formatPath(slot.path);
  if (typeof index !== 'number')
    throw refusal(`sets the key "${key}", but ${list} is a list`, slot);
  const length = isList(slot.current) ? slot.current.length : 0;
  if (index > length)
    throw refusal(`sets item ${index}, but the next item of ${list} would be ${length}`, slot);
  const set = nest(child, rest, given);
  const atIndex = (_: unknown, at: number): boolean => at === index;
  return index === length ? { $append: [set] } : { $patch: { match: atIndex, set } };
}

/** A schema fills in its default only where nothing is set, so a write inside one must bring the rest. */
function* addDefaultAround(builder: ConfigBuilder, path: readonly Key[]): Task<void> {
  let slot = Slot.root(builder);
  for (const [depth, key] of path.entries()) {
    slot = slot.child(key);
    const value = slot.current === undefined ? slot.schema.default : undefined;
    if (isPlain(value) || (isList(value) && depth < path.length - 1)) {
      yield* add(builder, { source: 'schema', folder: builder.project.folder }, slot.path, value);
      slot = Slot.root(builder).at(slot.path);
    }
  }
}

/** Adds a layer that sets one path. A string takes the type that is known for that path. */
export function* write(
  builder: ConfigBuilder,
  setter: Setter,
  path: readonly Key[],
  given: unknown,
): Task<void> {
  const { renames } = builder.settings;
  const typedPath = renames.length > 0 ? Slot.root(builder).at(path).path : path;
  const newPath = renamePath(renames, typedPath, spellsObject(given, setter));
  const rival = newPath === typedPath ? undefined : setterOfNewName(builder, setter, newPath);
  if (rival) {
    const summary = `"${formatPath(path)}" has been renamed to "${formatPath(newPath)}", and gives way to ${rival}`;
    return builder.warn('RENAMED_KEY', summary, placeOfSetter(setter));
  }
  yield* addDefaultAround(builder, newPath);
  yield* add(builder, setter, path, given);
}

function spellsObject(given: unknown, { isTyped }: Setter): boolean {
  return typeof given === 'string' && !isTyped ? /^\s*\{/.test(given) : isObjectForm(given);
}

/** Of two variables or two flags for one key, the one with the new name wins, whichever sorts first. */
function setterOfNewName(
  { layers }: ConfigBuilder,
  { source, file }: Setter,
  path: readonly Key[],
): string | undefined {
  const kind = /^(env|flag) /.exec(source)?.[0];
  const isRival = ({ own, origin }: ConfigBuilder['layers'][number]): boolean =>
    kind !== undefined &&
    origin.source.startsWith(kind) &&
    origin.file === file &&
    !origin.renamed &&
    valueAt(own, path) !== undefined;
  return layers.findLast(isRival)?.origin.source;
}

/** Made out here, so that a config's history does not hold on to the run. */
const alwaysAt = (position: Position | undefined) => (): Position | undefined => position;

function* add(
  builder: ConfigBuilder,
  setter: Setter,
  path: readonly Key[],
  given: unknown,
): Task<void> {
  const { source, file, position } = setter;
  const subject = source.replace(/^flag /, 'The flag ').replace(/^env /, 'The variable ');
  let value: Plain;
  try {
    value = naming(
      () => subject,
      () =>
        nest(Slot.root(builder), path, (slot) =>
          setter.isTyped
            ? given
            : convert(given, spellsObject(given, setter) ? slot : slot.forSingleValue),
        ),
    ) as Plain;
  } catch (error) {
    throw error instanceof PresetkitError ? error.with(placeOfSetter(setter)) : error;
  }
  // The engine gathers plugins itself, and must be told that this list takes the place of the others.
  const { naming: names, renames } = builder.settings;
  for (const [key, list] of Object.entries(value)) {
    const listsPlugins = names.plugin.keys.includes(renamePath(renames, [key]).join('.'));
    if (listsPlugins && list !== undefined && !isDirective(list)) value[key] = { $replace: list };
  }
  yield* builder.setPaths(value, {
    source,
    file,
    dirname: file ? dirname(file) : (setter.folder ?? builder.project.cwd),
    locate: alwaysAt(position),
  });
}
