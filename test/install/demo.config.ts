const port: number = 8080;
export default {
  presets: ['./presets/web', './presets/base.toml', './presets/more.json5'],
  hosts: ['own'],
  port,
};
