// A user's tool, which needs most of the libraries that presetkit loads on demand.
import { createLoader } from 'presetkit';

const schema = { properties: { log: { default: 'info', minLength: 1, format: 'hostname' } } };
const loader = createLoader({ name: 'demo', schema, dotenv: true });
loader.hooks.validate.tap('any', () => true);
void loader.load().then(({ config, explain }) => {
  const { source, line } = explain('port').steps.at(-1);
  console.log(JSON.stringify(config), `${source}:${line}`);
});
