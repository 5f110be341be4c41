# What only the MCPTT schema has.
format: 1
requirement: 7.5.2.6/schema
readings: [error-element]
for-each:
  - T1-end-of-rtp-media
  - T3-stop-talking-grace
  - T7-floor-idle
  - T8-floor-revoke
  - T11-end-of-RTP-dual
  - T12-stop-talking-dual
  - T15-conversation
  - T16-map-group-to-bearer
  - T17-unmap-group-to-bearer
  - T20-floor-granted
  - T55-connect
  - T56-disconnect
remove: on-network/fc-timers-counters/$each
cases:
  missing: {expect: schema-error}
---
requirement: 7.5.2.6/schema
readings: [error-element]
for-each: [C7-floor-idle, C17-unmap-group-to-bearer, C20-floor-granted, C55-connect, C56-disconnect]
set: on-network/fc-timers-counters/$each
expect: schema-error
cases:
  missing: {remove: on-network/fc-timers-counters/$each}
  lowest: {value: 0, expect: accept}
  highest: {value: 65535, expect: accept}
  below: {value: -1}
  above: {value: 65536}
---
requirement: 7.5.2.6/schema
readings: [error-element]
expect: schema-error
cases:
  fc-timers-counters/missing: {remove: on-network/fc-timers-counters}
  on-network/empty: {set: on-network, xml: ""}
  allow-log-metadata/turned-off: {set: off-network/allow-log-metadata, value: "false", expect: accept}
  allow-log-metadata/not-boolean: {set: off-network/allow-log-metadata, value: "yes"}
  allow-log-metadata/empty:
    set: off-network/allow-log-metadata
    value: ""
    why: It is given a default like the other booleans.
---
requirement: 7.5.2.6/schema
group: order
readings: [error-element]
expect: schema-error
cases:
  on-network: {swap: on-network/emergency-call}
  emergency-call: {swap: on-network/emergency-call/private-cancel-timeout}
  private-call: {swap: on-network/private-call/hang-time}
  transmit-time: {swap: off-network/transmit-time/time-limit}
  floor-control-queue: {swap: on-network/floor-control-queue/depth}
  fc-timers-counters: {swap: on-network/fc-timers-counters/T56-disconnect}
  server-protection: {swap: on-network/protection-between-mcptt-servers/allow-signalling-protection}
  resource-priorities: {swap: on-network/emergency-resource-priority}
  off-network: {swap: off-network/default-prose-per-packet-priority}
  prose-priorities: {swap: off-network/default-prose-per-packet-priority/mcptt-private-call-signalling}
---
requirement: 7.5.2.6/schema
group: optional
readings: [structure-names]
expect: accept
cases:
  groups-left-out:
    remove:
      - common/min-length-alias
      - common/broadcast-group
      - on-network/emergency-call
      - on-network/private-call
      - on-network/num-levels-priority-hierarchy
      - on-network/transmit-time
      - on-network/hang-time-warning
      - on-network/floor-control-queue
      - on-network/signalling-protection
      - on-network/protection-between-mcptt-servers
      - off-network/emergency-call
      - off-network/private-call
      - off-network/num-levels-priority-hierarchy
      - off-network/transmit-time
      - off-network/hang-time-warning
      - off-network/default-prose-per-packet-priority
      - off-network/allow-log-metadata
  groups-empty:
    edits:
      - {set: common/broadcast-group, xml: ""}
      - {set: on-network/emergency-call, xml: ""}
      - {set: on-network/private-call, xml: ""}
      - {set: on-network/transmit-time, xml: ""}
      - {set: on-network/floor-control-queue, xml: ""}
      - {set: on-network/signalling-protection, xml: ""}
      - {set: on-network/protection-between-mcptt-servers, xml: ""}
      - {set: off-network/emergency-call, xml: ""}
      - {set: off-network/private-call, xml: ""}
      - {set: off-network/transmit-time, xml: ""}
      - {set: off-network/default-prose-per-packet-priority, xml: ""}
---
requirement: 7.5.2.6/schema
group: node
readings: [error-element, default-namespace]
via: node
expect: schema-error
cases:
  delete-timer: {remove: on-network/fc-timers-counters/T1-end-of-rtp-media}
  delete-resource-priority: {remove: on-network/normal-resource-priority}
  delete-optional: {remove: on-network/floor-control-queue, expect: accept}
  counter-above: {set: on-network/fc-timers-counters/C7-floor-idle, value: 65536}
---
requirement: 7.5.2.6/schema
editions: [v20]
start: mcptt-service-config.extensions
readings: [error-element, provisional]
for-each:
  max-immediate-forwardings: on-network/anyExt/max-immediate-forwardings
  adhoc-multi-talker-max-talkers: on-network/anyExt/adhoc-group-call/anyExt/adhoc-multi-talker-max-talkers
set: $each
cases:
  one: {value: 1, expect: accept}
  zero: {value: 0, expect: schema-error}
---
requirement: 7.5.2.6/schema
editions: [v20]
start: mcptt-service-config.extensions
readings: [error-element, provisional]
set: on-network/anyExt/adhoc-group-call/anyExt/adhoc-multi-talker-control
cases:
  adhoc-multi-talker-control/not-boolean: {value: "yes", expect: schema-error}
---
requirement: 7.5.2.6/schema
editions: [v20]
start: mcptt-service-config.extensions
group: R18-fc-timers-counters
readings: [error-element, provisional]
set: on-network/anyExt/R18-fc-timers-counters/C27-unmap-group-from-session-stream
expect: schema-error
cases:
  no-T25: {remove: on-network/anyExt/R18-fc-timers-counters/T25-mbs-conversation}
  no-T26: {remove: on-network/anyExt/R18-fc-timers-counters/T26-map-group-to-session-stream}
  no-T27: {remove: on-network/anyExt/R18-fc-timers-counters/T27-unmap-group-from-session-stream}
  no-C27: {remove: on-network/anyExt/R18-fc-timers-counters/C27-unmap-group-from-session-stream}
  order: {swap: on-network/anyExt/R18-fc-timers-counters/T25-mbs-conversation}
  C27-lowest: {value: 0, expect: accept}
  C27-highest: {value: 65535, expect: accept}
  C27-below: {value: -1}
  C27-above: {value: 65536}
