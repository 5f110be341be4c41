# The schema's choices enforce none of this, and no answer is named for it: accepting warns.
format: 1
requirement: 9.3.2/structure
group: missing
editions: [base, functional-alias]
readings: [user-profile]
for-each:
  Status: Status
  Common: Common
  Common-index: Common/@index
  UserAlias: Common/UserAlias
  MCVideoUserID: Common/MCVideoUserID
  MissionCriticalOrganization: Common/MissionCriticalOrganization
  NotifyList: Common/NotifyList
  CatList: Common/CatList
  OnNetwork-index: OnNetwork/@index
  MaxAffiliationsNc2: OnNetwork/MaxAffiliationsNc2
  MaxTimeSingleTransmit: OnNetwork/MaxTimeSingleTransmit
  OffNetwork-index: OffNetwork/@index
  first-entry-index: Common/NotifyList/entry[1]/@index
  later-entry-index: OffNetwork/MCVideoGroupInfo[2]/GMS-App-Serv-Id/entry[2]/@index
  on-network-server-index: OnNetwork/MCVideoGroupInfo[1]/GMS-App-Serv-Id/entry[1]/@index
  on-network-endpoint-index: OnNetwork/MCVideoGroupInfo[1]/IdMS-Token-Endpoint/entry[1]/@index
  off-network-endpoint-index: OffNetwork/MCVideoGroupInfo[1]/IdMS-Token-Endpoint/entry[1]/@index
  affiliation-index: OnNetwork/ImplicitAffiliations/entry[1]/@index
  presence-index: OnNetwork/PresenceStatus/entry[1]/@index
  group-change-index: OnNetwork/RemoteGroupChange/entry[1]/@index
  receive-group-index: OnNetwork/MandatoryReceiveGroups/entry[1]/@index
cases:
  removed: {remove: $each, expect: refusal, warn: accept}
---
requirement: 9.3.2/structure
group: missing
editions: [base, functional-alias]
readings: [user-profile]
for-each: [OnNetwork, OffNetwork]
cases:
  no-groups: {remove: ["${each}/MCVideoGroupInfo[2]", "${each}/MCVideoGroupInfo[1]"], expect: refusal, warn: accept}
---
requirement: 9.3.2/structure
group: list
editions: [base, functional-alias]
readings: [user-profile]
for-each:
  UserAlias: Common/UserAlias
  on-network-servers: OnNetwork/MCVideoGroupInfo[1]/GMS-App-Serv-Id
  on-network-endpoints: OnNetwork/MCVideoGroupInfo[2]/IdMS-Token-Endpoint
  off-network-servers: OffNetwork/MCVideoGroupInfo[2]/GMS-App-Serv-Id
  off-network-endpoints: OffNetwork/MCVideoGroupInfo[1]/IdMS-Token-Endpoint
  ImplicitAffiliations: OnNetwork/ImplicitAffiliations
  PresenceStatus: OnNetwork/PresenceStatus
  RemoteGroupChange: OnNetwork/RemoteGroupChange
  MandatoryReceiveGroups: OnNetwork/MandatoryReceiveGroups
cases:
  empty: {set: $each, value: "", expect: refusal, warn: accept}
---
requirement: 9.3.2/structure
group: single
editions: [base, functional-alias]
readings: [user-profile]
for-each:
  Status: Status
  ProfileName: ProfileName
  UserAlias: Common/UserAlias
  MCVideoUserID: Common/MCVideoUserID
  ParticipantType: Common/ParticipantType
  MissionCriticalOrganization: Common/MissionCriticalOrganization
  NotifyList: Common/NotifyList
  CatList: Common/CatList
  MaxAffiliationsNc2: OnNetwork/MaxAffiliationsNc2
cases:
  twice: {repeat: $each, expect: refusal, warn: accept}
---
requirement: 9.3.2/structure
group: optional
editions: [base, functional-alias]
readings: [user-profile]
expect: accept
cases:
  no-names: {remove: [Name, ProfileName]}
  pre-selected: {after: ProfileName, xml: <Pre-selected-indication/>, warn: {refuse: any}}
  not-pre-selected:
    why: A profile that was pre-selected stays so.
    steps:
      - {after: ProfileName, xml: <Pre-selected-indication/>, warn: {refuse: any}}
      - {remove: Pre-selected-indication}
  no-participant-type: {remove: Common/ParticipantType}
  empty-NotifyList: {set: Common/NotifyList, value: ""}
  empty-CatList: {set: Common/CatList, value: ""}
  no-OnNetwork: {remove: OnNetwork}
  no-OffNetwork: {remove: OffNetwork}
  least-OnNetwork:
    remove:
      - OnNetwork/ImplicitAffiliations
      - OnNetwork/PresenceStatus
      - OnNetwork/RemoteGroupChange
      - OnNetwork/DeletionPeriod
      - OnNetwork/MaxSimultaneousVideoStreams
      - OnNetwork/MandatoryReceiveGroups
  lists-of-one:
    remove:
      - Common/UserAlias/alias-entry[2]
      - OnNetwork/MCVideoGroupInfo[1]/GMS-App-Serv-Id/entry[2]
      - OnNetwork/MCVideoGroupInfo[1]/IdMS-Token-Endpoint/entry[2]
      - OnNetwork/MCVideoGroupInfo[2]
      - OnNetwork/ImplicitAffiliations/entry[2]
      - OnNetwork/PresenceStatus/entry[2]
      - OnNetwork/RemoteGroupChange/entry[2]
      - OnNetwork/MandatoryReceiveGroups/entry[2]
      - OffNetwork/MCVideoGroupInfo[2]
---
# 9.3.2.1 lists these without a "shall" or a "may".
requirement: 9.3.2/structure
editions: [base, functional-alias]
readings: [user-profile]
expect: open
cases:
  no-ruleset: {remove: "cp:ruleset"}
  no-User-Info-ID: {remove: OffNetwork/User-Info-ID}
---
requirement: 9.3.2/structure
group: second
editions: [base, functional-alias]
readings: [user-profile]
for-each: [Common, OnNetwork, OffNetwork]
cases:
  with-index:
    edits: [{repeat: $each}, {set: "${each}[2]/@index", value: 2}]
    expect: accept
  without-index:
    edits: [{repeat: $each}, {remove: "${each}[2]/@index"}]
    expect: refusal
    warn: accept
    why: Only the first section of its kind is checked.
---
requirement: 9.3.2/structure
group: node
editions: [base, functional-alias]
via: node
readings: [user-profile]
expect: refusal
warn: accept
cases:
  delete-Status: {remove: Status}
  second-Status: {repeat: Status}
  delete-Common-index: {remove: Common/@index}
  delete-OffNetwork: {remove: OffNetwork, expect: accept}
---
requirement: 9.3.2/structure
editions: [v20]
readings: [user-profile, provisional]
expect: open
cases:
  no-Status: {remove: Status}
  two-Status: {repeat: Status}
  no-Common: {remove: Common}
  no-Common-index: {remove: Common/@index}
  no-ruleset: {remove: "cp:ruleset"}
