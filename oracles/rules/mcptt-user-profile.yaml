# 8.3.2.6 and 8.3.2.1, at second hand. A rule that a source reports only warns, and one that is inferred is open.
rules:
  profile-uri: {check: same-xui, on: "@XUI-URI", phrase: Wrong User Profile URI, force: advisory, reading: other-documents}
  profile-name:
    check: name-for-index
    on: "@user-profile-index"
    phrase: "The user profile document name does not comply with the format: 'mcptt-user-profile-<profile-index>.xml'"
    force: advisory
    reading: other-documents
  priority-range:
    check: range
    within: 0..255
    on:
      - Common/MCPTT-group-call/Priority
      - (On | Off)Network/MCPTTGroupInfo/entry/anyExt/RelativePresentationPriority
    phrase: Priority value out of range
    force: advisory
    reading: other-documents
  discovery-group-id:
    check: hex-octets
    within: 3
    on:
      - Common/PrivateCall/PrivateCallList/PrivateCallProSeUser/DiscoveryGroupID
      - Common/PrivateCall/EmergencyCall/MCPTTPrivateRecipient/ProSeUserID-entry/DiscoveryGroupID
    phrase: Invalid Discovery Group ID
    force: advisory
    reading: other-documents
  user-info-id:
    check: hex-octets
    within: 6
    on:
      - Common/PrivateCall/PrivateCallList/PrivateCallProSeUser/User-Info-ID
      - Common/PrivateCall/EmergencyCall/MCPTTPrivateRecipient/ProSeUserID-entry/User-Info-ID
      - OffNetwork/User-Info-ID
    phrase: Invalid User Info ID
    force: advisory
    reading: other-documents
  pre-selected: {check: once-for-user, on: Pre-selected-indication, force: advisory, reading: other-documents}

  required-parts:
    requirement: structure
    check: present
    on:
      - (On | Off)Network/MCPTTGroupInfo
      - OnNetwork/(MaxAffiliationsN2 | MaxSimultaneousTransmissionsN7)
      - Common/MCPTT-group-call/MaxSimultaneousCallsN6
      - (On | Off)Network/MCPTTGroupInfo/entry/@index
      - OnNetwork/(ImplicitAffiliations | PrivateEmergencyAlert)/entry/@index
      - Common/PrivateCall/EmergencyCall/MCPTTPrivateRecipient/entry/@index
      - Common/MCPTT-group-call/((Emergency | ImminentPeril)Call/MCPTTGroupInitiation | EmergencyAlert)/entry/@index
    force: advisory
    reading: other-documents
  single-parts:
    requirement: structure
    check: single
    on:
      - (On | Off)Network/MCPTTGroupInfo
      - OnNetwork/(MaxAffiliationsN2 | MaxSimultaneousTransmissionsN7)
      - Common/MCPTT-group-call/MaxSimultaneousCallsN6
    force: advisory
    reading: other-documents

  likely-parts:
    requirement: likely-rules
    check: present
    on:
      - (Status | Common)
      - (Common | OnNetwork | OffNetwork)/@index
      - Common/(UserAlias | UserAlias/alias-entry)
      - OnNetwork/anyExt/(RemoteGroupSelectionURIList | FunctionalAliasList)/entry/@index
    force: open
    reading: other-documents
  likely-single-parts:
    requirement: likely-rules
    check: single
    on: (Status | Common | Common/UserAlias | Name | ProfileName | Pre-selected-indication)
    force: open
    reading: other-documents
  # 8.3.2.7 has no N7 of 0, and 8.3.2.6 no rule on it.
  transmissions-range:
    requirement: likely-rules
    check: range
    within: 1..
    on: OnNetwork/MaxSimultaneousTransmissionsN7
    force: open
    reading: other-documents
  name-inside: {requirement: likely-rules, check: same-name, on: ProfileName, force: open, reading: other-documents}
  embedded-rules:
    requirement: likely-rules
    check: embedded
    on: OnNetwork/anyExt/MigratablePartnerMCPTTSystemInfo/*:mcptt-UE-initial-configuration
    force: open
    reading: other-documents
