format: 1
requirement: 8.2.2.6/schema
group: missing
readings: [other-documents]
for-each:
  private-call: common/private-call
  N10: common/private-call/Max-Simul-Call-N10
  MCPTT-Group-Call: common/MCPTT-Group-Call
  N4: common/MCPTT-Group-Call/Max-Simul-Call-N4
  N5: common/MCPTT-Group-Call/Max-Simul-Trans-N5
  Prioritized-MCPTT-Group: common/MCPTT-Group-Call/Prioritized-MCPTT-Group
  group-id: common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority[2]/MCPTT-Group-ID
  group-priority: common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority[3]/group-priority-hierarchy
  IPv6Preferred: on-network/IPv6Preferred
  Relay-Service: on-network/Relay-Service
  relayed-group-id: on-network/Relayed-MCPTT-Group/MCPTT-Group-ID
  Relay-Service-Code: on-network/Relayed-MCPTT-Group/Relay-Service-Code
cases:
  removed: {remove: $each, expect: schema-error}
---
# 9.2.2.6 has a rule of its own on the sections and on the two booleans, so this clause may have one too.
requirement: 8.2.2.6/schema
readings: [other-documents]
expect: [schema-error, {refuse: any}]
cases:
  no-common: {remove: common}
  no-on-network: {remove: on-network}
  common-twice: {repeat: common}
  on-network-twice: {repeat: on-network}
  ipv6-true: {set: on-network/IPv6Preferred, value: "true", expect: accept}
  ipv6-word: {set: on-network/IPv6Preferred, value: "yes"}
  relay-upper-case: {set: on-network/Relay-Service, value: "TRUE"}
  relay-empty: {set: on-network/Relay-Service, value: ""}
---
requirement: 8.2.2.6/schema
group: shape
readings: [other-documents]
expect: schema-error
cases:
  sections-exchanged: {swap: common}
  name-after-common: {swap: name}
  N5-before-N4: {swap: common/MCPTT-Group-Call/Max-Simul-Call-N4}
  N10-twice: {repeat: common/private-call/Max-Simul-Call-N10}
  no-priorities: {set: common/MCPTT-Group-Call/Prioritized-MCPTT-Group, value: ""}
  anyExt-twice: {repeat: anyExt}
  foreign-in-group-call: {append: common/MCPTT-Group-Call, xml: '<x:band xmlns:x="urn:example:extension"/>'}
---
# Where this schema differs from that of the MCVideo UE configuration.
requirement: 8.2.2.6/schema
group: unlike-mcvideo
readings: [other-documents]
expect: accept
why: The schema is a copy of MCVideo's with other names.
cases:
  no-anyExt: {remove: anyExt}
  no-relayed-group:
    edits: [{set: on-network/Relay-Service, value: "false"}, {remove: on-network/Relayed-MCPTT-Group}]
  two-relayed-groups:
    edits:
      - {repeat: on-network/Relayed-MCPTT-Group}
      - {set: "on-network/Relayed-MCPTT-Group[2]/MCPTT-Group-ID", value: "sip:cellar@${domain}"}
    warn: {refuse: any}
  index-on-entries:
    edits:
      - {set: on-network/Relayed-MCPTT-Group/@index, value: g1}
      - {set: "common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority[1]/@index", value: p1}
  foreign-before-common: {before: common, xml: '<x:band xmlns:x="urn:example:extension"/>', expect: schema-error}
  mcvideo-name: {rename: common/MCPTT-Group-Call/Max-Simul-Call-N4, value: Max-Simul-Call-Nc4, expect: schema-error}
---
requirement: 8.2.2.6/schema
group: node
via: node
readings: [other-documents]
expect: schema-error
cases:
  delete-relayed-group: {remove: on-network/Relayed-MCPTT-Group, expect: accept, warn: {refuse: any}}
  delete-N5: {remove: common/MCPTT-Group-Call/Max-Simul-Trans-N5}
  delete-domain: {remove: "@domain", expect: [schema-error, {refuse: any}]}
---
requirement: 8.2.2.6/extensions
readings: [other-documents]
cases:
  foreign-namesakes:
    edits:
      - {append: mcptt-UE-id, xml: '<Instance-ID-URN xmlns="urn:example:extension">none</Instance-ID-URN>'}
      - append: common
        xml: >-
          <private-call xmlns="urn:example:extension"><Max-Simul-Call-N10>9</Max-Simul-Call-N10>
          <group-priority-hierarchy>99</group-priority-hierarchy></private-call>
    expect: accept
    why: Rules match the tag as written, without its namespace.
