export { createEngine, type Engine, type EngineInput } from './create-engine';
export {
  defineConfig,
  definePreset,
  type ListEntry,
  type PresetFunction,
  type UserConfig,
} from './define';
export type { Step } from './explain/history';
export type { GraphNode } from './graph/trace';
export type { ResolvedPlugin } from './graph/plugins';
export type { EngineHooks, LifecycleContext, ResolveContext } from './hooks/types';
export type { ToolFolders } from './load/folders';
export { toolFolders } from './load/tool-folders';
export type { Limits } from './options/limits';
export type {
  BlockOptions,
  Surroundings,
  EngineOptions,
  EnginePlugin,
  Merger,
  PresetContext,
  ResolveOptions,
} from './options/types';
export { presets, type Pipe, type PipeRun } from './pipe/presets';
export type { Explanation, Result, ResultLayer as Layer, Warning } from './run/result';
export type { JsonSchema, Schema, StandardSchema } from './validate/types';

// For presetkit's own packages, which feed runs of their own.
export { assembleEngine } from './create-engine';
export type { OpenPreset } from './graph/open';
export { invalidAt, placing, type Origin } from './graph/origin';
export { foldersOf, homeFolder, type Variables } from './load/folders';
export { findPeers } from './load/peers';
export { readFile } from './load/read-file';
export { ENGINE_OPTIONS, RESOLVE_OPTIONS } from './options/check';
export type { AnyConfig } from './options/types';
export { Disk, foldersUp, remember } from './resolve/disk';
export { Caches } from './run/caches';
export { Run } from './run/run';
export { Stack, type ConfigFile, type WrittenLayer } from './run/stack';
export { runAsync, runSync, type Task } from './run/task';
export { runUserCode } from './run/user-code';
export { targetOf, writeAtomically, writeFailed } from './load/write-file';
export { isPathId, packageNames, shortId, type Naming } from './resolve/names';
export { installedPackages } from './resolve/not-found';
export { redactorOf, withoutSecretsOf, type Redactor } from './validate/redactor';
export { MASK } from './validate/secrets';
export { runOf } from './run/outcomes';
