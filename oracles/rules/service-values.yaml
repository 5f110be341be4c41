# 7.5.2.6, 9.4.2.6 and 10.4.2.6: domains, numbers and durations.
top: service-configuration-params
rules:
  domain-syntax: {check: domain-syntax, on: "@domain", phrase: syntactically incorrect domain name, reading: domain}
  domain-known: {check: domain-known, on: "@domain", phrase: unknown domain name, reading: domain}

  alias-length-range:
    check: range
    within: ..255
    on: {mcptt-service-config: common/min-length-alias, mcvideo-service-config: common/min-length-alias}
    phrase: element value out of range
    reading: semantic-value
  semantic-value:
    check: unsigned-short
    on:
      mcptt-service-config:
        - common/(min-length-alias | broadcast-group/num-levels-(group | user)-hierarchy)
        - on-network/floor-control-queue/depth
      mcvideo-service-config: common/(min-length-alias | broadcast-group/num-levels-(group | user)-hierarchy)
    phrase: semantic error
    reading: semantic-value
  usual-levels:
    requirement: semantic-value
    check: range
    within: 1..6
    on:
      mcptt-service-config:
        - common/broadcast-group/num-levels-(group | user)-hierarchy
        - on-network/floor-control-queue/depth
      mcvideo-service-config: common/broadcast-group/num-levels-(group | user)-hierarchy
    phrase: semantic error
    force: open
    reading: semantic-value

  prose-priority-range:
    check: range
    within: 1..8
    on:
      mcptt-service-config: >-
        off-network/default-prose-per-packet-priority/mcptt-(private | emergency-private)-call-(signalling | media)
      mcvideo-service-config: >-
        off-network/default-prose-per-packet-priority/mcvideo-(private | emergency-private)-call-(signalling | media)
      mcdata-service-config: off-network/default-prose-per-packet-priority/mcdata-one-to-one-call-(signalling | media)
    phrase: element value out of range
    reading: prose-range
  pqi-range:
    check: range
    within: [21..26, 55..61, 90..93]
    on:
      mcptt-service-config: off-network/default-pqi/mcptt-(private | emergency-private)-call-(signalling | media)
      mcvideo-service-config: off-network/default-pqi/mcvideo-(private | emergency-private)-call-(signalling | media)
      mcdata-service-config: off-network/default-pqi/mcdata-one-to-one-call-(signalling | media)
    phrase: element value out of range
    force: advisory
    reading: provisional
    editions: [v20]

  availability-order:
    requirement: default-file-availability
    check: descending
    on: {mcdata-service-config: on-network/file-availability}
    of: [max-file-availability, default-file-availability]
    within: 0..
    force: open
    reading: file-availability

  duration-format:
    check: duration-format
    on: &durations
      mcptt-service-config:
        - (on | off)-network/emergency-call/(private-cancel-timeout | group-time-limit)
        - (on | off)-network/private-call/(hang-time | max-duration-with-floor-control)
        - (on | off)-network/(transmit-time/time-(limit | warning) | hang-time-warning)
        - on-network/(private-call/max-duration-without-floor-control | floor-control-queue/max-user-request-time)
        - on-network/fc-timers-counters/(T1-end-of-rtp-media | T3-stop-talking-grace | T7-floor-idle
          | T8-floor-revoke | T11-end-of-RTP-dual | T12-stop-talking-dual | T15-conversation
          | T16-map-group-to-bearer | T17-unmap-group-to-bearer | T20-floor-granted | T55-connect | T56-disconnect)
      mcdata-service-config: common/tx-and-rx-control/(time-temp-data-waiting | time-periodic-announcement)
    phrase: invalid format for duration
    reading: duration
  duration-value: {check: duration-value, on: *durations, phrase: invalid value for duration, reading: duration}
  ignored-max-duration:
    check: duration
    on: {mcptt-service-config: off-network/private-call/max-duration-without-floor-control}
    force: open
    reading: ignored

  max-duration-number:
    requirement: duration-format
    check: bare-number
    on: &max-duration {mcvideo-service-config: off-network/private-call/mcvideo-max-duration}
    force: open
    reading: max-duration
    editions: [base]
  max-duration-value:
    requirement: duration-value
    check: duration-value
    on: *max-duration
    phrase: invalid value for duration
    reading: duration
    editions: [v20]
  max-duration:
    {requirement: duration-format, check: duration, on: *max-duration, phrase: invalid format for duration, reading: duration}

  max-duration-as-printed:
    requirement: duration-format
    check: printed-as-number
    on: *max-duration
    error: schema-validation-error
    force: tolerated
    reading: max-duration
    editions: [base]

  v20-duration-format:
    requirement: duration-format
    check: duration-format
    on: &v20-durations
      mcptt-service-config:
        - on-network/anyExt/adhoc-group-call/(hang-time | max-duration-of-call)
        - on-network/anyExt/R18-fc-timers-counters/(T25-mbs-conversation | T26-map-group-to-session-stream
          | T27-unmap-group-from-session-stream)
      mcvideo-service-config: on-network/anyExt/adhoc-group-call/(hang-time | max-duration-of-call)
      mcdata-service-config: on-network/anyExt/adhoc-group-data-comn/(hang-time | max-duration-of-data-comn)
    phrase: invalid format for duration
    force: advisory
    reading: provisional
    editions: [v20]
  v20-duration-value:
    requirement: duration-value
    check: duration-value
    on: *v20-durations
    phrase: invalid value for duration
    force: advisory
    reading: provisional
    editions: [v20]
  timer-format:
    requirement: duration-format
    check: duration
    on:
      mcvideo-service-config:
        - on-network/anyExt/tc-timers-counters-R14/(private-call-hang-timer | T2-transmission-idle
          | T3-transmission-revoke | T4-transmission-granted | reception-hang-time | T6-reception-granted
          | T11-stream-reception-idle)
        - on-network/anyExt/tc-timers-counters-R15/(T300-transmission | T301-map-group-to-bearer
          | T303-unmap-group-to-bearer)
        - on-network/anyExt/tc-timers-counters-R18/(T310-transmission | T311-map-group-to-session-stream
          | T312-unmap-group-from-session-stream)
    phrase: invalid format for duration
    force: advisory
    reading: provisional
    editions: [v20]
  timer-value:
    check: integer
    within: 0..255
    on:
      mcvideo-service-config: >-
        on-network/anyExt/tc-timers-counters-R14/(T100-transmission-request | T101-transmission-end-request
        | T102-queue-position-request | T103-receive-media-request | T104-receive-media-release
        | C2-transmission-idle | C4-transmission-granted | C6-reception-granted | C7-reception-accpeted
        | C11-media-receivers)
    phrase: syntactically incorrect timer value
    phrase-names-element: true
    force: advisory
    reading: provisional
    editions: [v20]
  broadcast-hang-time:
    requirement: schema
    check: schema-duration
    on: &broadcast {mcvideo-service-config: on-network/anyExt/adhoc-group-call/broadcast-hang-time}
    error: schema-validation-error
    reading: lexical
    editions: [v20]
  broadcast-hang-time-form:
    {requirement: schema, check: plain-duration, on: *broadcast, force: tolerated, reading: duration, editions: [v20]}
