format: 1
requirement: rfc4825/http
for-each: "*"
start: $each
readings: [http-latitude]
cases:
  head: {method: HEAD, expect: {status: 200}, warn: {status: [405, 501]}}
  chunked:
    headers: {Transfer-Encoding: chunked}
    set: $setting
    value: $other-value
    expect: accept
    warn: {status: 411}
    why: The body is read by Content-Length alone.
---
requirement: rfc4825/http
start: writable
readings: [http-latitude]
cases:
  head-missing: {given: nothing, method: HEAD, expect: {status: 404}, warn: {status: [405, 501]}}
  expect-continue:
    headers: {Expect: 100-continue}
    set: $setting
    value: ${fixed-value|Sent after 100 Continue}
    expect: accept
    warn: {status: 417}
  chunked-expect-continue:
    headers: {Transfer-Encoding: chunked, Expect: 100-continue}
    set: $setting
    value: ${fixed-value|Chunked after 100 Continue}
    expect: accept
    warn: {status: [411, 417]}
  chunked-is-validated:
    headers: {Transfer-Encoding: chunked}
    set: $invalid
    value: $invalid-value
    expect: refusal
    warn: {status: 411}
    why: A body without Content-Length bypasses validation.
---
requirement: rfc4825/content-type
for-each: "*"
start: $each
readings: [addresses]
set: $setting
value: $other-value
cases:
  wrong: {type: text/plain, expect: {status: 415}}
  charset:
    type: ${mime}; charset=utf-8
    expect: accept
    why: The whole header is compared with the MIME type, parameters included.
---
requirement: rfc4825/content-type
start: writable
readings: [addresses]
set: $setting
value: ${fixed-value|Typed}
expect: {status: 415}
cases:
  generic-xml: {type: application/xml, unless-same: [$mime, application/xml]}
  of-another-usage: {type: $other-mime, unless-same: [$mime, $other-mime]}
  of-an-element: {type: application/xcap-el+xml}
  longer: {type: "${mime}-patch", why: The MIME type is matched by its beginning.}
  absent: {type: none, readings: [http-latitude], warn: [accept, {status: 400}]}
  quoted-charset: {type: '${mime};charset="UTF-8"', expect: accept}
---
requirement: rfc4825/content-type
group: element
start: writable
via: node
set: $number
value: 5
cases:
  of-the-document: {type: $mime, expect: {status: 415}}
  of-an-attribute: {type: application/xcap-att+xml, expect: {status: 415}}
  charset: {type: application/xcap-el+xml; charset=utf-8, expect: accept}
  upper-case: {type: Application/XCAP-EL+XML, expect: accept, why: MIME types are compared with regard to letter case.}
---
requirement: rfc4825/content-type
group: attribute
start: writable
via: node
set: $attribute
value: ${fixed-attribute|typed}
cases:
  of-an-element: {type: application/xcap-el+xml, expect: {status: 415}}
  plain-text: {type: text/plain, expect: {status: 415}}
  charset: {type: application/xcap-att+xml; charset=utf-8, expect: accept}
---
requirement: rfc4825/http
start: writable
readings: [http-latitude, default-namespace]
method: HEAD
why: HEAD has a handler of its own, which does less than that of GET.
cases:
  head-element: {node: "${setting:node}", expect: {status: 200, type: application/xcap-el+xml}, warn: {status: [200, 405, 501]}}
  head-missing-element: {node: $top/$section/anyExt, expect: {status: 404}, warn: {status: [405, 501]}}
  head-not-modified: {headers: {If-None-Match: "${etag}"}, expect: {status: 304}, warn: {status: [405, 501]}}
