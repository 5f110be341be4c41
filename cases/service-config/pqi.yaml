# The off-network PQIs of v20.
format: 1
requirement: pqi-range
editions: [v20]
clauses:
  7.5.2.6:
    start: mcptt-service-config.extensions
    for-each:
      - mcptt-private-call-signalling
      - mcptt-private-call-media
      - mcptt-emergency-private-call-signalling
      - mcptt-emergency-private-call-media
  9.4.2.6:
    start: mcvideo-service-config.extensions
    for-each:
      - mcvideo-private-call-signalling
      - mcvideo-private-call-media
      - mcvideo-emergency-private-call-signalling
      - mcvideo-emergency-private-call-media
  10.4.2.6:
    start: mcdata-service-config.extensions
    for-each: [mcdata-one-to-one-call-signalling, mcdata-one-to-one-call-media]
readings: [provisional]
set: off-network/default-pqi/$each
expect: {refuse: element value out of range}
warn: [accept, refusal]
cases:
  below-21: {value: 20}
  at-21: {value: 21, expect: accept}
  at-26: {value: 26, expect: accept}
  above-26: {value: 27}
  below-55: {value: 54}
  at-55: {value: 55, expect: accept}
  at-61: {value: 61, expect: accept}
  above-61: {value: 62}
  below-90: {value: 89}
  at-90: {value: 90, expect: accept}
  at-93: {value: 93, expect: accept}
  above-93: {value: 94}
  text: {value: high, readings: [error-element], expect: [schema-error, {refuse: element value out of range}]}
---
requirement: pqi-range
editions: [v20]
clauses:
  7.5.2.6: {start: mcptt-service-config.extensions, set: off-network/default-pqi/mcptt-private-call-media}
  9.4.2.6: {start: mcvideo-service-config.extensions, set: off-network/default-pqi/mcvideo-private-call-media}
  10.4.2.6: {start: mcdata-service-config.extensions, set: off-network/default-pqi/mcdata-one-to-one-call-media}
group: node
readings: [provisional, default-namespace]
via: node
cases:
  at-21: {value: 21, expect: accept}
  prose-priority:
    value: 8
    why: The element is judged by its name, which a ProSe priority shares.
    expect: {refuse: element value out of range}
    warn: [accept, refusal]
