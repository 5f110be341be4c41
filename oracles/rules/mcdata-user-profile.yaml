# 10.3.2.6 and 10.3.2.1, at second hand. A rule that a source reports only warns, and one that is inferred is open.
rules:
  profile-uri: {check: same-xui, on: "@XUI-URI", phrase: Wrong User Profile URI, force: advisory, reading: other-documents}
  profile-name:
    check: name-for-index
    on: "@user-profile-index"
    phrase: "The user profile document name does not comply with the format: 'mcdata-user-profile-<profile-index>.xml'"
    force: advisory
    reading: other-documents
  required-parts:
    requirement: structure
    check: present
    on: (Status | Common | Common/(@index | UserAlias | UserAlias/alias-entry))
    force: advisory
    reading: other-documents
  single-parts:
    {requirement: structure, check: single, on: (Status | Common | Common/UserAlias), force: advisory, reading: other-documents}
  durations:
    requirement: schema
    check: schema-duration
    on: [Common/TxRxControl/MaxTime1To1, OnNetwork/ConversationManagement/MCDataGroupHangTime/Hang-Time]
    error: schema-validation-error
    reading: lexical

  priority-range:
    requirement: likely-rules
    check: range
    within: ..255
    on: [(On | Off)Network/MCDataGroupInfo/RelativePresentationPriority, Common/anyExt/MCData-group-call/Priority]
    force: open
    reading: other-documents
  discovery-group-id:
    requirement: likely-rules
    check: hex-octets
    within: 3
    on: Common/One-to-One-Communication/One-to-One-CommunicationListEntry/ProSeUserID-entry/DiscoveryGroupID
    force: open
    reading: other-documents
  user-info-id:
    requirement: likely-rules
    check: hex-octets
    within: 6
    on: (Common/One-to-One-Communication/One-to-One-CommunicationListEntry/ProSeUserID-entry | OffNetwork)/User-Info-ID
    force: open
    reading: other-documents
  likely-parts:
    requirement: likely-rules
    check: present
    on:
      - (On | Off)Network/@index
      - OnNetwork/(ImplicitAffiliations | PresenceStatus | RemoteGroupChange)/entry/@index
    force: open
    reading: other-documents
  likely-single-parts:
    requirement: likely-rules
    check: single
    on: (Name | ProfileName | Pre-selected-indication)
    force: open
    reading: other-documents
  pre-selected:
    {requirement: likely-rules, check: once-for-user, on: Pre-selected-indication, force: open, reading: other-documents}
  name-inside: {requirement: likely-rules, check: same-name, on: ProfileName, force: open, reading: other-documents}
  embedded-rules:
    requirement: likely-rules
    check: embedded
    on: OnNetwork/anyExt/MigratablePartnerMCDataSystemInfo/*:mcptt-UE-initial-configuration
    force: open
    reading: other-documents
