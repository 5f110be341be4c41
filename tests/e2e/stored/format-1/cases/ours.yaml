format: 1
requirement: 9.4.2.6/ours
readings: [house-rule]
for-each: {alias: common/min-length-alias}
set: $each
cases:
  short: {value: 9, expect: accept}
  long: {value: 99, expect: {refuse: any}}
  node: {value: 98, via: node, expect: refusal, warn: accept}
