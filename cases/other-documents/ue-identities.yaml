# The domain and <mcptt-UE-id>, which the initial configuration and the MCPTT UE configuration declare alike.
format: 1
clauses: [7.2.2.6, 8.2.2.6]
requirement: schema
group: ue-id
readings: [other-documents]
expect: schema-error
cases:
  no-domain: {remove: "@domain", expect: &either [schema-error, {refuse: any}]}
  left-out: {remove: mcptt-UE-id, expect: accept}
  after-the-name: {swap: mcptt-UE-id, expect: accept, why: The schema's choice is read as a sequence.}
  only-ranges: {remove: ["mcptt-UE-id/Instance-ID-URN[2]", "mcptt-UE-id/Instance-ID-URN"], expect: accept}
  only-tac: {remove: [mcptt-UE-id/IMEI-range/SNR, mcptt-UE-id/IMEI-range/SNR-range], expect: accept}
  leading-zeros:
    edits:
      - {set: mcptt-UE-id/IMEI-range/TAC, value: "01044630"}
      - {set: mcptt-UE-id/IMEI-range/SNR, value: "001722"}
    expect: accept
  no-tac: {remove: mcptt-UE-id/IMEI-range/TAC}
  tac-twice: {repeat: mcptt-UE-id/IMEI-range/TAC}
  tac-after-snr: {swap: mcptt-UE-id/IMEI-range/TAC}
  tac-of-9: {set: mcptt-UE-id/IMEI-range/TAC, value: "351044631", expect: *either}
  tac-with-letter: {set: mcptt-UE-id/IMEI-range/TAC, value: 3510446A, expect: *either}
  snr-of-7: {set: mcptt-UE-id/IMEI-range/SNR, value: "4017221", expect: *either}
  low-snr-of-7: {set: mcptt-UE-id/IMEI-range/SNR-range/Low-SNR, value: "5000001", expect: *either}
  high-snr-of-7: {set: mcptt-UE-id/IMEI-range/SNR-range/High-SNR, value: "5999991", expect: *either}
  no-low-snr: {remove: mcptt-UE-id/IMEI-range/SNR-range/Low-SNR}
  no-high-snr: {remove: mcptt-UE-id/IMEI-range/SNR-range/High-SNR}
---
clauses: [7.2.2.6, 8.2.2.6]
requirement: extensions
readings: [other-documents]
cases:
  in-ue-id:
    edits:
      - {append: mcptt-UE-id/IMEI-range/SNR-range, xml: &both '<anyExt/><x:lot xmlns:x="urn:example:extension"/>'}
      - {append: mcptt-UE-id/IMEI-range, xml: *both}
      - {append: mcptt-UE-id, xml: *both}
      - {set: mcptt-UE-id/IMEI-range/TAC/@revision, value: 7}
    expect: accept
---
# 9.2.2.6 refuses most of these, and nothing that is known of these two clauses does.
clauses: [7.2.2.6, 8.2.2.6]
requirement: likely-rules
readings: [other-documents]
expect: open
cases:
  domain-unknown: {set: "@domain", value: $unknown-domain}
  domain-malformed: {set: "@domain", value: example..org}
  XUI-URI-differs: {set: "@XUI-URI", value: $unknown-xui}
  tac-of-7: {set: mcptt-UE-id/IMEI-range/TAC, value: "3510446"}
  snr-of-5: {set: mcptt-UE-id/IMEI-range/SNR, value: "40172"}
  low-snr-of-5: {set: mcptt-UE-id/IMEI-range/SNR-range/Low-SNR, value: "50000"}
  instance-id-of-other-kind: {clauses: [7.2.2.6], set: "mcptt-UE-id/Instance-ID-URN[1]", value: "urn:example:radio:17"}
