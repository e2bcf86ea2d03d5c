type Scalar = string | number | boolean | bigint;

export interface ApiRequest {
  /** Values for the route's `:names`. */
  params?: Readonly<Record<string, Scalar>>;
  /** A list repeats its key. `undefined` and `null` are left out. */
  query?:
    | URLSearchParams
    | Readonly<Record<string, Scalar | Date | readonly Scalar[] | null | undefined>>;
  /** Sent as JSON, unless it is a string or something else that fetch takes, such as FormData. */
  body?: unknown;
  headers?: Headers | Readonly<Record<string, string | undefined>>;
  signal?: AbortSignal;
  /** Stands before a route that is not a whole URL. */
  baseUrl?: string;
}

/** `api('POST /users/:id', { params, query, body })` gives the response's data. */
export type Api = <Data = unknown>(route: string, request?: ApiRequest) => Promise<Data>;

/** An `Api` as a wrapper sees it. */
export type Call = (route: string, request?: ApiRequest) => Promise<unknown>;

/** A layer for the functional merger. */
export type Wrapper = (inner: Call) => Call;
