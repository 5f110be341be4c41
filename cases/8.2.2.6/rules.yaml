# These rules are known at second hand and without their phrases, so accepting a breach only warns.
format: 1
requirement: 8.2.2.6/private-call-range
readings: [other-documents]
set: common/private-call/Max-Simul-Call-N10
expect: {refuse: any}
warn: [accept, refusal]
cases:
  lowest: {value: 1, expect: accept}
  highest: {value: 4, expect: accept}
  leading-zero: {value: "04", expect: accept, warn: {refuse: any}}
  above: {value: 5}
  two-digits: {value: 10, why: "Compared as text, 10 comes before 4."}
  wraps-round: {value: "4294967297", why: "Cut to 32 bits, the number is 1."}
  cdata-above: {xml: "<![CDATA[5]]>"}
  prefixed-above: {value: 5, respell: prefixed}
  below: {value: 0, expect: &either [schema-error, {refuse: any}]}
  word: {value: two, expect: *either}
  node-highest: {via: node, value: 4, expect: accept}
  node-above: {via: node, value: 5}
---
requirement: 8.2.2.6/simultaneous-range
readings: [other-documents]
for-each: [Max-Simul-Call-N4, Max-Simul-Trans-N5]
set: common/MCPTT-Group-Call/$each
expect: [schema-error, {refuse: any}]
cases:
  lowest: {value: 1, expect: accept, warn: {refuse: any}}
  above-the-limit-of-N10: {value: 5, expect: accept, warn: {refuse: any}}
  below: {value: 0}
  fraction: {value: "1.5"}
  node-below: {via: node, value: 0}
---
requirement: 8.2.2.6/group-priority-range
readings: [other-documents]
for-each: {first: 1, last: 3}
set: common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority[$each]/group-priority-hierarchy
cases:
  lowest: {value: 0, expect: accept}
  highest: {value: 7, expect: accept}
  above: {value: 8, expect: {refuse: any}, warn: [accept, refusal]}
  below: {value: -1, expect: [schema-error, {refuse: any}]}
---
requirement: 8.2.2.6/group-priority-range
readings: [other-documents]
set: common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority[2]/group-priority-hierarchy
expect: {refuse: any}
warn: [accept, refusal]
cases:
  two-digits: {value: 10, why: "Compared as text, 10 comes before 7."}
  wraps-round: {value: 256, why: "Cut to 8 bits, the number is 0."}
  reference: {xml: "&#55;", expect: accept}
  comment-inside-above: {xml: "1<!-- -->0", why: Only the first text node is read.}
  node-highest: {via: node, value: 7, expect: accept}
  node-above: {via: node, value: 8}
---
requirement: 8.2.2.6/instance-id
readings: [other-documents, instance-id]
set: mcptt-UE-id/Instance-ID-URN[1]
expect: {refuse: any}
warn: [accept, refusal]
cases:
  imei-leading-zeros: {value: "urn:gsma:imei:01044630-001722-0", expect: accept}
  imei-tac-of-7: {value: "urn:gsma:imei:3510446-401722-0"}
  imei-snr-of-7: {value: "urn:gsma:imei:35104463-4017221-0"}
  imei-no-spare: {value: "urn:gsma:imei:35104463-401722"}
  imei-spare-of-2: {value: "urn:gsma:imei:35104463-401722-00", why: The pattern is not anchored at its end.}
  imei-no-urn: {value: 35104463-401722-0}
  imei-svn: {value: "urn:gsma:imei:35104463-401722-0;svn=42", expect: open}
  uuid-upper-case: {value: "urn:uuid:0B9E4C72-31AF-4D58-8E60-57C2D9FA1E03", expect: accept}
  uuid-short: {value: "urn:uuid:0b9e4c72-31af-4d58-8e60-57c2d9fa1e0"}
  uuid-not-hexadecimal: {value: "urn:uuid:0b9e4c72-31af-4d58-8e60-57c2d9fa1e0g"}
  other-urn: {value: "urn:example:radio:17", why: Any URN is taken for an instance ID.}
  empty: {value: ""}
  later: {set: "mcptt-UE-id/Instance-ID-URN[2]", value: "urn:example:radio:18", why: Only the first is checked.}
  node-valid: {via: node, value: "urn:gsma:imei:86731902-118204-0", expect: accept}
  node-other-urn: {via: node, value: "urn:example:radio:17"}
---
# 9.2.2.6 refuses these, or may be read to, and nothing that is known of this clause does.
requirement: 8.2.2.6/likely-rules
readings: [other-documents]
expect: open
cases:
  group-id-without-scheme:
    set: common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority[1]/MCPTT-Group-ID
    value: command
  relayed-group-id-empty: {set: on-network/Relayed-MCPTT-Group/MCPTT-Group-ID, value: ""}
  relay-code-word: {set: on-network/Relayed-MCPTT-Group/Relay-Service-Code, value: tunnel}
  ipv6-as-one: {set: on-network/IPv6Preferred, value: 1}
  relay-as-one: {set: on-network/Relay-Service, value: 1}
