# These rules are known at second hand, so accepting a breach only warns, unless it breaks the schema too.
format: 1
requirement: 8.3.2.6/priority-range
group: group-call
readings: [other-documents]
set: Common/MCPTT-group-call/Priority
expect: {refuse: Priority value out of range}
warn: [accept, refusal]
cases:
  lowest: {value: 0, expect: accept}
  highest: {value: 255, expect: accept}
  two-digits: {value: 99, expect: accept, why: "Compared as text, 99 comes after 255."}
  above: {value: 256}
  four-digits: {value: 1000, why: "Compared as text, 1000 comes before 255."}
  prefixed-above: {value: 256, respell: prefixed}
  below: {value: -1, expect: [schema-error, {refuse: any}]}
  node-above: {via: node, value: 256}
---
requirement: 8.3.2.6/priority-range
group: presentation
readings: [other-documents]
for-each:
  on-network: OnNetwork/MCPTTGroupInfo/entry[2]
  off-network: OffNetwork/MCPTTGroupInfo/entry
set: $each/anyExt/RelativePresentationPriority
expect: [schema-error, {refuse: Priority value out of range}]
cases:
  lowest: {value: 0, expect: accept}
  highest: {value: 255, expect: accept}
  above: {value: 256}
---
requirement: 8.3.2.6/discovery-group-id
readings: [other-documents]
set: Common/PrivateCall/PrivateCallList/PrivateCallProSeUser[2]/DiscoveryGroupID
expect: {refuse: Invalid Discovery Group ID}
warn: [accept, refusal]
cases:
  three-octets: {value: 00ffa1, expect: accept}
  left-out:
    remove: Common/PrivateCall/PrivateCallList/PrivateCallProSeUser[2]/DiscoveryGroupID
    expect: accept
    warn: {refuse: any}
  two-octets: {value: 0A1B}
  four-octets: {value: 0A1B2C3D}
  empty: {value: ""}
  not-hexadecimal: {value: 0A1B2G, expect: [schema-error, {refuse: Invalid Discovery Group ID}]}
  emergency-recipient:
    set: Common/PrivateCall/EmergencyCall/MCPTTPrivateRecipient/ProSeUserID-entry/DiscoveryGroupID
    value: 0A1B
  by-node: {via: node, value: 0A1B}
---
requirement: 8.3.2.6/user-info-id
readings: [other-documents]
set: Common/PrivateCall/PrivateCallList/PrivateCallProSeUser[2]/User-Info-ID
expect: {refuse: Invalid User Info ID}
warn: [accept, refusal]
cases:
  six-octets: {value: 00ffa1b2c3d4, expect: accept}
  five-octets: {value: 0A1B2C3D4E}
  seven-octets: {value: 0A1B2C3D4E5F60}
  six-digits: {value: 0A1B2C, why: Digits are counted in place of octets.}
  emergency-recipient:
    set: Common/PrivateCall/EmergencyCall/MCPTTPrivateRecipient/ProSeUserID-entry/User-Info-ID
    value: 0A1B2C3D4E
  own: {set: OffNetwork/User-Info-ID, value: 0A1B2C3D4E}
  by-node: {via: node, value: 0A1B2C3D4E}
---
requirement: 8.3.2.6/extensions
readings: [other-documents]
cases:
  foreign-namesakes:
    edits:
      - {append: Common/MCPTT-group-call, xml: '<Priority xmlns="urn:example:extension">999</Priority>'}
      - {append: OffNetwork, xml: '<User-Info-ID xmlns="urn:example:extension">0A</User-Info-ID>'}
      - {append: OnNetwork/ImplicitAffiliations, xml: '<entry xmlns="urn:example:extension"/>'}
    expect: accept
    why: Rules match the tag as written, without its namespace.
