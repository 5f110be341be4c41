# A comment in the document is the harmless edit that tells one case's request from another's.
format: 1
requirement: rfc4825/create
for-each: "*"
start: $each
given: nothing
cases:
  status: {append: /, xml: <!-- created -->, expect: {status: 201}}
---
requirement: rfc4825/replace
for-each: "*"
start: $each
cases:
  status: {edits: {set: $setting, value: $other-value}, append: /, xml: <!-- replaced -->, expect: {status: 200}}
---
requirement: rfc4825/replace
start: writable
cases:
  no-content: {set: $setting, value: "${fixed-value|Replaced in silence}", expect: {status: [200, 204], body: ""}}
  not-merged:
    remove: [$setting, $list-last]
    expect: accept
    why: The new document is merged into the old one, or written over it without truncation.
---
requirement: rfc4825/get
for-each:
  mcptt-service-config: {path: common/min-length-alias, new: 17}
  mcvideo-service-config: {path: common/min-length-alias, new: 17}
  mcdata-service-config: {path: common/tx-and-rx-control/time-temp-data-waiting, new: PT47S}
  mcvideo-ue-config: {path: name, new: Back again}
  mcvideo-user-profile: {path: Name, new: Back again}
  ue-init-config: {path: name, new: Back again}
  mcptt-ue-config: {path: name, new: Back again}
  mcptt-user-profile: {path: Name, new: Back again}
  mcdata-user-profile: {path: Name, new: Back again}
start: $each
readings: [round-trip]
cases:
  round-trip: {set: $path, value: $new, expect: accept}
---
requirement: rfc4825/get
for-each: "*"
start: $each
method: GET
cases:
  type: {readings: [addresses], expect: {status: 200, type: $mime}}
  missing: {given: nothing, expect: {status: 404}}
---
requirement: rfc4825/delete
for-each: "*"
start: $each
method: DELETE
cases:
  status: {expect: {status: 200}}
  missing: {given: nothing, expect: {status: 404}}
---
requirement: rfc4825/delete
start: writable
cases:
  then-create:
    steps:
      - {method: DELETE, expect: accept}
      - {set: $setting, value: "${fixed-value|Second life}", expect: accept}
---
requirement: rfc4825/post
start: writable
method: POST
readings: [http-latitude]
cases:
  document:
    expect: {status: 405}
    warn: [accept, {status: [400, 403, 404, 409, 415, 501]}]
  allow-header:
    headers: {Accept: application/xcap-error+xml}
    expect: {status: 405, header: {Allow: PUT}}
    warn: [accept, {status: [400, 403, 404, 409, 415, 501]}]
    why: HTTP has every 405 list the methods that are allowed.
---
requirement: rfc4825/no-cache
start: writable
cases:
  document:
    method: GET
    headers: {Accept: "${mime}, */*;q=0.1"}
    expect: [{status: 200, header: {Cache-Control: no-cache}}, {status: 200, header: {Cache-Control: no-store}}]
    warn: {status: 200}
---
requirement: rfc4825/unknown-usage
readings: [auid]
cases:
  get:
    given: anything
    method: GET
    uri: org.example.unknown/global/index
    expect: [{status: 404}, {refuse: invalid application id used}]
---
requirement: rfc4825/unknown-user
start: writable
readings: [xui]
cases:
  get:
    method: GET
    xui: $unknown-xui
    expect: [{status: 404}, {refuse: invalid XUI}]
    warn: {status: 403}
    why: Documents are looked up by name, whatever the XUI.
---
requirement: rfc4825/document-selector
start: writable
readings: [addresses]
cases:
  encoded-xui-get:
    method: GET
    uri: $encoded-uri
    expect: {status: 200, contains: [$setting-mark]}
    why: The XUI is compared before it is percent-decoded.
  encoded-xui-put:
    uri: $encoded-uri
    set: $setting
    value: ${fixed-value|Sent to the encoded XUI}
    expect: accept
    why: Two spellings of one XUI lead to two documents.
  other-tree:
    method: GET
    uri: ${auid}/elsewhere/${xui-encoded}/${name}
    expect: [{status: [400, 404]}, {refuse: any}]
    warn: {status: 403}
---
requirement: rfc4825/no-parent
start: writable
readings: [addresses, error-element]
cases:
  directory:
    uri: $home/no-such-directory/${name}
    expect: {error: no-parent}
    warn: {status: [403, 404]}
