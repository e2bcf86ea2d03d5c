import { definePreset } from 'presetkit';
import { HttpError, type Client } from '../client';

export default definePreset<{ baseUrl: string }, Client>(({ baseUrl }) => async (path: string) => {
  const response = await fetch(new URL(path, baseUrl));
  if (!response.ok) throw new HttpError(response.status);
  return response.json();
});
