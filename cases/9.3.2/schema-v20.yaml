# Where a type's edge is accepted, <constraint-failure> only warns: the list of rules may be incomplete.
format: 1
requirement: 9.3.2/schema
group: missing
editions: [v20]
readings: [user-profile]
for-each:
  PrivateCallList: Common/PrivateCall/PrivateCallList
  PrivateCallURI: Common/PrivateCall/PrivateCallList/PrivateCallOnNetwork[2]/PrivateCallURI
  on-network-kms: Common/PrivateCall/PrivateCallList/PrivateCallOnNetwork[1]/PrivateCallKMSURI
  inner-kms: Common/PrivateCall/PrivateCallList/PrivateCallOnNetwork[2]/PrivateCallKMSURI/PrivateCallKMSURI
  PrivateCallProSeUser: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[1]/PrivateCallProSeUser
  off-network-kms: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[2]/PrivateCallKMSURI
  User-Info-ID: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[2]/PrivateCallProSeUser/User-Info-ID
  recipient-entry: Common/PrivateCall/EmergencyCall/MCVideoPrivateRecipient/entry
  ProSeUserID-entry: Common/PrivateCall/EmergencyCall/MCVideoPrivateRecipient/ProSeUserID-entry
  imminent-peril-group: Common/MCVideo-group-call/ImminentPerilCall/MCVideoGroupInitiation
  alert-entry: Common/MCVideo-group-call/EmergencyAlert/entry
  private-alert-entry: OnNetwork/PrivateEmergencyAlert/entry
cases:
  removed: {remove: $each, expect: schema-error}
---
requirement: 9.3.2/schema
editions: [v20]
readings: [user-profile, provisional]
for-each:
  MaxSimultaneousCallsN6: {path: Common/MCVideo-group-call, least: 1, less: 0}
  Priority: {path: Common/MCVideo-group-call, least: 0, less: -1}
  MaxAffiliationsN2: {path: OnNetwork, least: 0, less: -1}
  MaxSimultaneousVideoStreams: {path: OnNetwork, least: 1, less: 0}
set: $path/$each
cases:
  lowest: {value: $least, expect: accept, warn: {refuse: any}}
  below: {value: $less, expect: schema-error}
  word: {value: many, expect: schema-error}
---
requirement: 9.3.2/schema
group: Priority
editions: [v20]
readings: [user-profile, provisional]
set: Common/MCVideo-group-call/Priority
cases:
  highest: {value: 255, expect: accept, warn: {refuse: any}}
  above: {value: 256, expect: [schema-error, {refuse: Priority value out of range}]}
---
requirement: 9.3.2/schema
group: DiscoveryGroupID
editions: [v20]
readings: [user-profile, provisional]
set: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[2]/PrivateCallProSeUser/DiscoveryGroupID
cases:
  lower-case: {value: 4d5e6f, expect: accept}
  odd-length: {value: 1A2B3, expect: schema-error}
  not-hexadecimal: {value: 1A2B3G, expect: schema-error}
  absent:
    remove: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[2]/PrivateCallProSeUser/DiscoveryGroupID
    expect: accept
    warn: {refuse: any}
---
requirement: 9.3.2/schema
group: entry-info
editions: [v20]
readings: [user-profile, provisional]
set: Common/MCVideo-group-call/EmergencyAlert/entry/@entry-info
cases:
  selected-group: {value: UseCurrentlySelectedGroup, expect: accept, warn: {refuse: any}}
  locally-determined:
    set: OnNetwork/PrivateEmergencyAlert/entry/@entry-info
    value: LocallyDetermined
    expect: accept
    warn: {refuse: any}
  unlisted: {value: NearestGroup, expect: schema-error}
  letter-case: {value: dedicatedgroup, expect: schema-error}
---
requirement: 9.3.2/schema
group: shape
editions: [v20]
readings: [user-profile, provisional]
expect: schema-error
cases:
  off-network-callee-first: {swap: "Common/PrivateCall/PrivateCallList/PrivateCallOnNetwork[2]"}
  emergency-call-first: {swap: Common/PrivateCall/PrivateCallList}
  two-emergency-groups: {repeat: Common/MCVideo-group-call/EmergencyCall/MCVideoGroupInitiation}
  two-initiation-entries: {repeat: Common/MCVideo-group-call/ImminentPerilCall/MCVideoGroupInitiation/entry}
  earlier-edition-name: {rename: OnNetwork/MaxAffiliationsN2, value: MaxAffiliationsNc2}
  earlier-edition-list: {append: Common, xml: <NotifyList/>}
  earlier-edition-user-info: {append: OffNetwork, xml: <User-Info-ID>0A1B2C3D4E5F</User-Info-ID>}
  group-id-alone:
    set: OnNetwork/MCVideoGroupInfo[2]
    xml: <MCVideo-Group-ID index="2"><uri-entry>sip:rescue@${domain}</uri-entry></MCVideo-Group-ID>
    expect: accept
    warn: {refuse: any}
  no-callees: {set: Common/PrivateCall/PrivateCallList, value: "", expect: accept, warn: {refuse: any}}
