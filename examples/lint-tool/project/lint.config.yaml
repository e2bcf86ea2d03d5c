extends:
  - airbnb-base
  - prettier
  - [./team-preset, { maxParams: 4 }]

rules:
  no-console: 'off'
