# 9.2.2.6
rules:
  auid: {check: auid, phrase: invalid application id used, reading: auid}
  xui: {check: xui, phrase: invalid XUI, reading: xui}
  xui-attribute: {requirement: xui, check: same-xui, on: "@XUI-URI", force: open, reading: xui}

  section-present:
    {requirement: section-choice, check: any-of, on: ., of: [common, on-network], phrase: semantic error, reading: ue-shape}
  section-choice: {check: single, on: (common | on-network), phrase: semantic error, reading: ue-shape}
  sections-of-the-prose:
    requirement: section-choice
    check: schema-problem
    of: [missing]
    on: (common | on-network | anyExt)
    force: open
    reading: ue-shape
  groups-of-the-prose:
    requirement: schema
    check: schema-problem
    of: [missing, repeated]
    on: on-network/Relayed-MCVIDEO-Group
    force: open
    reading: ue-shape

  domain-syntax: {check: domain-syntax, on: "@domain", phrase: syntactically incorrect domain name, reading: domain}
  domain-known: {check: domain-known, on: "@domain", phrase: unknown domain name, reading: domain}

  instance-id:
    check: instance-id
    on: mcvideo-UE-id/Instance-ID-URN
    phrase: syntactically incorrect Instance ID URN
    phrase-names-element: true
    reading: instance-id
  tac:
    check: digits
    within: 8
    on: mcvideo-UE-id/IMEI-range/TAC
    phrase: syntactically incorrect Type Allocation Code
    phrase-names-element: true
    reading: imei
  snr:
    check: digits
    within: 6
    on: mcvideo-UE-id/IMEI-range/SNR
    phrase: syntactically incorrect Serial Number
    phrase-names-element: true
    reading: imei
  snr-range:
    check: digits
    within: 6
    on: mcvideo-UE-id/IMEI-range/SNR-range/(Low | High)-SNR
    phrase: syntactically incorrect Serial Number range
    phrase-names-element: true
    reading: imei
  snr-order:
    requirement: snr-range
    check: descending
    on: mcvideo-UE-id/IMEI-range/SNR-range
    of: [High-SNR, Low-SNR]
    within: 0..
    force: open
    reading: imei

  simultaneous-range:
    check: range
    within: 1..
    on: common/MCVIDEO-Group-Call/(Max-Simul-Call-Nc4 | Max-Simul-Trans-Nc5)
    phrase: element value out of range
    reading: ue-names
  group-id:
    check: group-id
    on:
      - common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority/MCVIDEO-Group-ID
      - on-network/Relayed-MCVIDEO-Group/MCVIDEO-Group-ID
    phrase: semantic error
    reading: group-id
  group-priority-range:
    check: range
    within: 0..7
    on: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority/group-priority-hierarchy
    phrase: element value out of range
    reading: group-priority

  relay-service: {check: boolean, on: on-network/Relay-Service, phrase: element value out of range, reading: booleans}
  relay-service-code:
    {check: relay-code, on: on-network/Relayed-MCVIDEO-Group/Relay-Service-Code, phrase: semantic error, reading: relay-code}
  ipv6-preferred: {check: boolean, on: on-network/IPv6Preferred, phrase: semantic error, reading: booleans}

  second-name: {requirement: schema, check: single, on: name, force: tolerated, reading: ue-shape}
  root-instance-id:
    {requirement: instance-id, check: instance-id, on: "@Instance-ID-URN", force: tolerated, reading: instance-id}
  undeclared:
    {requirement: schema, check: undeclared, error: schema-validation-error, force: tolerated, reading: undeclared-element}
