# The ways to write a duration, on one element. Each clause's durations.yaml tries every element.
format: 1
requirement: duration-format
clauses:
  7.5.2.6: {set: on-network/private-call/hang-time}
  9.4.2.6:
    edits:
      - after: off-network/default-prose-per-packet-priority
        xml: <private-call><mcvideo-max-duration/></private-call>
    set: off-network/private-call/mcvideo-max-duration
  10.4.2.6: {set: common/tx-and-rx-control/time-temp-data-waiting}
group: form
readings: [duration, schema-overlap]
expect: {refuse: invalid format for duration}
warn: schema-error
cases:
  empty: {value: ""}
  space: {value: PT 5S, why: The space in the printed pattern is taken literally.}
  no-unit: {value: PT5}
  no-time-designator: {value: P5S}
  lower-case: {value: pt5s}
  text-before: {value: xPT5S, why: The pattern is not anchored at the start.}
  text-after: {value: PT5Sx, why: The pattern is not anchored at the end.}
  minutes: {value: PT5M, expect: open}
  hours-minutes-seconds: {value: PT1H2M3S, expect: open}
  zero: {value: PT0S, expect: open}
  huge: {value: PT99999999999999999999S, expect: open}
  no-whole-part: {value: PT.5S, readings: [lexical], expect: open}
  no-fraction-digits: {value: PT5.S, readings: [lexical], expect: open}
  padded: {value: " PT5S ", readings: [lexical], expect: accept, warn: refusal}
---
# MCVideo's base schema has another type for its duration, so 9.4.2.6/durations.yaml has these for itself.
requirement: duration-format
clauses:
  7.5.2.6: {set: on-network/private-call/hang-time}
  10.4.2.6: {set: common/tx-and-rx-control/time-temp-data-waiting}
group: form
readings: [duration]
expect: {refuse: invalid format for duration}
cases:
  over-a-minute: {value: PT90S, expect: accept, why: Seconds are limited to 59.}
  leading-zeros: {value: PT005S, expect: accept}
  milliseconds: {value: PT1.125S, expect: accept}
  months: {value: P1M, why: Months are taken for minutes.}
  zero-days: {value: P0DT5S, why: The value is parsed as an xs:duration and only its length is checked.}
---
requirement: duration-value
clauses:
  7.5.2.6: {set: on-network/private-call/hang-time}
  10.4.2.6: {set: common/tx-and-rx-control/time-temp-data-waiting}
group: form
readings: [duration, schema-overlap]
expect: {refuse: [invalid value for duration, invalid format for duration]}
warn: schema-error
cases:
  negative-seconds: {value: PT-5S}
  letter: {value: PTxS}
  no-seconds: {value: PTS, readings: [lexical], why: Xerces-C takes this for an xs:duration.}
  comma: {value: "PT1,5S"}
  exponent: {value: PT1e3S, why: The seconds are read by a general floating-point parser.}
---
requirement: duration-format
clauses:
  7.5.2.6: {set: on-network/fc-timers-counters/T7-floor-idle}
  10.4.2.6: {set: common/tx-and-rx-control/time-periodic-announcement}
group: node
readings: [duration, default-namespace]
via: node
cases:
  seconds: {value: PT5S, expect: accept}
  days: {value: P1D, expect: {refuse: invalid format for duration}}
  number: {value: 30, readings: [schema-overlap], expect: {refuse: invalid format for duration}, warn: schema-error}
---
requirement: duration-value
clauses:
  7.5.2.6: {set: off-network/transmit-time/time-limit}
  10.4.2.6: {set: common/tx-and-rx-control/time-temp-data-waiting}
group: node
readings: [duration, default-namespace]
via: node
cases:
  negative: {value: -PT5S, expect: {refuse: [invalid value for duration, invalid format for duration]}}
