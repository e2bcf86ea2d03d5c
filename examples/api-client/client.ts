/** Gets the JSON at a path of the API. */
export type Client = (path: string) => Promise<unknown>;

export type Wrapper = (inner: Client) => Client;

export class HttpError extends Error {
  constructor(readonly status: number) {
    super(`HTTP ${status}`);
  }
}
