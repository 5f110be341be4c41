# What only the MCVideo schema has.
format: 1
requirement: 9.4.2.6/schema
group: order
readings: [error-element]
expect: schema-error
cases:
  on-network: {swap: on-network/signalling-protection}
  server-protection: {swap: on-network/protection-between-mcvideo-servers/allow-signalling-protection}
  off-network: {swap: off-network/default-prose-per-packet-priority}
  prose-priorities: {swap: off-network/default-prose-per-packet-priority/mcvideo-private-call-signalling}
  private-call-first:
    prepend: off-network
    xml: <private-call/>
    why: The order is copied from MCPTT.
---
requirement: 9.4.2.6/schema
group: optional
readings: [structure-names]
expect: accept
cases:
  groups-left-out:
    remove:
      - common/min-length-alias
      - common/broadcast-group
      - on-network/signalling-protection
      - on-network/protection-between-mcvideo-servers
      - off-network/default-prose-per-packet-priority
      - off-network/num-levels-priority-hierarchy
  groups-empty:
    edits:
      - {set: common/broadcast-group, xml: ""}
      - {set: on-network/signalling-protection, xml: ""}
      - {set: on-network/protection-between-mcvideo-servers, xml: ""}
      - {set: off-network/default-prose-per-packet-priority, xml: ""}
      - {after: off-network/default-prose-per-packet-priority, xml: <private-call/>}
---
requirement: 9.4.2.6/schema
editions: [v20]
readings: [error-element, provisional]
expect: schema-error
cases:
  no-resource-priorities:
    remove:
      - on-network/emergency-resource-priority
      - on-network/imminent-peril-resource-priority
      - on-network/normal-resource-priority
    why: The server still has the schema of an earlier edition.
  node/delete-resource-priority: {via: node, remove: on-network/normal-resource-priority, readings: [default-namespace]}
---
requirement: 9.4.2.6/duplicates
readings: [duplicates, schema-overlap, max-duration]
after: off-network/default-prose-per-packet-priority
expect: {refuse: duplicate attribute or element received}
warn: schema-error
cases:
  off-network/private-call/twice: {xml: <private-call/><private-call/>}
  off-network/private-call/mcvideo-max-duration/twice:
    xml: >-
      <private-call><mcvideo-max-duration>PT45S</mcvideo-max-duration>
      <mcvideo-max-duration>PT45S</mcvideo-max-duration></private-call>
---
requirement: 9.4.2.6/unknown-content
group: private-call
readings: [unknown-content]
after: off-network/default-prose-per-packet-priority
expect: accept
cases:
  foreign-namesake:
    xml: <private-call><mcvideo-max-duration xmlns="urn:example:extension">long</mcvideo-max-duration></private-call>
    why: Rules match local names without their namespace.
  in-anyExt: {xml: <private-call><anyExt><future-setting>99</future-setting></anyExt></private-call>}
