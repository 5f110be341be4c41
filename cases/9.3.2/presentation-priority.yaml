format: 1
requirement: 9.3.2/presentation-priority-range
readings: [user-profile]
for-each:
  on-network-first: OnNetwork/MCVideoGroupInfo[1]
  on-network-later: OnNetwork/MCVideoGroupInfo[2]
  off-network-first: OffNetwork/MCVideoGroupInfo[1]
  off-network-later: OffNetwork/MCVideoGroupInfo[2]
set: $each/RelativePresentationPriority
cases:
  lowest: {value: 0, expect: accept}
  highest: {value: 255, expect: accept}
  below: {value: -1, expect: [schema-error, {refuse: any}]}
---
requirement: 9.3.2/presentation-priority-range
readings: [user-profile]
set: OnNetwork/MCVideoGroupInfo[2]/RelativePresentationPriority
cases:
  two-digits: {value: 99, expect: accept, why: "Compared as text, 99 comes after 255."}
  leading-zero: {value: "0255", expect: accept}
  plus-sign: {value: "+255", readings: [lexical], expect: accept, warn: refusal}
  word: {value: high, expect: [schema-error, {refuse: any}]}
  fraction: {value: "2.5", expect: [schema-error, {refuse: any}]}
---
requirement: 9.3.2/presentation-priority-range
group: node
via: node
readings: [user-profile]
set: OffNetwork/MCVideoGroupInfo[2]/RelativePresentationPriority
cases:
  highest: {value: 255, expect: accept}
  above: {editions: [base, functional-alias], value: 256, expect: refusal, warn: accept}
---
requirement: 9.3.2/presentation-priority-range
editions: [base, functional-alias]
readings: [user-profile]
for-each:
  on-network-first: OnNetwork/MCVideoGroupInfo[1]
  on-network-later: OnNetwork/MCVideoGroupInfo[2]
  off-network-first: OffNetwork/MCVideoGroupInfo[1]
  off-network-later: OffNetwork/MCVideoGroupInfo[2]
cases:
  above: {set: $each/RelativePresentationPriority, value: 256, expect: refusal, warn: accept}
---
requirement: 9.3.2/presentation-priority-range
editions: [base, functional-alias]
readings: [user-profile]
set: OnNetwork/MCVideoGroupInfo[2]/RelativePresentationPriority
expect: refusal
warn: accept
cases:
  four-digits: {value: 1000, why: "Compared as text, 1000 comes before 255."}
---
# In v20 the schema has the range too, so accepting fails.
requirement: 9.3.2/presentation-priority-range
editions: [v20]
readings: [provisional, schema-overlap]
for-each:
  on-network-first: OnNetwork/MCVideoGroupInfo[1]
  on-network-later: OnNetwork/MCVideoGroupInfo[2]
  off-network-first: OffNetwork/MCVideoGroupInfo[1]
  off-network-later: OffNetwork/MCVideoGroupInfo[2]
set: $each/RelativePresentationPriority
cases:
  above: {value: 256, expect: {refuse: Priority value out of range}, warn: refusal}
---
requirement: 9.3.2/presentation-priority-range
editions: [v20]
readings: [provisional, schema-overlap]
set: OnNetwork/MCVideoGroupInfo[2]/RelativePresentationPriority
expect: {refuse: Priority value out of range}
warn: refusal
cases:
  four-digits: {value: 1000, why: "Compared as text, 1000 comes before 255."}
---
requirement: 9.3.2/presentation-priority-range
group: node
editions: [v20]
via: node
readings: [provisional, schema-overlap]
set: OffNetwork/MCVideoGroupInfo[2]/RelativePresentationPriority
cases:
  above: {value: 256, expect: {refuse: Priority value out of range}, warn: refusal}
