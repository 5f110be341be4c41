# Where a type's edge is accepted, <constraint-failure> only warns: 9.3.2.6 may narrow the range.
format: 1
requirement: 9.3.2/schema
editions: [base, functional-alias]
readings: [user-profile]
for-each: [DeletionPeriod, MaxSimultaneousVideoStreams, MaxTimeSingleTransmit]
set: OnNetwork/$each
cases:
  lowest: {value: 0, expect: accept, warn: {refuse: any}}
  highest: {value: 65535, expect: accept, warn: {refuse: any}}
  below: {value: -1, expect: schema-error}
  above: {value: 65536, expect: schema-error}
  duration: {value: PT30S, expect: schema-error}
---
requirement: 9.3.2/schema
group: MaxAffiliationsNc2
editions: [base, functional-alias]
readings: [user-profile]
set: OnNetwork/MaxAffiliationsNc2
cases:
  lowest: {value: 0, expect: accept, warn: {refuse: any}}
  over-16-bits: {value: 65536, expect: accept, warn: {refuse: any}}
  below: {value: -1, expect: schema-error}
  word: {value: many, expect: schema-error}
---
requirement: 9.3.2/schema
group: User-Info-ID
editions: [base, functional-alias]
readings: [user-profile]
set: OffNetwork/User-Info-ID
cases:
  lower-case: {value: 0a1b2c3d4e6f, expect: accept}
  odd-length: {value: 0A1B2C3D4E5, expect: schema-error}
  not-hexadecimal: {value: 0A1B2C3D4E5G, expect: schema-error}
  five-octets: {value: 0A1B2C3D4E, expect: open}
  prose-spelling:
    rename: OffNetwork/User-Info-ID
    value: User-Info-Id
    readings: [structure-names]
    expect: schema-error
---
requirement: 9.3.2/schema
group: missing
editions: [base, functional-alias]
readings: [user-profile]
for-each:
  on-network-server: OnNetwork/MCVideoGroupInfo[2]/GMS-App-Serv-Id
  on-network-endpoint: OnNetwork/MCVideoGroupInfo[1]/IdMS-Token-Endpoint
  on-network-priority: OnNetwork/MCVideoGroupInfo[2]/RelativePresentationPriority
  off-network-server: OffNetwork/MCVideoGroupInfo[1]/GMS-App-Serv-Id
  off-network-endpoint: OffNetwork/MCVideoGroupInfo[2]/IdMS-Token-Endpoint
  off-network-priority: OffNetwork/MCVideoGroupInfo[1]/RelativePresentationPriority
cases:
  removed: {remove: $each, expect: schema-error}
---
requirement: 9.3.2/schema
editions: [base, functional-alias]
readings: [user-profile]
expect: schema-error
cases:
  category-language: {set: "Common/CatList/@xml:lang", value: en_GB}
  entry-in-categories: {rename: "Common/CatList/catentry[2]", value: entry}
  later-edition-name: {rename: OnNetwork/MaxAffiliationsNc2, value: MaxAffiliationsN2}
  empty-token-endpoint:
    set: OnNetwork/MCVideoGroupInfo[1]/IdMS-Token-Endpoint/entry[1]/uri-entry
    value: ""
    expect: accept
    warn: {refuse: any}
    why: 9.3.2.7 gives an empty entry a meaning.
