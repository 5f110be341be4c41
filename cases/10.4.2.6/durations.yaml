# Every MCData duration. P1D and -PT5S are valid xs:durations, so only the clause's own rules refuse them.
format: 1
requirement: 10.4.2.6/duration-format
readings: [duration]
for-each: [time-temp-data-waiting, time-periodic-announcement]
set: common/tx-and-rx-control/$each
cases:
  fraction: {value: PT10.3S, expect: accept}
  days: {value: P1D, expect: {refuse: invalid format for duration}}
  number: {value: 30, readings: [schema-overlap], expect: {refuse: invalid format for duration}, warn: schema-error}
---
requirement: 10.4.2.6/duration-value
readings: [duration]
for-each: [time-temp-data-waiting, time-periodic-announcement]
set: common/tx-and-rx-control/$each
cases:
  negative: {value: -PT5S, expect: {refuse: [invalid value for duration, invalid format for duration]}}
---
requirement: 10.4.2.6/duration-format
editions: [v20]
start: mcdata-service-config.extensions
readings: [duration, provisional]
for-each: [hang-time, max-duration-of-data-comn]
set: on-network/anyExt/adhoc-group-data-comn/$each
cases:
  fraction: {value: PT10.3S, expect: accept}
  days: {value: P1D, expect: {refuse: invalid format for duration}, warn: [accept, refusal]}
  number: {value: 30, readings: [schema-overlap], expect: {refuse: invalid format for duration}, warn: refusal}
---
requirement: 10.4.2.6/duration-value
editions: [v20]
start: mcdata-service-config.extensions
readings: [duration, provisional]
for-each: [hang-time, max-duration-of-data-comn]
set: on-network/anyExt/adhoc-group-data-comn/$each
cases:
  negative:
    value: -PT5S
    expect: {refuse: [invalid value for duration, invalid format for duration]}
    warn: [accept, refusal]
