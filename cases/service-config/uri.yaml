# The AUID and the XUI of the Request-URI. A node PUT may also get <no-parent>: the document it names is not there.
format: 1
requirement: auid
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [auid, addresses]
expect: {refuse: invalid application id used}
warn: {status: 404}
cases:
  unknown: {auid: org.example.unknown}
  longer: {auid: "${auid}.v2", why: Only the beginning of the AUID is compared.}
  get: {auid: org.example.unknown, method: GET}
  delete: {auid: org.example.unknown, method: DELETE}
---
requirement: auid
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: of
readings: [auid, addresses]
why: Any AUID that the server knows is taken, whatever the document.
expect: {refuse: invalid application id used}
warn: [{status: [404, 415]}, {error: [schema-validation-error, no-parent]}]
cases:
  mcptt-service-config: {auid: "${auid:mcptt-service-config}", clauses: [9.4.2.6, 10.4.2.6]}
  mcvideo-service-config: {auid: "${auid:mcvideo-service-config}", clauses: [7.5.2.6, 10.4.2.6]}
  mcdata-service-config: {auid: "${auid:mcdata-service-config}", clauses: [7.5.2.6, 9.4.2.6]}
  mcvideo-ue-config: {auid: "${auid:mcvideo-ue-config}"}
---
requirement: auid
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [auid, addresses, default-namespace]
auid: org.example.unknown
expect: {refuse: invalid application id used}
warn: {status: 404}
cases:
  put-element: {via: node, replace: common, xml: '<common xmlns="$namespace"/>'}
  delete: {via: node, remove: common}
  get: {method: GET, node: $top/common}
---
requirement: auid
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [auid, addresses, default-namespace]
via: node
replace: common
xml: <common xmlns="$namespace"/>
expect: {refuse: invalid application id used}
warn: [{status: [404, 415]}, {error: [schema-validation-error, no-parent]}]
cases:
  of-mcptt-service-config:
    clauses: [9.4.2.6, 10.4.2.6]
    auid: ${auid:mcptt-service-config}
    unless-same: [$path, "${path:mcptt-service-config}"]
  of-mcdata-service-config:
    clauses: [7.5.2.6]
    auid: ${auid:mcdata-service-config}
    unless-same: [$path, "${path:mcdata-service-config}"]
---
requirement: xui
clauses:
  7.5.2.6: {editions: [base, functional-alias]}
  9.4.2.6: {}
  10.4.2.6: {}
readings: [xui, addresses]
expect: {refuse: invalid XUI}
warn: {status: [403, 404]}
xui: $xui
unless-same: [$owner, $xui]
cases:
  known-user: {why: Any provisioned user is taken to own the document.}
  unknown-user: {xui: $unknown-xui, unless-same: [$owner, $unknown-xui]}
  get: {method: GET}
  delete: {method: DELETE}
---
requirement: xui
clauses:
  7.5.2.6: {editions: [base, functional-alias]}
  9.4.2.6: {}
  10.4.2.6: {}
group: node
readings: [xui, addresses, default-namespace]
xui: $xui
unless-same: [$owner, $xui]
expect: {refuse: invalid XUI}
warn: [{status: [403, 404]}, {error: no-parent}]
cases:
  put-element: {via: node, replace: common, xml: '<common xmlns="$namespace"/>'}
  put-attribute: {via: node, set: "@domain", value: $domain}
  delete: {via: node, remove: common, expect: {refuse: invalid XUI}, warn: {status: [403, 404]}}
  get: {method: GET, node: $top/common, expect: {refuse: invalid XUI}, warn: {status: [403, 404]}}
