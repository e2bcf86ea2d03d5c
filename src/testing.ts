export { resolvePreset, resolvePresetSync, type PresetTest } from '@presetkit/testing';
