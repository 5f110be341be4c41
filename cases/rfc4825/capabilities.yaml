# The Accept header tells apart requests that check different things in the same answer.
format: 1
requirement: rfc4825/capabilities
given: anything
needs: [xcap-caps]
method: GET
uri: xcap-caps/global/index
cases:
  valid: {expect: {status: 200, valid: xcap-caps}}
  type: {headers: {Accept: application/xcap-caps+xml}, expect: {status: 200, type: application/xcap-caps+xml}}
  etag: {headers: {Accept: application/*}, expect: {status: 200, etag: present}}
  own-auid:
    headers: {Accept: "application/xcap-caps+xml, application/xml"}
    expect: {status: 200, contains: [">xcap-caps<"]}
  own-namespace:
    headers: {Accept: "application/xcap-caps+xml, text/xml"}
    expect:
      - {status: 200, contains: ["urn:ietf:params:xml:ns:xcap-caps<"]}
      - {status: 200, contains: ["urn:ietf:params:xml:ns:xcap-caps\n"]}
      - {status: 200, contains: ["urn:ietf:params:xml:ns:xcap-caps\r"]}
      - {status: 200, contains: ["urn:ietf:params:xml:ns:xcap-caps "]}
  none-for-users: {uri: "xcap-caps/users/${xui-encoded}/index", expect: {status: 404}, warn: {status: 403}}
  only-index: {uri: xcap-caps/global/other, expect: {status: 404}, warn: {status: 403}}
---
requirement: rfc4825/capabilities
for-each: "*"
start: $each
given: anything
needs: [xcap-caps]
readings: [addresses]
cases:
  listed:
    method: GET
    uri: xcap-caps/global/index
    headers: {Accept: "application/xcap-caps+xml, ${mime}"}
    expect: {status: 200, contains: [">${auid}<", $namespace]}
    warn: {status: 200}
