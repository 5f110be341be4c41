# The MCVideo durations. service-config/durations.yaml has the malformed spellings of <mcvideo-max-duration>.
# In base the printed schema makes that element a number, so a schema error on any duration only warns there.
format: 1
requirement: 9.4.2.6/duration-format
editions: [base]
group: mcvideo-max-duration
readings: [duration, max-duration, schema-overlap]
after: off-network/default-prose-per-packet-priority
xml: <private-call><mcvideo-max-duration>$value</mcvideo-max-duration></private-call>
expect: {refuse: invalid format for duration}
warn: schema-error
cases:
  seconds: {value: PT45S, expect: accept, warn: schema-error}
  fraction: {value: PT10.3S, expect: accept, warn: schema-error}
  over-a-minute: {value: PT90S, expect: accept, warn: schema-error, why: Seconds are limited to 59.}
  days: {value: P1D}
  months: {value: P1M, why: Months are taken for minutes.}
  zero-days: {value: P0DT5S, why: The value is parsed as an xs:duration and only its length is checked.}
  negative: {value: -PT5S}
  number: {value: 30, expect: open}
  prefixed-days: {value: P1D, respell: prefixed}
---
requirement: 9.4.2.6/duration-format
editions: [functional-alias, v20]
group: mcvideo-max-duration
readings: [duration, max-duration]
after: off-network/default-prose-per-packet-priority
xml: <private-call><mcvideo-max-duration>$value</mcvideo-max-duration></private-call>
expect: {refuse: invalid format for duration}
cases:
  seconds: {value: PT45S, expect: accept}
  fraction: {value: PT10.3S, expect: accept}
  over-a-minute: {value: PT90S, expect: accept, why: Seconds are limited to 59.}
  days: {value: P1D}
  months: {value: P1M, why: Months are taken for minutes.}
  zero-days: {value: P0DT5S, why: The value is parsed as an xs:duration and only its length is checked.}
  negative: {editions: [functional-alias], value: -PT5S}
  number: {value: 30, readings: [schema-overlap], expect: {refuse: invalid format for duration}, warn: schema-error}
  prefixed-days: {value: P1D, respell: prefixed}
---
requirement: 9.4.2.6/duration-format
editions: [base, functional-alias]
group: form
readings: [duration, schema-overlap]
after: off-network/default-prose-per-packet-priority
xml: <private-call><mcvideo-max-duration>$value</mcvideo-max-duration></private-call>
expect: {refuse: invalid format for duration}
warn: schema-error
cases:
  negative-seconds: {value: PT-5S}
  letter: {value: PTxS}
  no-seconds: {value: PTS, readings: [lexical], why: Xerces-C takes this for an xs:duration.}
  comma: {value: "PT1,5S"}
  exponent: {value: PT1e3S, why: The seconds are read by a general floating-point parser.}
---
requirement: 9.4.2.6/duration-value
editions: [v20]
group: form
readings: [duration, schema-overlap, provisional]
after: off-network/default-prose-per-packet-priority
xml: <private-call><mcvideo-max-duration>$value</mcvideo-max-duration></private-call>
expect: {refuse: [invalid value for duration, invalid format for duration]}
warn: schema-error
cases:
  negative: {value: -PT5S, expect: {refuse: [invalid value for duration, invalid format for duration]}}
  negative-seconds: {value: PT-5S}
  letter: {value: PTxS}
  no-seconds: {value: PTS, readings: [lexical], why: Xerces-C takes this for an xs:duration.}
  comma: {value: "PT1,5S"}
  exponent: {value: PT1e3S, why: The seconds are read by a general floating-point parser.}
---
requirement: 9.4.2.6/duration-format
editions: [base]
group: node
readings: [duration, max-duration, schema-overlap, default-namespace]
via: node
replace: off-network
xml: >-
  <off-network xmlns="$namespace"><private-call>
  <mcvideo-max-duration>$value</mcvideo-max-duration></private-call></off-network>
cases:
  seconds: {value: PT45S, expect: accept, warn: schema-error}
  days: {value: P1D, expect: {refuse: invalid format for duration}, warn: schema-error}
---
requirement: 9.4.2.6/duration-format
editions: [functional-alias, v20]
group: node
readings: [duration, max-duration, default-namespace]
via: node
replace: off-network
xml: >-
  <off-network xmlns="$namespace"><private-call>
  <mcvideo-max-duration>$value</mcvideo-max-duration></private-call></off-network>
cases:
  seconds: {value: PT45S, expect: accept}
  days: {value: P1D, expect: {refuse: invalid format for duration}}
---
requirement: 9.4.2.6/duration-format
editions: [v20]
start: mcvideo-service-config.extensions
readings: [duration, provisional]
for-each: [adhoc-group-call/hang-time, adhoc-group-call/max-duration-of-call]
set: on-network/anyExt/$each
cases:
  fraction: {value: PT10.3S, expect: accept}
  days: {value: P1D, expect: {refuse: invalid format for duration}, warn: [accept, refusal]}
  number: {value: 30, readings: [schema-overlap], expect: {refuse: invalid format for duration}, warn: refusal}
---
requirement: 9.4.2.6/duration-value
editions: [v20]
start: mcvideo-service-config.extensions
readings: [duration, provisional]
for-each: [adhoc-group-call/hang-time, adhoc-group-call/max-duration-of-call]
set: on-network/anyExt/$each
value: -PT5S
expect: {refuse: [invalid value for duration, invalid format for duration]}
warn: [accept, refusal]
cases:
  negative: {}
  node/negative: {via: node, readings: [default-namespace]}
---
requirement: 9.4.2.6/duration-format
editions: [v20]
start: mcvideo-service-config.extensions
readings: [duration, provisional]
for-each:
  - tc-timers-counters-R14/private-call-hang-timer
  - tc-timers-counters-R14/T2-transmission-idle
  - tc-timers-counters-R14/T3-transmission-revoke
  - tc-timers-counters-R14/T4-transmission-granted
  - tc-timers-counters-R14/reception-hang-time
  - tc-timers-counters-R14/T6-reception-granted
  - tc-timers-counters-R14/T11-stream-reception-idle
  - tc-timers-counters-R15/T300-transmission
  - tc-timers-counters-R15/T301-map-group-to-bearer
  - tc-timers-counters-R15/T303-unmap-group-to-bearer
  - tc-timers-counters-R18/T310-transmission
  - tc-timers-counters-R18/T311-map-group-to-session-stream
  - tc-timers-counters-R18/T312-unmap-group-from-session-stream
set: on-network/anyExt/$each
expect: {refuse: invalid format for duration}
warn: [accept, refusal]
cases:
  fraction: {value: PT10.3S, expect: accept}
  days: {value: P1D}
  negative: {value: -PT5S}
  number: {value: 30, readings: [schema-overlap], expect: {refuse: invalid format for duration}, warn: refusal}
---
# No list of durations is known to have this element, so only its schema type binds.
requirement: 9.4.2.6/schema
editions: [v20]
start: mcvideo-service-config.extensions
group: broadcast-hang-time
readings: [error-element, provisional]
set: on-network/anyExt/adhoc-group-call/broadcast-hang-time
cases:
  absent: {remove: on-network/anyExt/adhoc-group-call/broadcast-hang-time, expect: accept}
  days: {value: P1D, expect: accept, warn: refusal}
  number: {value: 30, expect: schema-error}
  no-number: {value: PTS, readings: [lexical], expect: schema-error, why: Xerces takes a unit without a number.}
