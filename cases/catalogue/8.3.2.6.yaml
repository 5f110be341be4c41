format: 1
clauses: [8.3.2.6]
requirements:
  schema:
    level: shall
    source: 8.3.2.3
    summary: The document is valid against the schema of 8.3.2.3, with <mcptt-user-profile> as its root.
  ruleset:
    level: shall
    source: 8.3.2.3, RFC 4745 section 13
    summary: The <ruleset> is valid against the common policy schema.
  permissions:
    level: shall
    source: 8.3.2.3
    summary: Each allow-... element is optional and holds a boolean.
  embedded-configuration:
    level: shall
    source: 8.3.2.3, 7.2.2.3
    summary: The initial configuration that a profile holds for a partner system is valid against its own schema.
  profile-uri:
    level: shall
    summary: An "XUI-URI" attribute that differs from the XUI in the document's URI is refused.
    phrase: Wrong User Profile URI
  profile-name:
    level: shall
    summary: A profile is refused unless its document is named mcptt-user-profile-INDEX.xml for its "user-profile-index".
    phrase: "The user profile document name does not comply with the format: 'mcptt-user-profile-<profile-index>.xml'"
  priority-range:
    level: shall
    summary: A group call's <Priority>, or a group's <RelativePresentationPriority>, outside 0 to 255 is refused.
    phrase: Priority value out of range
  discovery-group-id:
    level: shall
    summary: A <DiscoveryGroupID> that is not 3 octets is refused.
    phrase: Invalid Discovery Group ID
  user-info-id:
    level: shall
    summary: A <User-Info-ID> that is not 6 octets is refused.
    phrase: Invalid User Info ID
  pre-selected:
    level: shall
    summary: >-
      A profile with <Pre-selected-indication> is refused if another profile of the user has it already. The phrase
      names that profile, in words that are not known.
  structure:
    level: shall
    source: 8.3.2.1
    summary: >-
      Every <entry> has an "index". <OnNetwork> and <OffNetwork> have one <MCPTTGroupInfo> each, <MCPTT-group-call>
      has one <MaxSimultaneousCallsN6>, and <OnNetwork> has one <MaxAffiliationsN2> and one
      <MaxSimultaneousTransmissionsN7>.
  likely-rules:
    level: may
    source: 8.3.1, 8.3.2.7; inferred from 10.3.2.1
    summary: >-
      A server can demand one <Status>, a <Common> with its aliases, an N7 above 0, a <ProfileName> that is the
      document's name, and the rules of 7.2.2.6 in an embedded configuration. Its answers are only recorded.
  extensions:
    level: may
    source: 8.3.2.3
    summary: A profile can carry further attributes, <anyExt> content and foreign elements where the schema has room.
  permission-effects:
    level: shall
    source: 8.3.2.7
    summary: Each allow-... element grants or denies its action.
    unobservable: The MCPTT server and client enforce them in use, not the configuration server over XCAP.
