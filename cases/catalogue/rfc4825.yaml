format: 1
clauses: [rfc4825]
requirements:
  unknown-usage:
    level: shall
    source: RFC 4825 section 8
    summary: A URI under an AUID that the server does not serve is not found.
  unknown-user:
    level: shall
    source: RFC 4825 section 8
    summary: A URI under an XUI that the server does not know is not found.
  document-selector:
    level: shall
    source: RFC 4825 sections 6, 6.2
    summary: A document is addressed by AUID, "global" or "users" and XUI, and name, percent-encoded or not.
  authentication:
    level: shall
    source: RFC 4825 sections 8, 14
    summary: The server establishes who is asking, and whether they may, before it acts.
  digest-and-tls:
    level: shall
    source: RFC 4825 sections 8, 14
    summary: The server implements HTTP Digest and TLS, and takes Basic authentication over TLS only.
    unobservable: What is implemented need not be switched on; the suite uses the scheme it is configured with.
  default-authorization:
    level: shall
    source: RFC 4825 section 5.7
    summary: Unless the usage says otherwise, users reach their own documents and only trusted ones write global ones.
  http:
    level: shall
    source: RFC 4825 section 8
    summary: The server is an HTTP/1.1 origin server, with HEAD, chunked bodies and 100-continue.
  post:
    level: should
    source: RFC 4825 section 8.1
    summary: POST is answered with 405.
  create:
    level: shall
    source: RFC 4825 sections 8.2.3, 8.2.7
    summary: A PUT that makes a new document, element or attribute is answered with 201.
  replace:
    level: shall
    source: RFC 4825 sections 8.2.4, 8.2.7
    summary: A PUT to what exists puts the body in its place, and is answered with a 200 that has no content.
  get:
    level: shall
    source: RFC 4825 section 8.3
    summary: GET returns the document, element or attribute under its own MIME type, or 404 if there is none.
  delete:
    level: shall
    source: RFC 4825 section 8.4
    summary: DELETE removes the document, element or attribute and is answered with 200, or 404 if there is none.
  content-type:
    level: shall
    source: RFC 4825 section 8.2.2
    summary: A PUT whose MIME type is not that of the usage, of an element or of an attribute, as fits, gets 415.
  well-formed:
    level: shall
    source: RFC 4825 section 8.2.2
    summary: A document that is not well-formed XML gets 409, with <not-well-formed>.
  utf-8:
    level: shall
    source: RFC 4825 section 8.2.2
    summary: A body in any encoding but UTF-8 gets 409, with <not-utf-8>.
  xml-fragment:
    level: shall
    source: RFC 4825 section 8.2.2
    summary: An element's body that is not one balanced element gets 409, with <not-xml-frag>.
  attribute-value:
    level: shall
    source: RFC 4825 section 8.2.2
    summary: An attribute's body that is not a quoted XML attribute value gets 409, with <not-xml-att-value>.
  no-parent:
    level: shall
    source: RFC 4825 section 8.2.1
    summary: A PUT into a directory, document or element that is not there gets 409, with <no-parent>.
  insertion:
    level: shall
    source: RFC 4825 section 8.2.3
    summary: A new element goes to the position asked for, else after its namesakes, else last, whatever the schema.
  cannot-insert:
    level: shall
    source: RFC 4825 sections 8.2.3, 8.2.4
    summary: A PUT after which its URI would not select what was put gets 409, with <cannot-insert>.
  cannot-delete:
    level: shall
    source: RFC 4825 section 8.4
    summary: A DELETE after which its URI would select another element gets 409, with <cannot-delete>.
  schema-validation:
    level: shall
    source: RFC 4825 section 8.2.5
    summary: A write that would leave the document invalid gets 409, with <schema-validation-error>, and has no effect.
  unknown-namespace:
    level: shall
    source: RFC 4825 sections 5.8, 8.2.5
    summary: Content from a namespace that the server does not know is allowed wherever the schema has room for it.
  known-namespace:
    level: shall
    source: RFC 4825 section 8.2.5
    summary: Undeclared content from a namespace that the server knows gets 409, with <schema-validation-error>.
  constraint-failure:
    level: shall
    source: RFC 4825 sections 8.2.5, 11
    summary: A write that breaks a rule of the usage beyond its schema gets 409, with <constraint-failure>.
  uniqueness-failure:
    level: shall
    source: RFC 4825 section 8.2.5
    summary: A write that breaks a uniqueness constraint of the usage gets 409, with <uniqueness-failure>.
    unobservable: None of the usages tested here defines such a constraint.
  interdependencies:
    level: shall
    source: RFC 4825 section 8.2.7
    summary: A write also updates the other resources that the usage makes depend on it.
    unobservable: The texts behind this suite define no such dependency between documents.
  conflict-report:
    level: should
    source: RFC 4825 section 11
    summary: A 409 carries an application/xcap-error+xml report of its cause.
  error-extension:
    level: may
    source: RFC 4825 section 11.1
    summary: A report can hold an <extension> for an error that an extension of XCAP defines.
    unobservable: The suite uses no extension of XCAP.
  node-selector:
    level: shall
    source: RFC 4825 sections 6, 6.3
    summary: Each step selects exactly one element, by name or wildcard, position and attribute value.
  extension-selector:
    level: shall
    source: RFC 4825 section 8
    summary: A node selector with a step that the server does not understand gets 404.
  selector-namespaces:
    level: shall
    source: RFC 4825 sections 6.3, 6.4, 8
    summary: Names in a selector are expanded with the query's xmlns() parts; a prefix that they do not bind gets 400.
  namespace-selector:
    level: shall
    source: RFC 4825 sections 8.2, 8.3, 8.4, 10
    summary: GET of namespace::* returns the bindings in scope; PUT and DELETE get 405, with GET in Allow.
  namespace-declarations:
    level: shall
    source: RFC 4825 sections 8.2.3, 8.2.4, 8.3
    summary: The server neither adds namespace declarations to an element nor takes any away.
  white-space:
    level: shall
    source: RFC 4825 sections 6.3, 8.2.3, 8.4
    summary: White space and comments are kept as sent, also around an element that is inserted or deleted.
  etag:
    level: shall
    source: RFC 4825 sections 8.2.7, 8.3, 8.4, 8.5
    summary: A document and its nodes share one entity tag, new on each change and sent with each success.
  conditional:
    level: shall
    source: RFC 4825 sections 8.2.6, 8.3, 8.4
    summary: If-Match and If-None-Match are judged against the document's entity tag, on node URIs too.
  simultaneous-writes:
    level: shall
    source: RFC 4825 sections 7.11, 8.2.6, 8.5
    summary: Writes that arrive together act as if one came after the other, so only one wins on the same condition.
  separate-documents:
    level: shall
    source: RFC 4825 sections 6.2, 8.2.7, 8.5
    summary: Two documents of one user are two resources, and a write to one leaves the other as it was.
  size:
    level: shall
    source: RFC 4825 sections 8.2.5, 8.3
    summary: A large document or a long text is validated to its end, and is kept whole if it is accepted.
  no-cache:
    level: should
    source: RFC 4825 section 9
    summary: Documents that clients write are served with a no-cache directive.
  capabilities:
    level: shall
    source: RFC 4825 section 12
    summary: xcap-caps/global/index lists the server's AUIDs and namespaces, its own included; users have no copy.
readings:
  http-latitude:
    point: >-
      RFC 4825 asks for an HTTP/1.1 server. HTTP lets some servers decline HEAD or a body of unknown length, and lets
      a server guess the type of a body that has no Content-Type.
    reading: >-
      Serving HEAD or such a body passes, and declining with the status that HTTP has for the purpose warns. A PUT
      without Content-Type passes with 415, and warns with 400 or if it is accepted.
  size:
    point: The text sets no limit to the size of a document or of a value.
    reading: >-
      A valid document of 64 KiB is kept whole. A server may refuse one, or a long text, with 413 or 409, which warns.
      Cutting it fails, and so does accepting a large invalid one.
  same-bytes:
    point: >-
      RFC 2616, which RFC 4825 cites, answers every failed If-Match with 412. RFC 9110 also allows a 2xx if the change
      has already been made.
    reading: >-
      For a PUT of the very bytes that are stored, 412 passes and a 2xx warns. If-None-Match has no such exception.
  second-document:
    point: The clauses that say how many documents a user may have, and under which names, are not among the texts.
    reading: >-
      A server may refuse a second document, and that is only recorded. If it takes one, each of the two keeps its own
      content. An entity tag that changes with the other document warns.
  simultaneous:
    point: No text says how a server turns away a write while it is busy with another.
    reading: >-
      A server fails only for what no order of the writes explains, which is two winners on one condition, an accepted
      write that is lost, or 412 for all while the condition holds. A 500 warns. Any other refusal, or no answer, counts
      for nothing.
