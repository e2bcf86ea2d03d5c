import { definePreset } from 'presetkit';
import type { Client, Wrapper } from '../client';

export default definePreset<object, Wrapper>(() => (inner: Client) => {
  const answers = new Map<string, unknown>();
  return async (path: string) => {
    if (!answers.has(path)) answers.set(path, await inner(path));
    return answers.get(path);
  };
});
