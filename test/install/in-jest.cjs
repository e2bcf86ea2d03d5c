const { loadConfig, PresetkitError } = require('presetkit');
const { print } = require('presetkit/operations');

test('a config loads as values of this realm, and errors are known by their class', async () => {
  const schema = { properties: { log: { default: ['info'] } } };
  const { config } = await loadConfig({ name: 'demo', schema });
  expect(config).toStrictEqual({ hosts: ['web', 'own'], port: 8080, log: ['info'] });
  await expect(loadConfig({ name: 'demo', file: 'none' })).rejects.toBeInstanceOf(PresetkitError);
  expect((await print({ name: 'demo', path: 'port' })).value).toBe(8080);
});
