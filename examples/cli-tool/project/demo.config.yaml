root: true
presets: [./team]
port: 8080
database:
  poolSize: 10
