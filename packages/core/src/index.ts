export { createEngine, type Engine, type EngineInput } from './create-engine';
export {
  defineConfig,
  definePreset,
  type ListEntry,
  type PresetFunction,
  type UserConfig,
} from './define';
export type { Step } from './explain/history';
export type { ResolvedPlugin } from './graph/plugins';
export type { EngineHooks, LifecycleContext } from './hooks/types';
export type { Limits } from './options/limits';
export type {
  EngineOptions,
  EnginePlugin,
  Merger,
  PresetContext,
  ResolveOptions,
} from './options/types';
export { presets, type Pipe, type PipeRun } from './pipe/presets';
export type { Explanation, Result, ResultLayer as Layer, Warning } from './run/result';
export type { JsonSchema, Schema, StandardSchema } from './validate/types';
