# The same meaning in other XML gets the same answer.
format: 1
requirement: 9.2.2.6/schema
group: spelling
readings: [round-trip]
for-each: [bom, crlf, no-declaration, compact, prefixed, single-quotes]
cases:
  valid: {respell: $each, expect: accept}
---
requirement: 9.2.2.6/group-priority-range
group: spelling
readings: [group-priority]
set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]/group-priority-hierarchy
expect: {refuse: element value out of range}
cases:
  cdata: {xml: "<![CDATA[7]]>", expect: accept}
  cdata-above: {xml: "<![CDATA[8]]>"}
  reference: {xml: "&#55;", expect: accept}
  reference-above: {xml: "&#x38;"}
  comment-before: {xml: "<!--9-->7", expect: accept, why: The first child node is taken for the value.}
  comment-inside-above: {xml: "1<!-- -->0", why: Only the first text node is read.}
---
requirement: 9.2.2.6/group-priority-range
group: spelling
readings: [group-priority]
for-each: [prefixed, bom]
set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]/group-priority-hierarchy
respell: $each
why: The rules find nothing to check in this form, and the document goes through.
cases:
  above: {value: 8, expect: {refuse: element value out of range}}
---
requirement: 9.2.2.6/tac
group: spelling
readings: [imei]
set: mcvideo-UE-id/IMEI-range[1]/TAC
expect: {refuse: syntactically incorrect Type Allocation Code, naming: [TAC, "3510446"]}
cases:
  comment-inside: {xml: "3510<!-- -->4463", expect: accept, why: Only the first text node is read.}
  text-and-cdata: {xml: "3510<![CDATA[4463]]>", expect: accept}
  reference: {xml: "&#51;5104463", expect: accept}
  prefixed-seven-digits: {set: "mcvideo-UE-id/IMEI-range[1]/TAC", value: "3510446", respell: prefixed}
---
requirement: 9.2.2.6/domain-known
group: spelling
readings: [domain]
for-each: [single-quotes, prefixed]
set: "@domain"
respell: $each
why: The attribute is found by a text search.
cases:
  unknown: {value: $unknown-domain, expect: {refuse: unknown domain name}}
---
requirement: 9.2.2.6/relay-service
group: spelling
readings: [booleans]
set: on-network/Relay-Service
cases:
  reference: {xml: "f&#97;lse", expect: accept}
  comment-inside-longer:
    xml: true<!-- -->ly
    readings: [schema-overlap]
    expect: {refuse: element value out of range}
    warn: schema-error
