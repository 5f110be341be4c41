format: 1
requirement: rfc4825/authentication
for-each: "*"
start: $each
readings: [unauthenticated]
expect: [{status: 401, header: {WWW-Authenticate: ""}}, {status: [403, 404]}]
warn: {status: [401, 405, 302, 303, 307]}
cases:
  put-without: {credentials: none, set: $setting, value: $other-value}
  put-with-wrong: {credentials: wrong, set: $setting, value: $other-value}
  delete-without:
    credentials: none
    method: DELETE
    expect: [{status: 401, header: {WWW-Authenticate: ""}}, {status: [403, 404, 405]}]
    warn: {status: [401, 302, 303, 307]}
  conditional-put-without: {credentials: none, set: $setting, value: $other-value, headers: {If-Match: "*"}}
  get-without:
    given: readable
    credentials: none
    method: GET
    headers: {Accept: "${usual-type}"}
    expect:
      if: public
      then: [open, denied]
      else: [{status: 401, header: {WWW-Authenticate: ""}}, {status: [403, 404]}]
    warn: {status: [200, 401, 302, 303, 307]}
  get-with-wrong:
    given: readable
    credentials: wrong
    method: GET
    expect:
      if: public
      then: [open, denied]
      else: [{status: 401, header: {WWW-Authenticate: ""}}, {status: [403, 404]}]
    warn: {status: [200, 401, 302, 303, 307]}
---
requirement: rfc4825/authentication
start: writable
readings: [unauthenticated]
expect: [{status: 401, header: {WWW-Authenticate: ""}}, {status: [403, 404, 405]}]
warn: {status: [401, 302, 303, 307]}
cases:
  put-changes-nothing:
    credentials: none
    edits: {set: $setting, value: $other-value}
    append: /
    xml: <!-- anonymous -->
    expect: &turned-away [{status: 401, header: {WWW-Authenticate: ""}}, {status: [403, 404]}]
    warn: {status: [401, 405, 302, 303, 307]}
  element-without: {credentials: none, via: node, set: $setting, value: $other-value}
  attribute-with-wrong: {credentials: wrong, via: node, set: $attribute, value: "${fixed-attribute|impostor}"}
  delete-element-without: {credentials: none, via: node, remove: $setting}
  get-without:
    given: readable
    credentials: none
    method: GET
    expect: {if: public, then: [open, denied], else: *turned-away}
    warn: {status: [200, 401, 302, 303, 307]}
---
requirement: rfc4825/asserted-identity
for-each: "*"
start: $each
readings: [asserted-identity, unauthenticated]
credentials: none
headers: {X-3GPP-Asserted-Identity: '"${xui}"'}
expect: denied
warn: accept
why: The header is believed whoever sends it.
cases:
  get: {given: readable, method: GET, expect: {if: public, then: [open, denied], else: denied}, warn: accept}
  put: {set: $setting, value: $other-value}
---
requirement: rfc4825/asserted-identity
for-each: "*"
start: $each
tree: own
as: other-user
readings: [asserted-identity]
headers: {X-3GPP-Asserted-Identity: '"${xui}"'}
why: The header wins over the token.
cases:
  beside-another-token:
    given: readable
    method: GET
    expect: {if: public, then: [open, denied], else: denied}
    warn: accept
---
requirement: rfc4825/token-scope
for-each: "*"
start: $each
as: unscoped
readings: [asserted-identity]
cases:
  get: {given: readable, method: GET, expect: {if: public, then: [open, denied], else: denied}, warn: accept}
---
requirement: rfc4825/authentication
start: writable
readings: [unauthenticated]
method: GET
node: ${setting:node}
cases:
  get-element-after-another:
    why: A remembered answer is given before the credentials are checked.
    steps:
      - {expect: {status: 200}}
      - credentials: none
        expect:
          if: public
          then: [open, denied]
          else: [{status: 401, header: {WWW-Authenticate: ""}}, {status: [403, 404]}]
        warn: {status: [200, 401, 302, 303, 307]}
