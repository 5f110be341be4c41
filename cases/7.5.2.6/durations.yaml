# Every MCPTT duration. P1D and -PT5S are valid xs:durations, so only the clause's own rules refuse them.
format: 1
requirement: 7.5.2.6/duration-format
readings: [duration]
for-each:
  - on-network/emergency-call/private-cancel-timeout
  - on-network/emergency-call/group-time-limit
  - on-network/private-call/hang-time
  - on-network/private-call/max-duration-with-floor-control
  - on-network/private-call/max-duration-without-floor-control
  - on-network/transmit-time/time-limit
  - on-network/transmit-time/time-warning
  - on-network/hang-time-warning
  - on-network/floor-control-queue/max-user-request-time
  - on-network/fc-timers-counters/T1-end-of-rtp-media
  - on-network/fc-timers-counters/T3-stop-talking-grace
  - on-network/fc-timers-counters/T7-floor-idle
  - on-network/fc-timers-counters/T8-floor-revoke
  - on-network/fc-timers-counters/T11-end-of-RTP-dual
  - on-network/fc-timers-counters/T12-stop-talking-dual
  - on-network/fc-timers-counters/T15-conversation
  - on-network/fc-timers-counters/T16-map-group-to-bearer
  - on-network/fc-timers-counters/T17-unmap-group-to-bearer
  - on-network/fc-timers-counters/T20-floor-granted
  - on-network/fc-timers-counters/T55-connect
  - on-network/fc-timers-counters/T56-disconnect
  - off-network/emergency-call/private-cancel-timeout
  - off-network/emergency-call/group-time-limit
  - off-network/private-call/hang-time
  - off-network/private-call/max-duration-with-floor-control
  - off-network/transmit-time/time-limit
  - off-network/transmit-time/time-warning
  - off-network/hang-time-warning
set: $each
cases:
  fraction: {value: PT10.3S, expect: accept}
  days: {value: P1D, expect: {refuse: invalid format for duration}}
  number: {value: 30, readings: [schema-overlap], expect: {refuse: invalid format for duration}, warn: schema-error}
---
requirement: 7.5.2.6/duration-value
readings: [duration]
for-each:
  - on-network/emergency-call/private-cancel-timeout
  - on-network/emergency-call/group-time-limit
  - on-network/private-call/hang-time
  - on-network/private-call/max-duration-with-floor-control
  - on-network/private-call/max-duration-without-floor-control
  - on-network/transmit-time/time-limit
  - on-network/transmit-time/time-warning
  - on-network/hang-time-warning
  - on-network/floor-control-queue/max-user-request-time
  - on-network/fc-timers-counters/T1-end-of-rtp-media
  - on-network/fc-timers-counters/T3-stop-talking-grace
  - on-network/fc-timers-counters/T7-floor-idle
  - on-network/fc-timers-counters/T8-floor-revoke
  - on-network/fc-timers-counters/T11-end-of-RTP-dual
  - on-network/fc-timers-counters/T12-stop-talking-dual
  - on-network/fc-timers-counters/T15-conversation
  - on-network/fc-timers-counters/T16-map-group-to-bearer
  - on-network/fc-timers-counters/T17-unmap-group-to-bearer
  - on-network/fc-timers-counters/T20-floor-granted
  - on-network/fc-timers-counters/T55-connect
  - on-network/fc-timers-counters/T56-disconnect
  - off-network/emergency-call/private-cancel-timeout
  - off-network/emergency-call/group-time-limit
  - off-network/private-call/hang-time
  - off-network/private-call/max-duration-with-floor-control
  - off-network/transmit-time/time-limit
  - off-network/transmit-time/time-warning
  - off-network/hang-time-warning
set: $each
cases:
  negative: {value: -PT5S, expect: {refuse: [invalid value for duration, invalid format for duration]}}
---
requirement: 7.5.2.6/duration-format
editions: [v20]
start: mcptt-service-config.extensions
readings: [duration, provisional]
for-each:
  - adhoc-group-call/hang-time
  - adhoc-group-call/max-duration-of-call
  - R18-fc-timers-counters/T25-mbs-conversation
  - R18-fc-timers-counters/T26-map-group-to-session-stream
  - R18-fc-timers-counters/T27-unmap-group-from-session-stream
set: on-network/anyExt/$each
cases:
  fraction: {value: PT10.3S, expect: accept}
  days: {value: P1D, expect: {refuse: invalid format for duration}, warn: [accept, refusal]}
  number: {value: 30, readings: [schema-overlap], expect: {refuse: invalid format for duration}, warn: refusal}
---
requirement: 7.5.2.6/duration-value
editions: [v20]
start: mcptt-service-config.extensions
readings: [duration, provisional]
for-each:
  - adhoc-group-call/hang-time
  - adhoc-group-call/max-duration-of-call
  - R18-fc-timers-counters/T25-mbs-conversation
  - R18-fc-timers-counters/T26-map-group-to-session-stream
  - R18-fc-timers-counters/T27-unmap-group-from-session-stream
set: on-network/anyExt/$each
cases:
  negative:
    value: -PT5S
    expect: {refuse: [invalid value for duration, invalid format for duration]}
    warn: [accept, refusal]
---
requirement: 7.5.2.6/ignored-max-duration
readings: [ignored, round-trip]
append: off-network/private-call
xml: <max-duration-without-floor-control>$value</max-duration-without-floor-control>
cases:
  valid: {value: PT45S, expect: accept, why: The structure clause does not list the element so it is refused.}
  days: {value: P1D, expect: open}
  number: {value: 30, expect: open}
  node/valid:
    node: $top/off-network/private-call/max-duration-without-floor-control
    body: <max-duration-without-floor-control xmlns="$namespace">PT45S</max-duration-without-floor-control>
    value: PT45S
    readings: [default-namespace]
    expect: accept
