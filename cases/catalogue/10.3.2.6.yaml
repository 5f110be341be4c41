format: 1
clauses: [10.3.2.6]
requirements:
  schema:
    level: shall
    source: 10.3.2.3
    summary: The document is valid against the schema of 10.3.2.3, with <mcdata-user-profile> as its root.
  ruleset:
    level: shall
    source: 10.3.2.3, RFC 4745 section 13
    summary: The <ruleset> is valid against the common policy schema.
  permissions:
    level: shall
    source: 10.3.2.3
    summary: Each allow-... element is optional and holds a boolean.
  embedded-configuration:
    level: shall
    source: 10.3.2.3, 7.2.2.3
    summary: The initial configuration that a profile holds for a partner system is valid against its own schema.
  profile-uri:
    level: shall
    summary: An "XUI-URI" attribute that differs from the XUI in the document's URI is refused.
    phrase: Wrong User Profile URI
  profile-name:
    level: shall
    summary: A profile is refused unless its document is named mcdata-user-profile-INDEX.xml for its "user-profile-index".
    phrase: "The user profile document name does not comply with the format: 'mcdata-user-profile-<profile-index>.xml'"
  structure:
    level: shall
    source: 10.3.2.1
    summary: >-
      The profile has one <Status> and one <Common>, which has an "index" and one <UserAlias> with at least one entry.
      The rest of the clause is not known.
  likely-rules:
    level: may
    source: 10.3.1; inferred from 8.3.2.6
    summary: >-
      A server can check priorities, ProSe IDs, the "index" of entries, a second pre-selected profile, a <ProfileName>
      that is not the document's name, and the rules of 7.2.2.6 in an embedded configuration. Its answers are only
      recorded.
  extensions:
    level: may
    source: 10.3.2.3
    summary: A profile can carry further attributes, <anyExt> content and foreign elements where the schema has room.
  permission-effects:
    level: shall
    source: 10.3.2.7
    summary: Each allow-... element grants or denies its action.
    unobservable: The MCData server and client enforce them in use, not the configuration server over XCAP.
