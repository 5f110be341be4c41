# Values that a server may take for no value, and answers that promise more than was done.
format: 1
requirement: rfc4825/attribute-value
for-each: "*"
start: $each
readings: [default-namespace]
why: An attribute whose value is empty is taken for a missing one.
cases:
  empty-value:
    steps:
      - {via: node, set: $free-attribute, value: "", expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {method: GET, node: "${free-attribute:node}", expect: {status: 200, attribute: ""}}
      - {via: node, set: $free-attribute, value: "${fixed-attribute|full}", expect: {status: 200}}
  empty-value-in-document:
    steps:
      - {set: $optional-attribute, value: "", expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {via: node, remove: $optional-attribute, expect: accept}
---
requirement: rfc4825/white-space
for-each: "*"
start: $each
readings: [round-trip, default-namespace]
cases:
  only-text:
    why: The parser drops text that is only white space, and the element with it.
    steps:
      - {set: $free-text, value: "   ", expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {method: GET, node: "${free-text:node}", expect: {status: 200, contains: [">   <"]}, warn: {status: 200}}
  for-a-number:
    set: $number
    value: "   "
    expect: refusal
    why: An element that holds only white space is taken for a missing one.
---
requirement: rfc4825/delete
for-each: "*"
start: $each
readings: [default-namespace]
why: The answer is 200, and the node is still there.
cases:
  element-is-gone:
    steps:
      - {via: node, remove: $setting, expect: accept}
      - {method: GET, node: "${setting:node}", expect: {status: 404}}
      - {method: DELETE, node: "${setting:node}", expect: {status: 404}}
  attribute-is-gone:
    steps:
      - {via: node, remove: $optional-attribute, expect: accept}
      - {method: GET, node: "${optional-attribute:node}", expect: {status: 404}}
      - {method: DELETE, node: "${optional-attribute:node}", expect: {status: 404}}
---
requirement: rfc4825/namespace-selector
for-each: "*"
start: $each
readings: [default-namespace]
cases:
  is-xml:
    method: GET
    node: $top/$section/namespace::*
    expect: {status: 200, valid: xml, contains: [$namespace]}
    why: The bindings come as a bare list, or in a start tag that is never closed.
