# These cases only read. They run first, on the documents that the server held before the run.
format: 1
clauses: "*"
requirement: served
given: served
readings: [served]
cases:
  valid: {method: GET, expect: valid-document}
---
requirement: rfc4825/served
for-each: "*"
start: $each
given: served
readings: [served]
method: GET
cases:
  type: {readings: [addresses], expect: {status: 200, type: $mime}}
  etag: {expect: {status: 200, etag: present}}
  not-modified:
    headers: {If-None-Match: "${etag}"}
    expect: [{status: 304, etag: same}, {status: 200, etag: changed}]
    why: The condition is ignored, or the 304 lacks the entity tag.
  modified:
    headers: {If-None-Match: '"no-such-tag"'}
    expect: {status: 200}
    why: Any If-None-Match gets 304.
  head:
    method: HEAD
    readings: [http-latitude]
    expect: {status: 200, etag: same}
    warn: {status: [200, 405, 501]}
---
requirement: rfc4825/served
for-each: "*"
start: $each
given: served
readings: [served, default-namespace]
method: GET
cases:
  element: {pick: element, expect: {status: 200, type: application/xcap-el+xml}}
  element-by-position:
    pick: position
    expect: {status: 200}
    why: The position is ignored, and the first element of that name is returned.
  attribute: {pick: attribute, expect: {status: 200, type: application/xcap-att+xml}}
  missing-element:
    node: $root/no-such-element
    expect: {status: 404}
    why: The node selector is ignored, and the whole document is returned.
