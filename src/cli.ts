#!/usr/bin/env node
import { runCli } from '@presetkit/cli';

void runCli(process.argv.slice(2)).then((code) => {
  // Once the output is out: a config may have left a timer or a socket open.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
});
