# The rules of 9.2.2.6 on the domain and the UEs, which 7.2.2.6 and 8.2.2.6 are likely to share. All are open.
rules:
  xui-attribute: {requirement: likely-rules, check: same-xui, on: "@XUI-URI", force: open, reading: other-documents}
  domain-syntax: {requirement: likely-rules, check: domain-syntax, on: "@domain", force: open, reading: other-documents}
  domain-known: {requirement: likely-rules, check: domain-known, on: "@domain", force: open, reading: other-documents}
  tac:
    {requirement: likely-rules, check: digits, within: 8, on: mcptt-UE-id/IMEI-range/TAC, force: open, reading: other-documents}
  snr:
    requirement: likely-rules
    check: digits
    within: 6
    on: mcptt-UE-id/IMEI-range/(SNR | SNR-range/(Low | High)-SNR)
    force: open
    reading: other-documents
  snr-order:
    requirement: likely-rules
    check: descending
    on: mcptt-UE-id/IMEI-range/SNR-range
    of: [High-SNR, Low-SNR]
    within: 0..
    force: open
    reading: other-documents
