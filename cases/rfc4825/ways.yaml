# A few refusals, crossed with the ways of sending. Many servers have a path of their own for each way, and
# validate on only one of them.
format: 1
requirement: rfc4825/schema-validation
group: sent
for-each: "*"
start: $each
expect: refusal
why: The checks are skipped when the request comes in this way.
ways:
  with-charset: {type: "${usual-type}; charset=UTF-8"}
  if-match: {headers: {If-Match: "${etag}"}}
  if-match-any: {headers: {If-Match: "*"}}
  if-none-match-any: {given: nothing, headers: {If-None-Match: "*"}}
cases:
  value: {set: $invalid, value: $invalid-value}
  structure: {append: /, xml: no text belongs here}
---
requirement: rfc4825/schema-validation
group: sent
for-each: "*"
start: $each
expect: refusal
why: The checks are skipped when the request comes in this way.
ways:
  with-charset: {type: "${usual-type}; charset=UTF-8"}
  if-match: {headers: {If-Match: "${etag}"}}
cases:
  node: {via: node, set: $invalid, value: $invalid-value}
---
# Only one refusal for each type, since a server that lacks these ways makes each such case wait.
requirement: rfc4825/schema-validation
group: sent
for-each: "*"
start: $each
readings: [http-latitude]
expect: refusal
why: The checks are skipped when the request comes in this way.
ways:
  chunked: {headers: {Transfer-Encoding: chunked}, warn: {status: 411}}
  expect-continue: {headers: {Expect: 100-continue}, warn: {status: 417}}
cases:
  structure: {append: /, xml: no text belongs here}
---
requirement: rfc4825/schema-validation
group: sent
for-each: "*"
start: $each
cases:
  if-match/deletion:
    via: node
    remove: $required
    headers: {If-Match: "${etag}"}
    expect: refusal
    why: The checks are skipped when the request comes in this way.
---
requirement: rfc4825/schema-validation
group: sent
start: writable
readings: [http-latitude]
expect: refusal
why: The checks are skipped when the request comes in this way.
ways:
  chunked: {headers: {Transfer-Encoding: chunked}, warn: {status: 411}}
  expect-continue: {headers: {Expect: 100-continue}, warn: {status: 417}}
  quoted-charset: {type: '${usual-type};charset="utf-8"'}
  type-in-other-case: {type: "${usual-type:other-case}"}
  if-match-list: {headers: {If-Match: '"no-such-tag", ${etag}'}}
  if-none-match-other: {headers: {If-None-Match: '"no-such-tag"'}}
  accepting-reports: {headers: {Accept: application/xcap-error+xml}}
cases:
  value: {set: $invalid, value: $invalid-value, edits: {append: /, xml: <!-- sent -->}}
  element: {via: node, set: $number, value: several}
---
requirement: rfc4825/schema-validation
group: sent
start: writable
expect: refusal
why: The checks are skipped when the request comes in this way.
set: $invalid
value: $invalid-value
cases:
  encoded-xui/value: {uri: $encoded-uri}
  with-bindings/node: {via: node, query: xmlns(x=urn:example:extension)}
---
requirement: rfc4825/well-formed
group: sent
start: writable
readings: [error-body, error-element, http-latitude]
expect: {error: not-well-formed}
why: The body is not parsed when the request comes in this way.
ways:
  with-charset: {type: "${usual-type}; charset=UTF-8"}
  if-match: {headers: {If-Match: "${etag}"}}
  if-none-match-any: {given: nothing, headers: {If-None-Match: "*"}}
  chunked: {headers: {Transfer-Encoding: chunked}, warn: {status: 411}}
  expect-continue: {headers: {Expect: 100-continue}, warn: {status: 417}}
cases:
  truncated: {rewrite: ["</${root}>", ""]}
---
requirement: rfc4825/utf-8
group: sent
start: writable
readings: [error-body, error-element]
expect: {error: [not-utf-8, not-well-formed]}
why: The bytes are not looked at when the request comes in this way.
ways:
  with-charset: {type: "${usual-type}; charset=UTF-8"}
  if-match: {headers: {If-Match: "${etag}"}}
cases:
  latin-1: {append: /, xml: <!-- caméra -->, respell: latin-1-undeclared}
---
requirement: rfc4825/content-type
group: sent
start: writable
readings: [addresses]
set: $setting
value: $other-value
type: text/plain
expect: {status: 415}
why: The type is not looked at when the request comes in this way.
ways:
  with-charset: {type: text/plain; charset=UTF-8}
  if-match: {headers: {If-Match: "${etag}"}}
  if-none-match-any: {given: nothing, headers: {If-None-Match: "*"}}
cases:
  wrong: {}
---
requirement: rfc4825/conditional
group: sent
start: writable
readings: [http-latitude]
set: $setting
value: $other-value
expect: {status: 412}
why: The condition is skipped when the request comes in this way.
ways:
  with-charset: {type: "${usual-type}; charset=UTF-8", headers: {If-Match: '"no-such-tag"'}}
  chunked: {headers: {If-Match: '"no-such-tag"', Transfer-Encoding: chunked}, warn: {status: 411}}
  expect-continue: {headers: {If-Match: '"no-such-tag"', Expect: 100-continue}, warn: {status: 417}}
  lower-case-name: {headers: {if-match: '"no-such-tag"'}}
cases:
  if-match-other: {}
