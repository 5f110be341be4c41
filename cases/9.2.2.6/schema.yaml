format: 1
requirement: 9.2.2.6/schema
cases:
  starting-document: {expect: accept}
---
requirement: 9.2.2.6/schema
group: root
expect: schema-error
cases:
  other-name: {rename: /, value: mcvideo-ue-configuration}
  other-namespace:
    set: "@xmlns"
    value: urn:3gpp:mcptt:mcpttUEConfig:1.0
    why: Elements are matched by local name, without their namespace.
  no-namespace: {remove: "@xmlns"}
  no-domain: {remove: "@domain", expect: [schema-error, {refuse: syntactically incorrect domain name}]}
---
requirement: 9.2.2.6/schema
group: missing
for-each:
  TAC: mcvideo-UE-id/IMEI-range[2]/TAC
  Low-SNR: mcvideo-UE-id/IMEI-range[2]/SNR-range/Low-SNR
  High-SNR: mcvideo-UE-id/IMEI-range[1]/SNR-range/High-SNR
  MCVIDEO-Private-Call: common/MCVIDEO-Private-Call
  Max-Simul-Call-Nc10: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
  MCVIDEO-Group-Call: common/MCVIDEO-Group-Call
  Max-Simul-Call-Nc4: common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4
  Max-Simul-Trans-Nc5: common/MCVIDEO-Group-Call/Max-Simul-Trans-Nc5
  Prioritized-MCVIDEO-Group: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group
  prioritized-group-id: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[1]/MCVIDEO-Group-ID
  group-priority-hierarchy:
    common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]/group-priority-hierarchy
  IPv6Preferred: on-network/IPv6Preferred
  Relay-Service: on-network/Relay-Service
  relayed-group-id: on-network/Relayed-MCVIDEO-Group/MCVIDEO-Group-ID
  Relay-Service-Code: on-network/Relayed-MCVIDEO-Group/Relay-Service-Code
cases:
  removed: {remove: $each, expect: schema-error}
---
requirement: 9.2.2.6/schema
group: shape
readings: [ue-shape]
cases:
  no-prioritized-group: {set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group, value: "", expect: schema-error}
  one-prioritized-group:
    remove:
      - common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]
      - common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]
    expect: accept
  no-closing-anyExt: {remove: anyExt, expect: open}
  no-relayed-group: {remove: on-network/Relayed-MCVIDEO-Group, expect: open}
  two-relayed-groups: {repeat: on-network/Relayed-MCVIDEO-Group, expect: open}
---
requirement: 9.2.2.6/schema
group: order
expect: schema-error
cases:
  name-after-common: {swap: name}
  on-network-first: {swap: common}
  TAC: {swap: "mcvideo-UE-id/IMEI-range[1]/TAC"}
  Low-SNR: {swap: "mcvideo-UE-id/IMEI-range[1]/SNR-range/Low-SNR"}
  MCVIDEO-Private-Call: {swap: common/MCVIDEO-Private-Call}
  Max-Simul-Call-Nc4: {swap: common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4}
  prioritized-group-id:
    swap: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]/MCVIDEO-Group-ID
  IPv6Preferred: {swap: on-network/IPv6Preferred}
  relayed-group-id: {swap: on-network/Relayed-MCVIDEO-Group/MCVIDEO-Group-ID}
  name-first: {swap: mcvideo-UE-id, expect: accept}
  range-among-serial-numbers: {swap: "mcvideo-UE-id/IMEI-range[1]/SNR[2]", expect: accept}
  range-among-instance-ids: {swap: "mcvideo-UE-id/Instance-ID-URN[2]", expect: accept}
---
requirement: 9.2.2.6/schema
group: twice
readings: [ue-shape]
expect: schema-error
cases:
  TAC: {repeat: "mcvideo-UE-id/IMEI-range[1]/TAC"}
  MCVIDEO-Group-Call: {repeat: common/MCVIDEO-Group-Call}
  Max-Simul-Call-Nc10: {repeat: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10}
  Relay-Service: {repeat: on-network/Relay-Service}
  name: {after: name, xml: '<name index="n2" xml:lang="sv">Hjälmkamera</name>', expect: accept, warn: {refuse: any}}
---
requirement: 9.2.2.6/schema
group: type
expect: schema-error
cases:
  Nc10-lowest: {set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, value: 1, expect: accept}
  Nc10-zero:
    set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
    value: 0
    why: No named rule covers this limit, so only the schema guards it.
  Nc10-word: {set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, value: two}
  Nc4-word: {set: common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4, value: four}
  Nc4-fraction: {set: common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4, value: "1.5"}
  Nc5-empty: {set: common/MCVIDEO-Group-Call/Max-Simul-Trans-Nc5, value: ""}
  Nc5-unit: {set: common/MCVIDEO-Group-Call/Max-Simul-Trans-Nc5, value: 3 streams}
  priority-word:
    set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[1]/group-priority-hierarchy
    value: high
  priority-fraction:
    set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]/group-priority-hierarchy
    value: "2.5"
  language: {set: "name/@xml:lang", value: not a language}
  element-in-name: {set: name, xml: Helmet <b>camera</b>}
  text-in-common: {prepend: common, xml: stray text}
  bad-uri: {set: "@Instance-ID-URN", value: "urn:%zz", readings: [lexical], warn: accept}
---
requirement: 9.2.2.6/schema
group: prose-spelling
readings: [ue-names]
expect: schema-error
why: The names are taken from the prose and not from the schema.
cases:
  MCVideo-Group-Call: {rename: common/MCVIDEO-Group-Call, value: MCVideo-Group-Call}
  Max-Simul-Call-N4: {rename: common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4, value: Max-Simul-Call-N4}
  IPv6-Preferred: {rename: on-network/IPv6Preferred, value: IPv6-Preferred}
---
requirement: 9.2.2.6/schema
group: node
via: node
expect: schema-error
cases:
  Nc10-lowest: {set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, value: 1, expect: accept}
  Nc10-zero: {set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, value: 0}
  second-Relay-Service: {repeat: on-network/Relay-Service}
  delete-Nc5: {remove: common/MCVIDEO-Group-Call/Max-Simul-Trans-Nc5}
  delete-domain: {remove: "@domain", expect: [schema-error, {refuse: syntactically incorrect domain name}]}
---
requirement: 9.2.2.6/optional-content
expect: accept
cases:
  no-name: {remove: name}
  no-ue-id: {remove: mcvideo-UE-id}
  empty-ue-id: {set: mcvideo-UE-id, value: ""}
  no-instance-ids: {remove: ["mcvideo-UE-id/Instance-ID-URN[2]", "mcvideo-UE-id/Instance-ID-URN[1]"]}
  no-imei-ranges: {remove: ["mcvideo-UE-id/IMEI-range[2]", "mcvideo-UE-id/IMEI-range[1]"]}
  tac-alone: {set: "mcvideo-UE-id/IMEI-range[2]", xml: <TAC>86731902</TAC>}
  no-indexes: {remove: [mcvideo-UE-id/@index, name/@index, common/@index, on-network/@index]}
  no-language: {remove: "name/@xml:lang"}
