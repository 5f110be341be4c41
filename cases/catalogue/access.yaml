# What a server serves, and to whom.
format: 1
clauses: [rfc4825]
requirements:
  served:
    level: shall
    source: RFC 4825 sections 8.3, 8.5; RFC 9110 sections 9.3.2, 15.4.5
    summary: A document that the server holds can be read whole and by node, under its MIME type and entity tag.
  asserted-identity:
    level: should
    source: TS 24.482 annex A.2.3, known at second hand
    summary: A client does not get in by naming a user in X-3GPP-Asserted-Identity.
  token-scope:
    level: should
    source: TS 33.180 annex B.10
    summary: A token that lacks the scope of the configuration management service is refused.

readings:
  read-only:
    point: >-
      A CMS has to offer the procedures that write, but none of the three public servers lets a client write its MCPTT
      service configuration.
    reading: >-
      A server that refuses a valid document fails one case, whose message says how to declare the type read-only. Once
      it is declared, the cases that write it are skipped and the result is partial.
  served:
    point: No clause says outright that the documents which a CMS serves are valid.
    reading: >-
      A served document that the edition refuses fails. If another edition accepts it, it warns and names that edition.
      It also warns if the edition leaves a point open that another refuses. A document that is absent is no failure.
      A generated document may have its <...-UE-id> added or withheld.
  unauthenticated:
    point: >-
      RFC 4825 suggests 401 for a request without credentials. Three public projects cite TS 24.482 A.2.3 for 403.
    reading: >-
      401, 403 and 404 (RFC 9110 section 15.5.4) pass. So do 405 for a method that nobody has, and the refusal of a
      missing client certificate. A 401 without a challenge warns, and so does a redirect.
  authorization:
    point: >-
      The policies of TS 24.484 point to OMA XDM Core, which is not among the texts behind this suite. Section 5.7 of
      RFC 4825 gives a default that the public servers follow.
    reading: >-
      A server fails if an ordinary user writes a global document, or reads, writes or deletes in another user's tree,
      however the URI is spelt. The owner of a document reads it. Whether the owner may write it is open. Keeping a
      global document from an ordinary user warns. A UE reads its initial configuration before any user has logged
      in, so who may read that is open.
  asserted-identity:
    point: Nothing that is known says who may send X-3GPP-Asserted-Identity, or that a proxy strips it.
    reading: Being let in by that header alone warns. So does being let in by a token without the service's scope.
