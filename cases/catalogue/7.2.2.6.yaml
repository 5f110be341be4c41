format: 1
clauses: [7.2.2.6]
requirements:
  schema:
    level: shall
    source: 7.2.2.3
    summary: The document is valid against the schema of 7.2.2.3, with <mcptt-UE-initial-configuration> as its root.
  default-user-id:
    level: shall
    summary: A <Default-user-profile> whose "User-ID" is no RFC 3986 URI is refused.
    phrase: syntactically incorrect User ID URI
  default-profile-user:
    level: shall
    summary: >-
      A <Default-user-profile> is refused if no user profile has its "User-ID" as "XUI-URI". Only the beginning of
      the phrase is known.
    phrase: No MCS User Profile configuration document exists
  default-profile-index:
    level: shall
    summary: >-
      A <Default-user-profile> is refused if its "user-profile-index" names no MCPTT profile of that user. Only the
      beginning of the phrase is known.
    phrase: The user profile index does not identify
  authentication-neither:
    level: shall
    summary: A <mutual-authentication> that is true, with neither <x509> nor <key>, is refused.
    phrase: mutual authentication enabled without a X.509 certificate or pre-shared key
  authentication-both:
    level: shall
    summary: A <mutual-authentication> that is true, with both <x509> and <key>, is refused.
    phrase: mutual authentication enabled with both a X.509 certificate and a pre-shared key
  plmn:
    level: shall
    summary: An <HPLMN> whose "PLMN" is no PLMN code, of five or six digits, is refused. The answer is not known.
  kms-uri:
    level: shall
    summary: A <kms> that is no URI is refused. The phrase is not known.
  likely-rules:
    level: may
    source: inferred from 9.2.2.6
    summary: >-
      A server can check the domain, the XUI, instance IDs, TACs, serial numbers, visited PLMNs and the other URIs.
      Its answers are only recorded.
  extensions:
    level: may
    source: 7.2.2.3
    summary: A document can carry further attributes, <anyExt> content and foreign elements where the schema has room.
  ue-scope:
    level: shall
    source: 7.2.1.0
    summary: The document applies to the UEs that <mcptt-UE-id> identifies, and without it to all of the organisation's.
    unobservable: It decides which UEs are provisioned from the document, and the suite does not act as a UE.
  master:
    level: shall
    source: 7.2.1.1
    summary: A UE without a document of its own gets one that is made from the master, with the UE's ID in it.
    unobservable: >-
      The suite cannot tell which master a server chooses for a UE. The document at `read-path` is judged as served.
  unknown-content:
    level: shall
    source: the registration of the MIME type
    summary: A recipient ignores unknown elements and attributes.
    unobservable: >-
      Nothing that is known says whether a CMS counts as a recipient, so no case puts unknown content where the
      schema has no room for it.
readings:
  other-documents:
    point: >-
      The validation clauses of the UE initial configuration, the MCPTT UE configuration and the MCPTT and MCData user
      profiles are known only at second hand, and their schemas only from third parties' copies of V19.
    reading: >-
      These schemas bind in every edition, and a document that breaks one gets <schema-validation-error>. Where it
      may break a rule too, <constraint-failure> passes as well. Accepting a document that breaks only a reported rule,
      or only a structure clause, warns. A rule that is merely inferred from a sibling clause is open, and so is what
      only an older copy of a schema admits. The rules may be incomplete, so <constraint-failure> for an unusual but
      valid value warns. Every verdict on these types is provisional.
