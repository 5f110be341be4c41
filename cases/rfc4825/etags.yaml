format: 1
requirement: rfc4825/etag
for-each: "*"
start: $each
cases:
  on-get: {method: GET, headers: {Accept: $mime}, expect: {status: 200, etag: present}}
  on-create: {given: nothing, append: /, xml: <!-- tagged -->, expect: {status: [200, 201, 204], etag: present}}
---
requirement: rfc4825/etag
for-each: "*"
start: $each
cases:
  new-on-replace:
    set: $setting
    value: $other-value
    expect: {status: [200, 201, 204], etag: changed}
    why: The tag is made of the length and the second of the last write.
---
requirement: rfc4825/etag
start: writable
cases:
  steady:
    steps:
      - {method: GET, expect: {status: 200}}
      - {method: GET, expect: {status: 200, etag: same}}
  put-and-get-agree:
    steps:
      - {set: $setting, value: "${fixed-value|Tagged once}", expect: accept}
      - {method: GET, expect: {status: 200, etag: same}}
  kept-after-refusal:
    steps:
      - {set: $invalid, value: $invalid-value, expect: refusal}
      - {method: GET, headers: {If-Match: "${first-etag}"}, expect: {status: 200}}
  shared-by-element: {method: GET, node: $top/$other-section, expect: {status: 200, etag: same}}
  shared-by-attribute: {method: GET, node: "${other-attribute:node}", expect: {status: 200, etag: same}}
---
requirement: rfc4825/etag
start: writable
via: node
expect: {status: [200, 201, 204], etag: changed}
cases:
  new-on-element-put: {set: $number, value: 6}
  new-on-attribute-put: {set: $free-attribute, value: "${fixed-attribute|c6}"}
  new-on-element-delete: {remove: $list-last}
  new-on-attribute-delete: {remove: $optional-attribute}
---
requirement: rfc4825/conditional
for-each: "*"
start: $each
set: $setting
value: $other-value
cases:
  if-match-current: {headers: {If-Match: "${etag}"}, expect: accept}
  if-match-other: {headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
  if-match-any: {headers: {If-Match: "*"}, expect: accept, why: The asterisk is compared as if it were a tag.}
  if-none-match-any: {headers: {If-None-Match: "*"}, expect: {status: 412}}
---
requirement: rfc4825/conditional
group: put
start: writable
set: $setting
value: ${fixed-value|On condition}
cases:
  if-match-list: {headers: {If-Match: '"no-such-tag", ${etag}'}, expect: accept, why: The header is taken for one tag.}
  if-match-any-missing: {given: nothing, headers: {If-Match: "*"}, expect: {status: 412}}
  if-match-other-missing: {given: nothing, headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
  if-none-match-any-missing: {given: nothing, headers: {If-None-Match: "*"}, expect: accept}
  if-none-match-current: {headers: {If-None-Match: "${etag}"}, expect: {status: 412}}
  if-none-match-other: {headers: {If-None-Match: '"no-such-tag"'}, expect: accept}
---
requirement: rfc4825/conditional
start: writable
cases:
  lost-update:
    steps:
      - {set: $setting, value: "${fixed-value|First writer}", expect: accept}
      - set: $setting
        value: "${second-value|Second writer}"
        headers: {If-Match: "${first-etag}"}
        expect: {status: 412}
  lost-update-across-nodes:
    why: Each node has a tag of its own.
    steps:
      - {via: node, set: $free-attribute, value: "${fixed-attribute|first}", expect: accept}
      - via: node
        set: $other-attribute
        value: ${fixed-attribute|second}
        headers: {If-Match: "${first-etag}"}
        expect: {status: 412}
---
requirement: rfc4825/conditional
group: get
start: writable
method: GET
cases:
  if-none-match-current: {headers: {If-None-Match: "${etag}"}, expect: {status: 304}}
  if-none-match-other: {headers: {If-None-Match: '"no-such-tag"'}, expect: {status: 200, contains: [$setting-mark]}}
  if-match-current: {headers: {If-Match: "${etag}"}, expect: {status: 200}}
  if-match-other: {headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
  element-unchanged: {node: "${setting:node}", headers: {If-None-Match: "${etag}"}, expect: {status: 304}}
---
requirement: rfc4825/conditional
group: delete
start: writable
method: DELETE
cases:
  if-match-current: {headers: {If-Match: "${etag}"}, expect: accept}
  if-match-other: {headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
---
requirement: rfc4825/conditional
group: node
start: writable
via: node
cases:
  replace-if-match-current:
    {set: $number, value: 7, headers: {If-Match: "${etag}"}, expect: accept}
  replace-if-match-other:
    set: $number
    value: 7
    headers: {If-Match: '"no-such-tag"'}
    expect: {status: 412}
  delete-if-match-current: {remove: $setting, headers: {If-Match: "${etag}"}, expect: accept}
  delete-if-match-other: {remove: $setting, headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
---
requirement: rfc4825/conditional
group: node
start: writable
node: ${new:node}
body: $new-element
after: $new-after
xml: $new-element
cases:
  insert-if-match-current:
    headers: {If-Match: "${etag}"}
    expect: accept
    why: A node that does not exist yet is held to have no tag.
  insert-if-none-match-any:
    headers: {If-None-Match: "*"}
    expect: {status: 412}
    why: A node that does not exist yet is held to have no tag.
