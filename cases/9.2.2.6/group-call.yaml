format: 1
requirement: 9.2.2.6/simultaneous-range
readings: [ue-names]
for-each: [Max-Simul-Call-Nc4, Max-Simul-Trans-Nc5]
set: common/MCVIDEO-Group-Call/$each
cases:
  lowest: {value: 1, expect: accept}
  many: {value: 256, expect: accept, why: The clause sets no upper limit.}
  zero: {value: 0, readings: [schema-overlap], expect: {refuse: element value out of range}, warn: schema-error}
  negative: {value: -1, readings: [schema-overlap], expect: {refuse: element value out of range}, warn: schema-error}
  plus-sign: {value: "+1", readings: [lexical], expect: accept, warn: refusal}
---
requirement: 9.2.2.6/simultaneous-range
group: node
via: node
readings: [ue-names]
for-each: [Max-Simul-Call-Nc4, Max-Simul-Trans-Nc5]
set: common/MCVIDEO-Group-Call/$each
cases:
  lowest: {value: 1, expect: accept}
  zero: {value: 0, readings: [schema-overlap], expect: {refuse: element value out of range}, warn: schema-error}
---
requirement: 9.2.2.6/group-priority-range
readings: [group-priority]
for-each: {first: 1, last: 3}
set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[$each]/group-priority-hierarchy
cases:
  lowest: {value: 0, expect: accept, why: "Taken literally, the clause refuses the whole range of 9.2.2.7."}
  highest: {value: 7, expect: accept}
  above: {value: 8, expect: {refuse: element value out of range}}
  below: {value: -1, expect: [{refuse: element value out of range}, schema-error]}
---
requirement: 9.2.2.6/group-priority-range
readings: [group-priority]
set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]/group-priority-hierarchy
expect: {refuse: element value out of range}
cases:
  two-digits: {value: 10, why: "Compared as text, 10 comes before 7."}
  wraps-8-bits: {value: 256, why: The value is cut to a byte before the comparison.}
  wraps-32-bits: {value: 4294967296, why: The value is cut to 32 bits before the comparison.}
  wraps-64-bits:
    value: "18446744073709551616"
    readings: [lexical]
    warn: schema-error
    why: The value overflows 64 bits.
  leading-zero: {value: "07", expect: accept}
  leading-zero-above: {value: "08", why: "Read as octal, 08 stops at 0."}
  plus-sign: {value: "+7", readings: [lexical], expect: accept, warn: refusal}
  padded: {value: " 7 ", readings: [lexical], expect: accept, warn: refusal}
  padded-above: {value: " 8 ", readings: [lexical], warn: schema-error}
  shared-by-two-groups: {value: 6, expect: accept}
---
requirement: 9.2.2.6/group-priority-range
group: node
via: node
readings: [group-priority]
set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]/group-priority-hierarchy
cases:
  highest: {value: 7, expect: accept}
  above: {value: 8, expect: {refuse: element value out of range}}
  above-inside-entry:
    set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]
    xml: >-
      <MCVIDEO-Group-ID>sip:air@${domain}</MCVIDEO-Group-ID>
      <group-priority-hierarchy>8</group-priority-hierarchy>
    expect: {refuse: element value out of range}
    why: Only the element that the selector names is checked, not its descendants.
---
requirement: 9.2.2.6/group-id
readings: [group-id]
for-each:
  first: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[1]
  last: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]
  relayed: on-network/Relayed-MCVIDEO-Group
set: $each/MCVIDEO-Group-ID
expect: {refuse: semantic error}
cases:
  sip: {value: "sip:air-support.2@${domain}", expect: accept}
  empty: {value: ""}
  no-scheme: {value: "air@${domain}", why: "A relative reference is an xs:anyURI, so the schema lets it through."}
---
requirement: 9.2.2.6/group-id
readings: [group-id]
set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]/MCVIDEO-Group-ID
cases:
  blank: {value: "  ", expect: {refuse: semantic error}}
  begins-with-sip: {value: "siphon@${domain}", expect: {refuse: semantic error}, why: The colon is not looked for.}
  padded: {value: " sip:air@${domain} ", readings: [lexical], expect: accept, warn: refusal}
  sips: {value: "sips:air@${domain}", expect: open}
  tel: {value: "tel:+15555550100", expect: open}
---
requirement: 9.2.2.6/group-id
group: node
via: node
readings: [group-id]
for-each:
  prioritized: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]
  relayed: on-network/Relayed-MCVIDEO-Group
set: $each/MCVIDEO-Group-ID
cases:
  sip: {value: "sip:air@${domain}", expect: accept}
  no-scheme: {value: air, expect: {refuse: semantic error}}
