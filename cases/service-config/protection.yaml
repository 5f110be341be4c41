# The protection settings: booleans that default to true.
format: 1
requirement: defaults
clauses:
  7.5.2.6:
    for-each:
      confidentiality-protection: on-network/signalling-protection/confidentiality-protection
      integrity-protection: on-network/signalling-protection/integrity-protection
      allow-signalling-protection: on-network/protection-between-mcptt-servers/allow-signalling-protection
      allow-floor-control-protection: on-network/protection-between-mcptt-servers/allow-floor-control-protection
  9.4.2.6:
    for-each:
      confidentiality-protection: on-network/signalling-protection/confidentiality-protection
      integrity-protection: on-network/signalling-protection/integrity-protection
      allow-signalling-protection: on-network/protection-between-mcvideo-servers/allow-signalling-protection
      allow-transmission-control-protection:
        on-network/protection-between-mcvideo-servers/allow-transmission-control-protection
  10.4.2.6:
    for-each:
      confidentiality-protection: on-network/signalling-protection/confidentiality-protection
      integrity-protection: on-network/signalling-protection/integrity-protection
      allow-signalling-protection: on-network/protection-between-mcdata-servers/allow-signalling-protection
readings: [defaults, round-trip]
expect: accept
cases:
  absent: {remove: $each}
  empty: {set: $each, value: ""}
  turned-off: {set: $each, value: "false", why: The default overwrites the value that was given.}
---
requirement: defaults
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [defaults, round-trip, default-namespace]
via: node
expect: accept
cases:
  delete:
    why: With the default stored, a DELETE that has no effect would not show.
    steps:
      - {set: on-network/signalling-protection/integrity-protection, value: "false"}
      - {remove: on-network/signalling-protection/integrity-protection}
  turned-off: {set: on-network/signalling-protection/integrity-protection, value: "false"}
---
requirement: schema
clauses:
  7.5.2.6:
    for-each:
      confidentiality-protection: on-network/signalling-protection/confidentiality-protection
      integrity-protection: on-network/signalling-protection/integrity-protection
      allow-signalling-protection: on-network/protection-between-mcptt-servers/allow-signalling-protection
      allow-floor-control-protection: on-network/protection-between-mcptt-servers/allow-floor-control-protection
  9.4.2.6:
    for-each:
      confidentiality-protection: on-network/signalling-protection/confidentiality-protection
      integrity-protection: on-network/signalling-protection/integrity-protection
      allow-signalling-protection: on-network/protection-between-mcvideo-servers/allow-signalling-protection
      allow-transmission-control-protection:
        on-network/protection-between-mcvideo-servers/allow-transmission-control-protection
  10.4.2.6:
    for-each:
      confidentiality-protection: on-network/signalling-protection/confidentiality-protection
      integrity-protection: on-network/signalling-protection/integrity-protection
      allow-signalling-protection: on-network/protection-between-mcdata-servers/allow-signalling-protection
readings: [error-element]
set: $each
cases:
  not-boolean: {value: "yes", expect: schema-error}
---
requirement: schema
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: boolean
readings: [error-element]
set: on-network/signalling-protection/confidentiality-protection
cases:
  one: {value: 1, expect: accept}
  zero: {value: 0, expect: accept}
  capitalised: {value: "True", expect: schema-error}
