export { runCli, type CliOptions } from '@presetkit/cli';
