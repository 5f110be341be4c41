# The schema's choices enforce none of this, and no answer is named for it: accepting warns.
format: 1
requirement: 10.3.2.6/structure
readings: [other-documents]
for-each: {Status: Status, Common: Common, UserAlias: Common/UserAlias}
expect: refusal
warn: accept
cases:
  removed: {remove: $each}
  twice: {repeat: $each}
---
requirement: 10.3.2.6/structure
readings: [other-documents]
expect: refusal
warn: accept
cases:
  Common-without-index: {remove: Common/@index}
  no-aliases: {set: Common/UserAlias, value: ""}
  one-alias: {remove: "Common/UserAlias/alias-entry[2]", expect: accept}
  no-ProfileName: {remove: ProfileName, expect: accept}
  pre-selected: {after: ProfileName, xml: <Pre-selected-indication/>, expect: accept, warn: {refuse: any}}
  node-delete-Status: {via: node, remove: Status}
---
# 8.3.2 refuses the first four, and nothing that is known of this clause does.
requirement: 10.3.2.6/likely-rules
readings: [other-documents]
expect: open
cases:
  presentation-priority-of-256: {set: "OnNetwork/MCDataGroupInfo[2]/RelativePresentationPriority", value: 256}
  discovery-group-id-of-2:
    set: Common/One-to-One-Communication/One-to-One-CommunicationListEntry/ProSeUserID-entry/DiscoveryGroupID
    value: 0A1B
  user-info-id-of-5: {set: OffNetwork/User-Info-ID, value: 0A1B2C3D4E}
  entry-without-index: {remove: "OnNetwork/ImplicitAffiliations/entry[2]/@index"}
  ProfileName-differs: {set: ProfileName, value: Incident commander}
---
# The guard deletes the scratch profile, whose index no user is likely to have.
requirement: 10.3.2.6/likely-rules
readings: [other-documents, user-profile]
unless-same: [$profile-index, 212]
cases:
  second-pre-selected:
    steps:
      - {after: ProfileName, xml: <Pre-selected-indication/>, expect: accept, warn: {refuse: any}}
      - uri: ${directory}/mcdata-user-profile-212.xml
        edits: [{set: "@user-profile-index", value: 212}, {set: ProfileName, value: mcdata-user-profile-212.xml}]
        expect: open
