format: 1
requirement: 9.2.2.6/relay-service
readings: [booleans, ue-names, schema-overlap]
set: on-network/Relay-Service
expect: {refuse: element value out of range}
warn: schema-error
cases:
  "false": {value: "false", expect: accept}
  word: {value: "yes"}
  upper-case: {value: "TRUE", why: Letter case is ignored.}
  longer: {value: falsehood, why: The value is matched by its beginning.}
  two: {value: 2}
  empty: {value: ""}
  one: {value: 1, expect: open}
  zero: {value: 0, expect: open}
  padded: {value: " false ", readings: [lexical], expect: accept, warn: refusal}
---
requirement: 9.2.2.6/relay-service
group: node
via: node
readings: [booleans, ue-names, schema-overlap]
set: on-network/Relay-Service
cases:
  "false": {value: "false", expect: accept}
  word: {value: "no", expect: {refuse: element value out of range}, warn: schema-error}
---
requirement: 9.2.2.6/ipv6-preferred
readings: [booleans, ue-names, schema-overlap]
set: on-network/IPv6Preferred
expect: {refuse: semantic error}
warn: schema-error
cases:
  "true": {value: "true", expect: accept}
  word: {value: "yes"}
  upper-case: {value: "TRUE", why: Letter case is ignored.}
  longer: {value: falsehood, why: The value is matched by its beginning.}
  two: {value: 2}
  empty: {value: ""}
  one: {value: 1, expect: open}
  zero: {value: 0, expect: open}
  padded: {value: " true ", readings: [lexical], expect: accept, warn: refusal}
---
requirement: 9.2.2.6/ipv6-preferred
group: node
via: node
readings: [booleans, ue-names, schema-overlap]
set: on-network/IPv6Preferred
cases:
  "true": {value: "true", expect: accept}
  word: {value: "no", expect: {refuse: semantic error}, warn: schema-error}
---
requirement: 9.2.2.6/relay-service-code
readings: [relay-code]
set: on-network/Relayed-MCVIDEO-Group/Relay-Service-Code
expect: {refuse: semantic error}
cases:
  configured-as-cdata: {xml: "<![CDATA[${relay-code}]]>", expect: accept}
  empty: {value: ""}
  words: {value: tunnel relay, why: "The element is an xs:string, so the schema lets anything through."}
  last-not-a-digit: {value: 12345G, why: The number is parsed up to the first stray character.}
  negative: {value: "-12345"}
  25-digits: {value: "1010101010101010101010101"}
  24-binary-digits: {value: "110100101101001011010010", expect: open}
  hexadecimal: {value: c07E5a, expect: open}
  decimal-over-24-bits: {value: "16777216", expect: open}
  words-with-relay-off:
    edits:
      - {set: on-network/Relay-Service, value: "false"}
      - {set: on-network/Relayed-MCVIDEO-Group/Relay-Service-Code, value: unused}
    why: The relayed group is not checked while the relay is off.
---
requirement: 9.2.2.6/relay-service-code
group: node
via: node
readings: [relay-code]
set: on-network/Relayed-MCVIDEO-Group/Relay-Service-Code
cases:
  configured: {value: $relay-code, expect: accept}
  words: {value: tunnel relay, expect: {refuse: semantic error}}
