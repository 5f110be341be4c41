format: 1
clauses: [9.2.2.6]
requirements:
  auid:
    level: shall
    summary: A document or node URI whose AUID is not that of the UE configuration is refused.
    phrase: invalid application id used
  xui:
    level: shall
    summary: A document or node URI whose XUI is not the document's is refused.
    phrase: invalid XUI
  schema:
    level: shall
    summary: The document is valid against the schema of 9.2.2.3, with <mcvideo-UE-configuration> as its root.
  section-choice:
    level: shall
    summary: The root holds one <common>, one <on-network>, or one of each; anything else is refused.
    phrase: semantic error
  domain-syntax:
    level: shall
    summary: A "domain" attribute that is not a domain name is refused.
    phrase: syntactically incorrect domain name
  domain-known:
    level: shall
    summary: A "domain" attribute that names a domain unknown to the server is refused.
    phrase: unknown domain name
  instance-id:
    level: shall
    summary: An <Instance-ID-URN> that is no TS 23.003 instance ID is refused, and the phrase names it.
    phrase: syntactically incorrect Instance ID URN
  tac:
    level: shall
    summary: A <TAC> that is not 8 digits is refused, and the phrase names it.
    phrase: syntactically incorrect Type Allocation Code
  snr:
    level: shall
    summary: An <SNR> that is not 6 digits is refused, and the phrase names it.
    phrase: syntactically incorrect Serial Number
  snr-range:
    level: shall
    summary: A <Low-SNR> or <High-SNR> that is not 6 digits is refused, and the phrase names it.
    phrase: syntactically incorrect Serial Number range
  simultaneous-range:
    level: shall
    summary: A <Max-Simul-Call-Nc4> or <Max-Simul-Trans-Nc5> below 1 is refused.
    phrase: element value out of range
  group-id:
    level: shall
    summary: The <MCVIDEO-Group-ID> of a prioritized or relayed group is refused unless it is a group URI.
    phrase: semantic error
  group-priority-range:
    level: shall
    summary: A <group-priority-hierarchy> outside 0 to 7 is refused.
    phrase: element value out of range
  relay-service:
    level: shall
    summary: A <Relay-Service> that is neither "true" nor "false" is refused.
    phrase: element value out of range
  relay-service-code:
    level: shall
    summary: A <Relay-Service-Code> that is no TS 24.333 relay service code is refused.
    phrase: semantic error
  ipv6-preferred:
    level: shall
    summary: An <IPv6Preferred> that is neither "true" nor "false" is refused.
    phrase: semantic error
  optional-content:
    level: may
    source: 9.2.2.1
    summary: The name, the UE identities, and the serial numbers under a TAC can each be left out.
  extensions:
    level: may
    source: 9.2.2.1, 9.2.2.3
    summary: A document can carry further attributes, <anyExt> content and foreign elements where the schema has room.
  ue-scope:
    level: shall
    source: 9.2.2.7
    summary: The document applies to the UEs that <mcvideo-UE-id> identifies, and without it to all UEs of the domain.
    unobservable: It decides which UEs are provisioned from the document, and the suite does not act as a UE.
  ue-id-withheld:
    level: shall
    source: 9.2.2.7
    summary: The copy that a UE receives has no <mcvideo-UE-id>; an administrator's copy may have it.
    unobservable: The suite cannot tell which of the two roles the server gives it, so either answer is lawful.
  ip-version:
    level: shall
    source: 9.2.2.7
    summary: A UE with both IP versions uses the one that <IPv6Preferred> selects, and otherwise the one it has.
    unobservable: It binds the UE, not the server.
  limits-and-relay:
    level: shall
    source: 9.2.2.7
    summary: The call limits, group priorities and relay settings govern what the UE does.
    unobservable: They take effect in calls, not in XCAP.
readings:
  undeclared-element:
    point: >-
      The schemas let <anyExt> hold undeclared elements of the document's own namespace, while RFC 4825 section 8.2.5
      has a server refuse an element of a namespace that it knows when it has no declaration for it.
    reading: >-
      In the UE configuration and the user profile, which have no rule on unknown content, accepting passes and
      schema-validation-error warns.
