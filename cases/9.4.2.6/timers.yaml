# The transmission control timers and counters of v20. Every breach of timer-value breaks the schema too.
format: 1
requirement: 9.4.2.6/timer-value
editions: [v20]
start: mcvideo-service-config.extensions
readings: [provisional, schema-overlap, phrase]
for-each:
  T100: {element: T100-transmission-request}
  T101: {element: T101-transmission-end-request}
  T102: {element: T102-queue-position-request}
  T103: {element: T103-receive-media-request}
  T104: {element: T104-receive-media-release}
  C2: {element: C2-transmission-idle}
  C4: {element: C4-transmission-granted}
  C6: {element: C6-reception-granted}
  C7: {element: C7-reception-accpeted}
  C11: {element: C11-media-receivers}
set: on-network/anyExt/tc-timers-counters-R14/$element
expect: {refuse: syntactically incorrect timer value, naming: [$each]}
warn: refusal
cases:
  lowest: {value: 0, expect: accept}
  highest: {value: 255, expect: accept}
  below: {value: -1}
  above: {value: 256}
  duration: {value: PT2S}
---
requirement: 9.4.2.6/timer-value
editions: [v20]
start: mcvideo-service-config.extensions
group: node
readings: [provisional, schema-overlap, phrase, default-namespace]
via: node
set: on-network/anyExt/tc-timers-counters-R14/T100-transmission-request
cases:
  highest: {value: 255, expect: accept}
  above: {value: 256, expect: {refuse: syntactically incorrect timer value, naming: [T100]}, warn: refusal}
---
requirement: 9.4.2.6/schema
editions: [v20]
start: mcvideo-service-config.extensions
readings: [error-element, provisional]
for-each:
  - tc-timers-counters-R14/T100-transmission-request
  - tc-timers-counters-R14/T101-transmission-end-request
  - tc-timers-counters-R14/T102-queue-position-request
  - tc-timers-counters-R14/T103-receive-media-request
  - tc-timers-counters-R14/T104-receive-media-release
  - tc-timers-counters-R14/private-call-hang-timer
  - tc-timers-counters-R14/T2-transmission-idle
  - tc-timers-counters-R14/T3-transmission-revoke
  - tc-timers-counters-R14/T4-transmission-granted
  - tc-timers-counters-R14/reception-hang-time
  - tc-timers-counters-R14/T6-reception-granted
  - tc-timers-counters-R14/T11-stream-reception-idle
  - tc-timers-counters-R14/C2-transmission-idle
  - tc-timers-counters-R14/C4-transmission-granted
  - tc-timers-counters-R14/C6-reception-granted
  - tc-timers-counters-R14/C7-reception-accpeted
  - tc-timers-counters-R14/C11-media-receivers
  - tc-timers-counters-R15/T300-transmission
  - tc-timers-counters-R15/T301-map-group-to-bearer
  - tc-timers-counters-R15/T303-unmap-group-to-bearer
  - tc-timers-counters-R18/T310-transmission
  - tc-timers-counters-R18/T311-map-group-to-session-stream
  - tc-timers-counters-R18/T312-unmap-group-from-session-stream
remove: on-network/anyExt/$each
cases:
  missing: {expect: schema-error}
---
requirement: 9.4.2.6/schema
editions: [v20]
start: mcvideo-service-config.extensions
group: order
readings: [error-element, provisional]
expect: schema-error
cases:
  tc-timers-counters-R14: {swap: on-network/anyExt/tc-timers-counters-R14/T104-receive-media-release}
  tc-timers-counters-R15: {swap: on-network/anyExt/tc-timers-counters-R15/T300-transmission}
  tc-timers-counters-R18: {swap: on-network/anyExt/tc-timers-counters-R18/T310-transmission}
