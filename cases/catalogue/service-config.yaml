# What the three service configurations have in common. mcptt-service-config.yaml and its siblings hold the rest.
format: 1
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
requirements:
  auid:
    level: shall
    summary: A request whose document or node URI has another AUID than this usage's is refused.
    phrase: invalid application id used
  schema:
    level: shall
    summary: The document is valid against the schema of its usage.
  root-element:
    level: shall
    summary: The root is <service-configuration-info>, and <service-configuration-params> lies directly in it.
  params-present:
    level: shall
    summary: A document without <service-configuration-params> is refused.
    phrase: mandatory element is missing
  section-present:
    level: shall
    summary: A document that has none of <common>, <on-network> and <off-network> is refused.
    phrase: mandatory element is missing
  section-choice:
    level: shall
    summary: >-
      One, two or all three of <common>, <on-network> and <off-network> may be given, each once. Any other
      combination is refused.
    phrase: semantic error
  domain-syntax:
    level: shall
    summary: A domain attribute that is not a domain name is refused.
    phrase: syntactically incorrect domain name
  domain-known:
    level: shall
    summary: A domain that the server does not know is refused.
    phrase: unknown domain name
  alias-length-range:
    clauses: [7.5.2.6, 9.4.2.6]
    level: shall
    summary: A <min-length-alias> runs from 0 to 255, and a higher one is refused.
    phrase: element value out of range
  stage-1-variables:
    clauses: [7.5.2.6, 9.4.2.6]
    level: shall
    summary: <min-length-alias> and the two hierarchy levels stand for variables of TS 22.179 and TS 22.280.
    unobservable: It says what the values mean to the service, and asks for no answer from this server.
  prose-priority-range:
    level: shall
    summary: A priority in <default-prose-per-packet-priority> outside 1 to 8 is refused.
    phrase: element value out of range
  pqi-range:
    editions: [v20]
    provisional: true
    level: shall
    summary: A value in <default-pqi> is refused unless it is 21 to 26, 55 to 61 or 90 to 93.
    phrase: element value out of range
  duration-format:
    level: shall
    summary: A duration that is not written as PT<n>S is refused.
    phrase: invalid format for duration
  defaults:
    level: shall
    summary: The protection settings have a default, so a document may leave them out or empty.
  defaults-effect:
    level: shall
    summary: A protection setting that is not given counts as true, which turns the protection on.
    unobservable: It shows in the service's signalling. A GET may return the document with or without the default.
  unknown-content:
    level: shall
    summary: Elements and attributes that the server does not know are ignored.
  duplicates:
    level: shall
    summary: An element or attribute that is given twice is refused.
    phrase: duplicate attribute or element received
