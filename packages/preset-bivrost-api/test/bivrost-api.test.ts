import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { presets } from '@presetkit/core';
import { functionalMerge } from '@presetkit/merge-functional';
import bivrostApi, { ApiError, base, cache, retry, timeout } from '@presetkit/preset-bivrost-api';
import { failure } from '../../../test/support/project';

let seen, answers, baseUrl;
const server = createServer(async (request, response) => {
  const { method, url, headers } = request;
  seen.push({ line: `${method} ${url}`, headers, body: await text(request) });
  const answer = answers.shift() ?? [
    200,
    { 'content-type': 'application/json' },
    JSON.stringify({ n: seen.length }),
  ];
  if (typeof answer === 'function') answer(response);
  else response.writeHead(answer[0], answer[1]).end(answer[2]);
});
const hang = () => {};

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  baseUrl = `http://127.0.0.1:${server.address().port}/v1/`;
});
beforeEach(() => void ([seen, answers] = [[], []]));
afterAll(() => server.close().closeAllConnections());

const client = (options, ...wrappers) =>
  presets()([bivrostApi, { baseUrl, ...options }], ...wrappers)(functionalMerge);
const rejection = (promise) =>
  promise.then(
    () => 'no error',
    (error) => error,
  );

describe('a call', () => {
  test.each([
    ['/users', undefined, 'GET /v1/users'],
    ['/', { query: new URLSearchParams('a=1&a=2') }, 'GET /v1/?a=1&a=2'],
    ['delete users/:id', { params: { id: 0 } }, 'DELETE /v1/users/0'],
    ['GET /a/:x/b', { params: { x: '../ü ?#&%:y' } }, 'GET /v1/a/..%2F%C3%BC%20%3F%23%26%25%3Ay/b'],
    ['POST /jobs/:id:cancel', { params: { id: '%2e%2e' } }, 'POST /v1/jobs/%252e%252e:cancel'],
    [
      'GET /:name.:type?a=:a',
      {
        params: { name: 'x', type: 'csv', a: '&' },
        query: { l: [1, 2], s: 'a&b=c', no: undefined },
      },
      'GET /v1/x.csv?a=%26&l=1&l=2&s=a%26b%3Dc',
    ],
    ['GET //elsewhere/x', undefined, 'GET /v1//elsewhere/x'],
  ])('%s with %j asks for %s', async (route, request, line) => {
    expect([await client()(route, request), seen[0].line]).toEqual([{ n: 1 }, line]);
  });

  test('may name a whole URL', async () => {
    await presets()(bivrostApi)(functionalMerge)(`${baseUrl}a/:id`, { params: { id: 1 } });
    expect(seen[0].line).toBe('GET /v1/a/1');
  });

  test.each([
    [{ a: 1 }, 'application/json', '{"a":1}'],
    [false, 'application/json', 'false'],
    ['text', 'text/plain', 'text'],
    [new URLSearchParams('a=1'), 'application/x-www-form-urlencoded', 'a=1'],
  ])('sends the body %p as %s', async (body, type, sent) => {
    await client()('POST /', { body });
    expect([seen[0].headers['content-type'].split(';')[0], seen[0].body]).toEqual([type, sent]);
  });

  test.each([
    [new Headers({ Authorization: 'mine' }), 'mine'],
    [{ authorization: undefined }, 'base'],
  ])('takes the headers %p', async (headers, sent) => {
    await client({ headers: { authorization: 'base' } })('/', { headers });
    expect(seen[0].headers.authorization).toBe(sent);
  });

  test("has the client's headers under its own, in any case", async () => {
    await client({ headers: { 'X-A': '1', 'X-B': '1' } }, [base, { headers: { 'x-c': '1' } }])(
      '/',
      { headers: { 'x-b': '2' } },
    );
    expect(seen[0].headers).toMatchObject({ 'x-a': '1', 'x-b': '2', 'x-c': '1' });
  });

  test.each([
    [[204], undefined],
    ...[
      { 'content-type': 'image/png; charset=UTF-8' },
      { 'content-type': 'application/json-seq' },
      {},
    ].map((headers) => [[200, headers, Buffer.from([0x89])], new Uint8Array([0x89])]),
    [[200, { 'content-type': 'application/problem+json' }, '[1]'], [1]],
    [[200, { 'content-type': 'text/plain; charset=iso-8859-1' }, Buffer.from([0xe9])], 'é'],
    [[200, { 'content-type': 'image/png' }, Buffer.from([0xff])], new Uint8Array([0xff])],
  ])('reads the answer %j', async (answer, data) => {
    answers = [answer];
    expect(await client()('/')).toEqual(data);
  });

  test.each([
    ['GET /:id', { params: { di: 1 } }, 'needs params.id'],
    ...['', '.', '..'].map((id) => [
      'GET /a/:id',
      { params: { id } },
      'cannot be empty, "." or ".."',
    ]),
    [
      'GET /:id',
      { params: { id: undefined } },
      'params.id must be a string, a number or a boolean, not undefined',
    ],
    ['GET /', { query: { a: {} } }, 'query.a must be'],
    ['GET /', { body: {} }, 'GET cannot have a body'],
    ['GET /', { parms: {} }, 'Did you mean "params"?'],
    ['GET /', { headers: { a: 'hunter2\nb' } }, 'a value is an invalid header value'],
    ['GET /', null, 'takes an object'],
    ['GET /', { query: null }, '"query"'],
    ['GET /', { headers: [['a', 'b']] }, '"headers"'],
    ['GET /', { signal: new AbortController() }, 'an AbortSignal'],
    ['GET /', { baseUrl: 'localhost:1' }, 'an http or https URL'],
    ['GET /a b', {}, 'A route is a method and a path'],
  ])('%s with %j is refused unsent', async (route, request, message) => {
    expect(await rejection(client({ cache: true, retry: true })(route, request))).toMatchObject({
      code: 'INVALID_OPTIONS',
      message: expect.stringContaining(message),
    });
    expect(seen).toEqual([]);
  });

  test.each([
    [
      [404, { 'content-type': 'application/json' }, '{"why":1}'],
      {
        category: 'not_found',
        status: 404,
        data: { why: 1 },
        message: 'GET /:id failed with status 404',
      },
    ],
    [
      [502, { 'content-type': 'application/json' }, '<html>'],
      { category: 'network', status: 502, data: '<html>' },
    ],
    [
      [200, { 'content-type': 'application/json' }, '{'],
      { category: 'validation', status: 200, data: '{' },
    ],
    [
      (response) => response.destroy(),
      { category: 'network', message: expect.stringContaining('got no answer') },
    ],
  ])('fails for the answer %j', async (answer, expected) => {
    answers = [answer];
    const error = await rejection(client()('GET /:id', { params: { id: 'secret' } }));
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({ code: 'REQUEST_FAILED', ...expected });
  });
});

describe('timeout', () => {
  test.each([hang, (response) => response.writeHead(200).write('half')])(
    'ends a call whose answer or body does not come (%#)',
    async (answer) => {
      answers = [answer];
      expect(await rejection(client({ timeout: 100 })('/'))).toMatchObject({
        category: 'timeout',
        message: '/ timed out after 100 ms',
      });
    },
  );

  test("passes on the caller's signal", async () => {
    const controller = new AbortController();
    answers = [() => controller.abort()];
    const error = await rejection(
      client({ retry: true }, timeout)('/', { signal: controller.signal }),
    );
    expect([error.category, seen.length]).toEqual(['cancelled', 1]);
  });
});

describe('retry', () => {
  const tries = async (route, given, request, options) => {
    answers = given;
    const outcome = await client(options, [retry, { delay: 0 }])(route, request).then(
      () => 'ok',
      ({ status }) => status,
    );
    return [outcome, seen.length];
  };

  test.each([
    ['GET /', [[503], (response) => response.destroy()], ['ok', 3]],
    ['PUT /', [[500], [429], [504]], [504, 3]],
    ['GET /', [[404]], [404, 1]],
    ['POST /', [[503]], [503, 1]],
    ['PATCH /', [[503]], [503, 1]],
    ['GET /', [[429, { 'retry-after': '3600' }]], [429, 1]],
    ['GET /', [[503, { 'retry-after': new Date(0).toUTCString() }]], ['ok', 2]],
  ])('%s after %j ends as %j', async (route, given, expected) =>
    expect(await tries(route, given)).toEqual(expected),
  );

  test('does not send a stream twice', async () => {
    expect(await tries('PUT /', [[503]], { body: Readable.from([Buffer.from('x')]) })).toEqual([
      503, 1,
    ]);
  });

  test('follows a time-out', async () => {
    expect((await tries('GET /', [hang], undefined, { timeout: 1000 }))[0]).toBe('ok');
  });

  test('stops waiting when the call is cancelled', async () => {
    const controller = new AbortController();
    const cancelling =
      () =>
      (inner) =>
      (...call) =>
        inner(...call).finally(() => setImmediate(() => controller.abort()));
    answers = [[503]];
    const api = client({}, cancelling, [retry, { delay: 1e9, maxDelay: 1e9 }]);
    expect((await rejection(api('/', { signal: controller.signal }))).category).toBe('cancelled');
  });
});

describe('cache', () => {
  const numbers = async (api, ...calls) => {
    const all = [];
    for (const call of calls)
      all.push(
        await api(...[call].flat()).then(
          ({ n }) => n,
          ({ status }) => status,
        ),
      );
    return all;
  };

  test('keeps GETs by URL and headers, and the last used of them', async () => {
    const calls = [
      '/a',
      ['/:x', { params: { x: 'a' } }],
      ['/a', { headers: { authorization: 'b' } }],
      '/a',
      '/c',
      '/a',
      ['/a', { headers: { Authorization: 'b' } }],
    ];
    expect(await numbers(client({}, [cache, { max: 2 }]), ...calls)).toEqual([1, 1, 2, 1, 3, 1, 4]);
  });

  test('keeps no failure, nothing past its time, and nothing across a write', async () => {
    answers = [[500]];
    expect(await numbers(client({ cache: true }), '/a', '/a', 'POST /a', '/a', '/a')).toEqual([
      500, 2, 3, 4, 4,
    ]);
    expect(await numbers(client({ cache: { ttl: 0 } }), '/a', '/a')).toEqual([5, 6]);
  });

  test('shares a request among equal calls, and gives each its own copy', async () => {
    const api = client({ cache: true });
    const [a, b] = await Promise.all([api('/a'), api('/a')]);
    a.n = 'changed';
    expect([b.n, (await api('/a')).n, seen.length]).toEqual([1, 1, 1]);
  });

  test('one call that is cancelled does not fail another', async () => {
    const api = client({ cache: true });
    const controller = new AbortController();
    const calls = [rejection(api('/a', { signal: controller.signal })), rejection(api('/a'))];
    controller.abort();
    expect(await Promise.all(calls)).toMatchObject([{ category: 'cancelled' }, 'no error']);
  });
});

test("a bad option is named, and a header's value is not shown", () => {
  const { message } = failure(() => client({ retry: { retris: 1 }, headers: { a: 1234 } }));
  expect(message).toContain('Did you mean "retries"?');
  expect(message).toContain('headers.a: must be a string\n');
});
