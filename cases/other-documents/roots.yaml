# What the four types that are known at second hand have in common.
format: 1
clauses: [7.2.2.6, 8.2.2.6, 8.3.2.6, 10.3.2.6]
requirement: schema
readings: [other-documents]
cases:
  starting-document: {expect: accept}
---
clauses: [7.2.2.6, 8.2.2.6, 8.3.2.6, 10.3.2.6]
requirement: schema
group: root
readings: [other-documents]
expect: schema-error
cases:
  other-name: {rename: /, value: $other-root}
  other-namespace:
    set: "@xmlns"
    value: ${namespace:shortened}1
    why: Elements are matched by local name, or the namespace by its beginning.
  no-namespace: {remove: "@xmlns"}
---
clauses: [7.2.2.6, 8.2.2.6, 8.3.2.6, 10.3.2.6]
requirement: schema
group: spelling
readings: [other-documents, round-trip]
for-each: [bom, crlf, no-declaration, compact, prefixed, single-quotes]
cases:
  valid: {respell: $each, expect: accept}
---
clauses: [7.2.2.6, 8.2.2.6, 8.3.2.6, 10.3.2.6]
requirement: schema
group: name
readings: [other-documents]
expect: schema-error
cases:
  non-ascii: {set: $setting, value: Räddning 救助, expect: accept, warn: {refuse: any}}
  language-with-region: {set: "${setting}/@xml:lang", value: en-GB, expect: accept}
  language-not-a-tag: {set: "${setting}/@xml:lang", value: en_GB}
  left-out: {remove: $setting, expect: accept, warn: {refuse: any}}
---
clauses: [7.2.2.6, 8.2.2.6, 8.3.2.6, 10.3.2.6]
requirement: extensions
readings: [other-documents]
expect: accept
cases:
  attribute-on-root: {set: "@revision", value: 7}
  attribute-on-section: {set: $other-section/@revision, value: 7}
  foreign-in-root: {append: ., xml: '<x:rank xmlns:x="urn:example:extension">captain</x:rank>'}
  anyExt-and-foreign-in-sections:
    edits:
      - {append: $section, xml: '<anyExt/><x:rank xmlns:x="urn:example:extension">captain</x:rank>'}
      - {append: $other-section, xml: '<anyExt><x:rank xmlns:x="urn:example:extension">captain</x:rank></anyExt>'}
  undeclared-in-anyExt:
    append: $section
    xml: <anyExt><Rank>captain</Rank></anyExt>
    readings: [undeclared-element]
    warn: schema-error
---
# The initial configuration is left out, since the registration of its MIME type has unknown content ignored.
clauses: [8.2.2.6, 8.3.2.6, 10.3.2.6]
requirement: schema
group: no-wildcard
readings: [other-documents]
expect: schema-error
cases:
  undeclared-in-root: {append: ., xml: <Rank>captain</Rank>}
  undeclared-in-section: {append: $section, xml: <Rank>captain</Rank>}
  element-without-namespace: {append: $other-section, xml: '<Rank xmlns="">captain</Rank>'}
  attribute: {set: $closed/@revision, value: 7}
