# A registry for this machine alone. It has no uplink, so nothing passes through it to another registry.
listen: 127.0.0.1:4873
storage: ../../.cache/verdaccio
packages:
  "@plugfs/*":
    access: $all
    publish: $all
uplinks: {}
middlewares:
  audit:
    enabled: false
web:
  enable: false
max_body_size: 50mb
log: { type: stdout, level: warn }
