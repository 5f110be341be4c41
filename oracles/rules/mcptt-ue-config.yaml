# 8.2.2.6, at second hand. No phrase is attested. A rule that a source reports only warns, and one that is inferred is open.
rules:
  private-call-range:
    {check: range, within: 1..4, on: common/private-call/Max-Simul-Call-N10, force: advisory, reading: other-documents}
  simultaneous-range:
    check: range
    within: 1..
    on: common/MCPTT-Group-Call/(Max-Simul-Call-N4 | Max-Simul-Trans-N5)
    force: advisory
    reading: other-documents
  group-priority-range:
    check: range
    within: 0..7
    on: common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority/group-priority-hierarchy
    force: advisory
    reading: other-documents
  instance-id: {check: instance-id, on: mcptt-UE-id/Instance-ID-URN, force: advisory, reading: other-documents}

  group-id:
    requirement: likely-rules
    check: group-id
    on:
      - common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority/MCPTT-Group-ID
      - on-network/Relayed-MCPTT-Group/MCPTT-Group-ID
    force: open
    reading: other-documents
  relay-service-code:
    requirement: likely-rules
    check: relay-code
    on: on-network/Relayed-MCPTT-Group/Relay-Service-Code
    force: open
    reading: other-documents
  booleans:
    {requirement: likely-rules, check: boolean, on: on-network/(IPv6Preferred | Relay-Service), force: open, reading: other-documents}
