# 9.3.2.1 and 9.3.2.7. The validation clause, 9.3.2.6, is known only from the notes on V20.
rules:
  required-parts:
    requirement: structure
    check: present
    on:
      - (Status | Common)
      - (Common | OnNetwork | OffNetwork)/@index
      - Common/(UserAlias | UserAlias/alias-entry | MCVideoUserID | MissionCriticalOrganization | NotifyList | CatList)
      - OnNetwork/(MCVideoGroupInfo | MaxAffiliationsNc2 | MaxTimeSingleTransmit)
      - OffNetwork/MCVideoGroupInfo
      - Common/NotifyList/entry/@index
      - (On | Off)Network/MCVideoGroupInfo/(GMS-App-Serv-Id | IdMS-Token-Endpoint)/(entry | entry/@index)
      - OnNetwork/(ImplicitAffiliations | PresenceStatus | RemoteGroupChange | MandatoryReceiveGroups)/(entry
        | entry/@index)
    force: advisory
    reading: user-profile
    editions: &texts [base, functional-alias]
  single-parts:
    requirement: structure
    check: single
    on:
      - (Status | ProfileName)
      - Common/(UserAlias | MCVideoUserID | ParticipantType | MissionCriticalOrganization | NotifyList | CatList)
      - OnNetwork/MaxAffiliationsNc2
    force: advisory
    reading: user-profile
    editions: *texts
  # 9.3.2.1 lists these without "shall", or as "a" and not "one".
  listed-parts:
    requirement: structure
    check: present
    on: ["*:ruleset", OffNetwork/User-Info-ID]
    force: open
    reading: user-profile
    editions: *texts
  seemingly-single-parts:
    requirement: structure
    check: single
    on:
      - (Name | Pre-selected-indication | *:ruleset | OffNetwork/User-Info-ID)
      - OnNetwork/(ImplicitAffiliations | PresenceStatus | RemoteGroupChange | DeletionPeriod
        | MaxSimultaneousVideoStreams | MandatoryReceiveGroups | MaxTimeSingleTransmit)
    force: open
    reading: user-profile
  presentation-priority-range:
    check: range
    within: 0..255
    on: (On | Off)Network/MCVideoGroupInfo/RelativePresentationPriority
    force: advisory
    reading: user-profile
    editions: *texts
  other-xui: {requirement: structure, check: same-xui, on: "@XUI-URI", force: open, reading: xui, editions: *texts}
  other-index:
    requirement: structure
    check: index-in-name
    on: "@user-profile-index"
    force: tolerated
    reading: addresses
    editions: *texts
  user-info-length:
    requirement: schema
    check: hex-octets
    within: 6
    on: OffNetwork/User-Info-ID
    force: open
    reading: user-profile
    editions: *texts

  v20-required-parts:
    requirement: structure
    check: present
    on: [Status, Common, "*:ruleset", (Common | OnNetwork | OffNetwork)/@index]
    force: open
    reading: provisional
    editions: [v20]
  v20-single-parts:
    {requirement: structure, check: single, on: (Status | ProfileName), force: open, reading: provisional, editions: [v20]}
  profile-uri:
    {check: same-xui, on: "@XUI-URI", phrase: Wrong User Profile URI, force: advisory, reading: provisional, editions: [v20]}
  profile-name: {check: index-in-name, on: "@user-profile-index", force: advisory, reading: provisional, editions: [v20]}
  v20-presentation-priority-range:
    requirement: presentation-priority-range
    check: range
    within: 0..255
    on: (On | Off)Network/MCVideoGroupInfo/RelativePresentationPriority
    phrase: Priority value out of range
    force: advisory
    reading: provisional
    editions: [v20]
  user-info-id:
    check: hex-octets
    within: 6
    on:
      - Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork/PrivateCallProSeUser/User-Info-ID
      - Common/PrivateCall/EmergencyCall/MCVideoPrivateRecipient/ProSeUserID-entry/User-Info-ID
      - OnNetwork/anyExt/IncomingPrivateCallList/PrivateCallProSeUser/User-Info-ID
    phrase: Invalid User Info ID
    force: advisory
    reading: provisional
    editions: [v20]
  embedded-rules:
    requirement: schema
    check: embedded
    on: OnNetwork/anyExt/MigratablePartnerMCVideoSystemInfo/*:mcptt-UE-initial-configuration
    force: open
    reading: other-documents
    editions: [v20]
