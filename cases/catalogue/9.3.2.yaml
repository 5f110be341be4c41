format: 1
clauses: [9.3.2]
requirements:
  schema:
    level: shall
    source: 9.3.2.3
    summary: The document is valid against the user profile's schema, with <mcvideo-user-profile> as its root.
  ruleset:
    level: shall
    source: 9.3.2.1, RFC 4745 section 13
    summary: The <ruleset> is valid against the common policy schema.
  permissions:
    level: shall
    source: 9.3.2.3, 9.3.2.7
    summary: Each allow-... element is optional and holds a boolean.
  structure:
    level: shall
    source: 9.3.2.1
    summary: >-
      The profile has the elements and "index" attributes that the structure clause demands, as often as it says,
      where the schema's choices would allow otherwise. The clause is not known for v20.
  presentation-priority-range:
    level: shall
    source: 9.3.2.7; 9.3.2.6 in v20
    summary: >-
      A <RelativePresentationPriority> is from 0 to 255. Only v20 has the phrase, provisionally, and there the
      schema sets the same range.
    phrase: Priority value out of range
  extensions:
    level: may
    source: 9.3.2.1, 9.3.2.3
    summary: A profile can carry further attributes, <anyExt> content and foreign elements where the schema has room.
  profile-uri:
    level: shall
    source: 9.3.2.6
    editions: [v20]
    provisional: true
    summary: An "XUI-URI" attribute that differs from the XUI in the document's URI is refused.
    phrase: Wrong User Profile URI
  profile-name:
    level: shall
    source: 9.3.2.6
    editions: [v20]
    provisional: true
    summary: A profile whose document name does not carry its "user-profile-index" is refused.
  user-info-id:
    level: shall
    source: 9.3.2.6
    editions: [v20]
    provisional: true
    summary: A <User-Info-ID> that is not 6 octets is refused.
    phrase: Invalid User Info ID
  permission-effects:
    level: shall
    source: 9.3.2.7
    summary: Each allow-... element grants or denies its action; private calls are denied when theirs is absent.
    unobservable: The MCVideo server and client enforce them in calls, not the configuration server over XCAP.
  profile-selection:
    level: shall
    source: 9.3.2.7
    summary: <Status> enables a profile, and <Pre-selected-indication>, or being the only one, makes it the default.
    unobservable: The client chooses the profile.
  token-endpoint-default:
    level: shall
    source: 9.3.2.7
    summary: An empty token endpoint entry stands for the endpoints of the UE's initial configuration.
    unobservable: The client makes the substitution.
