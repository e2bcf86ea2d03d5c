// Loads the file that is named, and prints its port or its error.
import { createEngine } from 'presetkit';

void createEngine()
  .resolve(`./${process.argv[2]}`)
  .then(
    ({ config, explain }) => `${config.port} from line ${explain('port').steps.at(-1).line}`,
    ({ code, message }) => `${code} ${message}`,
  )
  .then(console.log);
