export type { JsonSchema, Schema, StandardSchema } from '@presetkit/schema';
export { createEngine } from './engine/create-engine';
export { presets, type Pipe, type PipeRun } from './engine/pipe';
export type { EngineHooks, LifecycleContext, ResolveContext } from './hooks/types';
export type { Hook, KeyOptions, OptionsContext, Resolution, TapOptions } from './hooks/types';
export type { AnyConfig, PresetContext, Surroundings } from './model/context';
export type { Limits } from './model/limits';
export type { Merger } from './model/merger-traits';
export type {
  Explanation,
  FullGraphNode,
  GraphNode,
  GraphOptions,
  ResolvedPlugin,
  Result,
  Step,
} from './model/result';
export type { ResultLayer as Layer, Warning } from './model/result';
export { defineConfig, definePreset } from './options/define';
export type { LateValue, ListEntry, PresetFunction, Presets, UserConfig } from './options/define';
export type { BlockOptions, Engine, EngineInput, EngineOptions } from './options/types';
export type { EnginePlugin, ItemOptions, ResolveOptions } from './options/types';
export type { Format, NamingOptions, PresetNamingOptions } from './options/types';
