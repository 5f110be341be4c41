# How the suite reads TS 24.484 where it is defective or silent. A server fails only where every defensible reading
# fails it. "Refused" alone means 409 with <constraint-failure>; "open" means that the answer is only recorded.
format: 1

readings:
  # Every document
  phrase:
    point: The phrase attribute may be left out, and its wording is only recommended.
    reading: >-
      A refusal without a phrase passes, and one with another wording warns. The rules on Instance-ID, TAC and SNR
      put the offending element after the phrase. One of the two Serial Number phrases begins with the other.
  error-body:
    point: TS 24.484 demands the xcap-error body, which RFC 4825 only recommends.
    reading: >-
      A 409 without the body fails where TS 24.484 names the refusal. It warns where only RFC 4825 does, as with
      ill-formed XML or a plain schema violation.
  error-element:
    point: Where only RFC 4825 names the error, sending the report is a SHOULD.
    reading: The element that RFC 4825 gives passes. A 409 that holds another one warns.
  schema-overlap:
    point: >-
      Many faults with a rule of their own break the schema too, such as a duration of 30, an Nc4 of 0, a TAC of
      nine digits, a missing <default-file-availability> or a single element given twice.
    reading: >-
      The named rule comes first, so <constraint-failure> passes and <schema-validation-error> warns. For a document
      that the schema admits, <schema-validation-error> fails.
  auid:
    point: A wrong AUID gets 409 in TS 24.484, while section 8 of RFC 4825 answers an unknown one with 404.
    reading: >-
      The refusal passes, on document and node URIs. For an AUID that nothing defines, 404 warns. For the AUID of
      another document type, 404, 415 and <schema-validation-error> warn, and so does <no-parent> for a PUT whose
      parent (the document, or an organisation's directory) need not exist under that AUID.
  xui:
    point: >-
      The XUI rule speaks of the XUI of the service configuration, which is global and has none. 9.2.2.6 uses the same
      words for the UE configuration.
    reading: >-
      The rule is broken by a service configuration in a user's tree, and by a UE configuration in the tree of a user
      who is not provisioned. The refusal passes; 403 and 404 warn, and so does <no-parent> for a node PUT. An XUI-URI
      attribute that names another user than the URI does is open.
  domain:
    point: The text cites no syntax for a domain name.
    reading: >-
      It is a host name as in RFC 1123, with at most 63 octets in a label and 253 overall. Calling a malformed name
      unknown warns. A name that is not provisioned and whose syntax can be argued (an underscore, an IP address,
      letters outside ASCII) is refused with either phrase. The known name in other letter case, or with a final dot,
      is open.
  round-trip:
    point: Nothing makes a GET return the very bytes that were PUT.
    reading: >-
      The same known elements and attributes must come back, with equal namespaces, names and values. A server is free
      to change prefixes, layout and comments, to drop what it ignores, to write out defaults and to hold back
      <mcvideo-UE-id>. So losing white space or a redundant declaration, which RFC 4825 wants kept, only warns, as does
      <no-parent> for a node PUT inside <mcvideo-UE-id>. A refused request changes nothing.
  lexical:
    point: >-
      Validators differ. Xerces-C 3.2.4 alone takes +4, -0, numbers and durations in white space and sip:a@[::1], and
      it wrongly takes PTS, PY and P1YM. libxml2 2.9.14 alone takes PT5.S and "sip:", and it refuses some
      character references with many leading zeros.
    reading: >-
      XML Schema 1.0 decides. Refusing a form that is valid there, but that one of the two validators refuses, warns
      at most. Accepting a malformed xs:anyURI warns too, since validators check that type only loosely. A leap second
      is open, and so is a version of XML other than 1.0.
  namespace-name:
    point: >-
      Namespaces in XML asks for a URI reference, deprecates a relative one, and lets a parser skip the check. libxml2
      complains of urn:a%n and of a name without a scheme, and Expat may refuse a name with a space.
    reading: >-
      A namespace name that is no absolute URI, with or without a fragment, is open. Refusing one that has an
      ampersand, an empty or huge port, or more than 1,000 bytes warns at most.
  xml-names:
    point: >-
      RFC 4825 cites the third edition of XML 1.0, and Expat keeps to its names. The fifth edition allows many more
      characters in a name. Parsers also limit a name's length, Java's to 1,000 characters.
    reading: >-
      A name or an xs:ID that only the fifth edition allows is open. Refusing a name of more than 1,000 bytes warns at
      most. So does refusing a processing instruction whose name starts with xml, other than xml-stylesheet and
      xml-model.
  xml-attributes:
    point: >-
      XML lets a parser report or pass over a wrong xml:space or xml:id. XML Schema lets a validator check or skip an
      xml:lang inside an element that it has no declaration for.
    reading: >-
      Open are an xml:space other than default and preserve, and an xml:id that is no name or repeats another ID. Where
      the schema uses xml:lang, a blank one is open, and so is a malformed one on an undeclared element.
  doctype:
    point: The text does not mention DTDs.
    reading: >-
      A document that has one is open. The suite itself fetches no external entity or schema location, and limits
      entity expansion.
  addresses:
    point: The clauses that give the AUIDs, MIME types and document names are not among the texts behind this suite.
    reading: >-
      They follow public implementations, and a target's configuration can override each. For a name such as
      mcptt.service-config, the AUID is org.3gpp.mcptt.service-config and the MIME type is
      application/vnd.3gpp.mcptt-service-config+xml. The service configurations are service-config.xml (MCPTT),
      mcvideo-service-config.xml and mcdata-service-config.xml in the global tree, perhaps in a directory for the
      organisation. A user's tree holds the UE configuration under the UE's ID, and the user profile as
      mcvideo-user-profile-INDEX.xml. Requests are authorised with a bearer token.
  default-namespace:
    point: The clauses that give each usage's default document namespace are not among the texts behind this suite.
    reading: A name without a prefix in a node selector is in the target namespace of the document's schema.
  provisional:
    point: The rules of the v20 edition are known from third parties' notes, not from the text.
    reading: >-
      A server that departs from a rule known only in that way gets a warning, not a failure. The v20 schemas bind
      like any other.

  # Service configurations (7.5.2.6, 9.4.2.6, 10.4.2.6)
  prose-range:
    point: The rule refuses a ProSe priority that is both below 1 and above 8, which no number is.
    reading: Either is enough. 1 to 8 are accepted; 0 and 9 are refused.
  duration:
    point: Two neighbouring sentences give two forms for a duration, one with hours and minutes and one without.
    reading: >-
      PT<n>S is accepted, with or without a fraction. Open are hours, minutes, PT0S, a huge <n>, PT.5S and PT5.S. A
      date part (P1D, P0DT5S), "PT 5S", a bare number and an empty value have an invalid format. -PT5S, PT-5S, PTxS
      and PTS are refused with the format phrase or the value phrase; before v20, 9.4.2.6 has only the first.
  unknown-content:
    point: Unknown elements and attributes are to be ignored, but the document must also satisfy the schema.
    reading: >-
      They are accepted where the schema has a wildcard, which is another namespace at the end of a sequence,
      whatever is undeclared in <anyExt>, and attributes of an element with anyAttribute. Anywhere else they are open,
      as is a known element in a parent that does not declare it. A rule applies by expanded name and position, so it
      does not judge a namesake from another namespace.
  duplicates:
    point: The rule on duplicates overlaps with XML's well-formedness and with the seven combinations of sections.
    reading: >-
      For an attribute given twice, <not-well-formed> and <constraint-failure> both pass. A second <common>,
      <on-network> or <off-network>, which the schema allows, is refused as a duplicate or as a semantic error. A known
      single element given twice in <anyExt> is refused. The entries of a list are not duplicates. An unknown element
      given twice is open.
  empty-params:
    point: A <service-configuration-params> without any section breaks two rules.
    reading: Both "semantic error" and "mandatory element is missing" pass as the phrase.
  semantic-value:
    point: >-
      The text does not say which values of <depth> and of the two hierarchy levels make sense. It once writes
      <min-length-alias> as min-alias-length.
    reading: >-
      1 to 6 are accepted, what is no xs:unsignedShort is refused, and other numbers are open. <min-length-alias> is
      accepted from 0 to 255, and refused above that as out of range or as a semantic error.
  resource-priority:
    point: 10.4.2.6 constrains the three resource priorities without saying how a server answers a breach.
    reading: >-
      A breach is refused, with any phrase. The namespace is mcpttp or mcpttq and the level 0 to 15. Compared as
      numbers, emergency is at least imminent peril, which is at least normal. Open are upper case, a leading zero,
      differing namespaces, and only one or two of the three. For MCPTT all of it is open in base; 8.4.2.1 makes
      namespace and level binding from functional-alias on, and the order comes with v20.
  file-availability:
    point: >-
      10.4.2.1 puts <default-file-availability> in <tx-and-rx-control>, the schema in <file-availability>. The rule
      demands it with no condition, though <on-network>, which holds it, is optional.
    reading: >-
      The schema is right about its place. Accepting a document that has no <on-network> passes, and refusing it by that
      rule warns. A default that exceeds the maximum is open.
  ignored:
    point: An off-network <max-duration-without-floor-control> is to be ignored, yet it has a type and a rule.
    reading: With a valid value the document is accepted. With an invalid one it is open.
  defaults:
    point: Some statements give a default, or lift a limit, when an element is absent.
    reading: >-
      The document is accepted without the element, and with an empty one where the schema supplies the default. What
      the server then does cannot be seen over XCAP.
  mcptt-schema:
    point: No document satisfies both 7.5.2.6 and the schema as 7.5.2.3 prints it.
    reading: >-
      It is mended as in later editions, so that the root holds <service-configuration-params> and a resource
      priority needs no foreign element. In base, <fc-timers-counters> still has no wildcard for other namespaces.
  max-duration:
    point: >-
      <mcvideo-max-duration> is an xs:unsignedShort in the base schema, but a duration in 9.4.2.6 and in later
      schemas.
    reading: >-
      It is a duration. In base a server may have followed the printed schema, so a bare number is open, and
      <schema-validation-error> for a duration warns. No starting document has the element.
  structure-names:
    point: >-
      The structure clauses depart from the schemas in some names (num-levels-hierarchy) and in how functional
      aliases nest.
    reading: Names and nesting are those of the schema.

  # MCVideo UE configuration (9.2.2.6)
  ue-names:
    point: The prose and the schema spell several elements differently.
    reading: >-
      The schema's spelling holds, so MCVIDEO-... rather than MCVideo-..., ...-Nc4 rather than ...-N4, and
      IPv6Preferred rather than IPv6-Preferred.
  ue-shape:
    point: >-
      The schema requires <common>, <on-network>, a single relayed group and a final <anyExt>, where the prose leaves
      a choice.
    reading: >-
      The starting document suits both. Open, and accepted by the reference, are a single section, no final <anyExt>,
      and any other number of relayed groups. No section at all, or one given twice, is a semantic error that also
      breaks the schema. 9.2.2.6 has no rule on unknown content or on duplicates, so these are left to the schema.
      Refusing a second <name>, which the schema allows and 9.2.2.1 does not mention, warns.
  group-priority:
    point: The rule refuses group priorities from 0 to 7, the very range that 9.2.2.7 gives them.
    reading: The rule is the wrong way round. 0 to 7 are accepted, and anything higher is refused.
  imei:
    point: The schema's decimal types admit more than TS 23.003 does.
    reading: >-
      A TAC is eight digits and an SNR six, leading zeros included, with no sign or point. A range whose low end is
      above its high end is open.
  instance-id:
    point: The form of an instance ID is left to clause 13.8 of TS 23.003.
    reading: >-
      It is an RFC 4122 urn:uuid:, or urn:gsma:imei: with groups of eight, six and one digits and no parameter. Open
      are a spare digit that is not 0, and the parameters svn and vers.
  booleans:
    point: The rules ask for "true" or "false", while xs:boolean also has 1 and 0.
    reading: 1 and 0 are open. Any other text is refused, with a phrase that differs between the two elements.
  group-id:
    point: The OMA specification of a group ID is not among the texts behind this suite.
    reading: A sip:name@host is accepted. An empty ID, or one with no scheme, is refused. Other schemes are open.
  relay-code:
    point: >-
      A relay service code has 24 bits. TS 24.333, which says how to write it, is not among the texts behind this suite.
    reading: >-
      The target's configuration supplies a valid code, 123456 unless it says otherwise. A code is refused if it fits
      no notation, being empty, longer than 24 digits, or not made of hexadecimal digits. Other codes are open.

  # MCVideo user profile (9.3.2)
  user-profile:
    point: The validation clause 9.3.2.6 is not among the texts behind this suite.
    reading: >-
      A document that breaks the schema gets <schema-validation-error>; that covers the RFC 4745 <ruleset> and its
      allow-... booleans. 9.3.2.1 and 9.3.2.7 ask for more than the schema enforces (a single <Status>, a <Common>,
      index attributes, a presentation priority from 0 to 255). Accepting a document that breaks only those warns.
      The missing clause may narrow what the schema admits, so <constraint-failure> for an unusual but valid value,
      such as the edge of a type's range, warns as well. Sibling clauses tie <ProfileName> to the document's name and
      allow a user one pre-selected profile. So the starting profiles are named in that way, and are not pre-selected.
