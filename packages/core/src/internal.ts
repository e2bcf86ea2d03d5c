// What presetkit's own packages use of the engine, beyond its public API. It may change in any
// release. docs/architecture.md describes it.
export * from './index';

// A tool's options, and its rules for names.
export { ENGINE_OPTIONS, RESOLVE_OPTIONS } from './options/check';
export { settingsOf, type Settings } from './options/settings';
export { packageNames, shortId } from './resolve/names';

// Old key paths, and their new ones.
export { movedKeys, moveKeys, withMove } from './model/moves';
export {
  isObjectForm,
  overlap,
  renamePath,
  sharedLength,
  wraps,
  type Rename,
} from './model/renames';

// Feeding a run.
export type { ConfigBuilder, ConfigFile, WrittenLayer } from './engine/builder';
export { assembleEngine } from './engine/create-engine';
export { hasFinishedARun } from './engine/run';
export type { Feed, Session, SessionOptions } from './engine/session';
export { invalidAt, placeOf, withLocation, type Origin } from './model/origin';
export { Project, type FileQuestion } from './model/project';
export type { BlockChooser, NamedBlock } from './walk/blocks';
export type { OpenPreset } from './walk/open';

// Showing what came of one.
export { configOf } from './engine/process-warnings';
export { redactorOf } from './engine/result';
export { PASSING } from './explain/layer-steps';
export { mapSteps } from './explain/lazy-step';
export type { Doubt } from './secrets/names';
export { Redactor } from './secrets/redactor';
export type { RunRedactor } from './secrets/run-redactor';
export { MASK } from './secrets/secret-texts';
export { withoutDefaults } from './walk/options';

// For ready presets.
export { foldersOfChain } from './hooks/surroundings';
export { nameGivingFormat } from './load/files';
