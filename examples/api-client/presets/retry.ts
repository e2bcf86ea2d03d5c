import { definePreset } from 'presetkit';
import { HttpError, type Client, type Wrapper } from '../client';

export default definePreset<{ attempts?: number }, Wrapper>(
  ({ attempts = 2 }) =>
    (inner: Client) =>
    async (path: string) => {
      for (let attempt = 1; ; attempt++) {
        try {
          return await inner(path);
        } catch (error) {
          const isOurFault = error instanceof HttpError && error.status < 500;
          if (isOurFault || attempt >= attempts) throw error;
        }
      }
    },
);
