export { resolvePreset, resolvePresetSync, type PresetTest } from './resolve-preset';
