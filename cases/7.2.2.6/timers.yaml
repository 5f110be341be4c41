# The schema makes each timer and counter either an xs:unsignedByte or an xs:unsignedShort.
format: 1
requirement: 7.2.2.6/schema
group: on-network-timer
readings: [other-documents]
for-each: [T100, T101, T103, T104, T132]
cases:
  above: {set: on-network/Timers/$each, value: 256, expect: schema-error}
  removed: {remove: on-network/Timers/$each, expect: schema-error}
---
requirement: 7.2.2.6/schema
group: on-network-timer
readings: [other-documents]
cases:
  all-highest:
    edits:
      - {set: on-network/Timers/T100, value: 255}
      - {set: on-network/Timers/T101, value: 255}
      - {set: on-network/Timers/T103, value: 255}
      - {set: on-network/Timers/T104, value: 255}
      - {set: on-network/Timers/T132, value: 255}
    expect: accept
    warn: {refuse: any}
---
requirement: 7.2.2.6/schema
group: short-timer
readings: [other-documents]
for-each: [TFG1, TFG2, TFG3, TFG11, TFG12, TFP1, TFP3, TFP4, TFP5, TFP6, TFB1, T201, TFE1]
cases:
  above: {set: off-network/Timers/$each, value: 65536, expect: schema-error}
  removed: {remove: off-network/Timers/$each, expect: schema-error}
---
requirement: 7.2.2.6/schema
group: short-timer
readings: [other-documents]
cases:
  all-highest:
    edits:
      - {set: off-network/Timers/TFG1, value: 65535}
      - {set: off-network/Timers/TFG2, value: 65535}
      - {set: off-network/Timers/TFG3, value: 65535}
      - {set: off-network/Timers/TFG11, value: 65535}
      - {set: off-network/Timers/TFG12, value: 65535}
      - {set: off-network/Timers/TFP1, value: 65535}
      - {set: off-network/Timers/TFP3, value: 65535}
      - {set: off-network/Timers/TFP4, value: 65535}
      - {set: off-network/Timers/TFP5, value: 65535}
      - {set: off-network/Timers/TFP6, value: 65535}
      - {set: off-network/Timers/TFB1, value: 65535}
      - {set: off-network/Timers/T201, value: 65535}
      - {set: off-network/Timers/TFE1, value: 65535}
    expect: accept
    warn: {refuse: any}
---
requirement: 7.2.2.6/schema
group: byte-timer
readings: [other-documents]
for-each: [TFG4, TFG5, TFG13, TFG14, TFP2, TFP7, TFB2, TFB3, T203, T204, T205, T230, T233, TFE2]
cases:
  above: {set: off-network/Timers/$each, value: 256, expect: schema-error}
  removed: {remove: off-network/Timers/$each, expect: schema-error}
---
requirement: 7.2.2.6/schema
group: byte-timer
readings: [other-documents]
cases:
  all-highest:
    edits:
      - {set: off-network/Timers/TFG4, value: 255}
      - {set: off-network/Timers/TFG5, value: 255}
      - {set: off-network/Timers/TFG13, value: 255}
      - {set: off-network/Timers/TFG14, value: 255}
      - {set: off-network/Timers/TFP2, value: 255}
      - {set: off-network/Timers/TFP7, value: 255}
      - {set: off-network/Timers/TFB2, value: 255}
      - {set: off-network/Timers/TFB3, value: 255}
      - {set: off-network/Timers/T203, value: 255}
      - {set: off-network/Timers/T204, value: 255}
      - {set: off-network/Timers/T205, value: 255}
      - {set: off-network/Timers/T230, value: 255}
      - {set: off-network/Timers/T233, value: 255}
      - {set: off-network/Timers/TFE2, value: 255}
    expect: accept
    warn: {refuse: any}
---
requirement: 7.2.2.6/schema
group: counter
readings: [other-documents]
for-each: [CFP1, CFP3, CFP4, CFP6, CFG11, CFG12, C201, C204, C205]
cases:
  above: {set: off-network/Counters/$each, value: 256, expect: schema-error}
  removed: {remove: off-network/Counters/$each, expect: schema-error}
---
requirement: 7.2.2.6/schema
group: counter
readings: [other-documents]
cases:
  all-highest:
    edits:
      - {set: off-network/Counters/CFP1, value: 255}
      - {set: off-network/Counters/CFP3, value: 255}
      - {set: off-network/Counters/CFP4, value: 255}
      - {set: off-network/Counters/CFP6, value: 255}
      - {set: off-network/Counters/CFG11, value: 255}
      - {set: off-network/Counters/CFG12, value: 255}
      - {set: off-network/Counters/C201, value: 255}
      - {set: off-network/Counters/C204, value: 255}
      - {set: off-network/Counters/C205, value: 255}
    expect: accept
    warn: {refuse: any}
---
requirement: 7.2.2.6/schema
group: timer
readings: [other-documents]
set: on-network/Timers/T101
expect: schema-error
cases:
  lowest: {value: 0, expect: accept, warn: {refuse: any}}
  below: {value: -1}
  fraction: {value: "2.5"}
  duration: {value: PT2S, why: The timers are read like those of the service configuration.}
  empty: {value: ""}
  cdata: {xml: "<![CDATA[5]]>", expect: accept}
  comment-inside-above: {xml: "25<!-- -->6", why: Only the first text node is read.}
