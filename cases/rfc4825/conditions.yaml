# Conditions and entity tags where they are easily forgotten: on insertions, on writes that change nothing, on a 304.
format: 1
requirement: rfc4825/etag
for-each: "*"
start: $each
readings: [default-namespace]
cases:
  new-on-element-insertion:
    why: Only a replacement gives a new tag.
    steps:
      - {via: node, remove: $list-last, expect: {status: [200, 204], etag: changed}}
      - node: ${list-last:node}
        body: $other-entry
        append: ${list-last:parent}
        xml: $other-entry
        expect: {status: [200, 201, 204], etag: changed}
      - {method: GET, expect: {status: 200, etag: same}}
  new-on-attribute-insertion:
    why: Only a replacement gives a new tag.
    steps:
      - via: node
        set: $new-attribute
        value: $new-attribute-value
        expect: {status: [200, 201, 204], etag: changed}
        warn: {if: ignores-unknown, then: {status: [200, 201, 204], etag: same}}
      - {method: GET, expect: {status: 200, etag: same}}
  on-same-bytes:
    why: A write that changes nothing is cut short, and gets no tag or one that GET does not know.
    steps:
      - {expect: {status: [200, 204], etag: present}}
      - {method: GET, expect: {status: 200, etag: same}}
  on-not-modified:
    why: The 304 lacks the entity tag, or is given for one that is out of date.
    steps:
      - {method: GET, headers: {If-None-Match: "${etag}"}, expect: {status: 304, etag: same}}
      - {set: $setting, value: $other-value, expect: accept}
      - {method: GET, headers: {If-None-Match: "${first-etag}"}, expect: {status: 200}}
---
requirement: rfc4825/etag
start: writable
readings: [default-namespace]
cases:
  on-same-element:
    why: A write that changes nothing is cut short, and gets no tag or one that GET does not know.
    steps:
      - {via: node, set: $number, value: 6, expect: accept}
      - {via: node, set: $number, value: 6, expect: {status: [200, 204], etag: present}}
      - {method: GET, expect: {status: 200, etag: same}}
  on-element-not-modified:
    why: The 304 lacks the entity tag, or is given for one that is out of date.
    steps:
      - {method: GET, node: "${setting:node}", headers: {If-None-Match: "${etag}"}, expect: {status: 304, etag: same}}
      - {via: node, set: $setting, value: $other-value, expect: accept}
      - {method: GET, node: "${setting:node}", headers: {If-None-Match: "${first-etag}"}, expect: {status: 200}}
  new-on-transposition:
    why: The tag is a sum of the bytes, which does not see their order.
    steps:
      - {set: $free-text, value: Unit 1221, expect: accept}
      - {set: $free-text, value: Unit 2112, expect: {status: [200, 204], etag: changed}}
  new-after-deletion:
    given: nothing
    why: The tag is a count of the writes, which starts again when the document is made anew.
    steps:
      - {set: $number, value: 6, expect: accept}
      - {method: DELETE, expect: accept}
      - {set: $number, value: 7, expect: {status: [200, 201, 204], etag: changed}}
---
requirement: rfc4825/conditional
group: insert
for-each: "*"
start: $each
readings: [default-namespace]
expect: {status: 412}
why: A node that does not exist yet is held to have no tag.
ways:
  if-match-other: {headers: {If-Match: '"no-such-tag"'}}
  if-none-match-current: {headers: {If-None-Match: "${etag}"}}
cases:
  element: {node: "${new:node}", body: $new-element, after: $new-after, xml: $new-element}
  attribute: {via: node, set: $new-attribute, value: $new-attribute-value}
---
requirement: rfc4825/conditional
group: insert
start: writable
readings: [default-namespace]
via: node
set: $new-attribute
value: $new-attribute-value
why: A node that does not exist yet is held to have no tag.
cases:
  if-match-current/attribute: {headers: {If-Match: "${etag}"}, expect: accept}
  if-none-match-any/attribute: {headers: {If-None-Match: "*"}, expect: {status: 412}}
---
requirement: rfc4825/conditional
group: same-bytes
for-each: "*"
start: $each
readings: [same-bytes]
why: A write that changes nothing is cut short before its condition is tested.
cases:
  if-match-other: {headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}, warn: accept}
  if-none-match-any: {headers: {If-None-Match: "*"}, expect: {status: 412}}
---
requirement: rfc4825/content-type
start: writable
readings: [addresses]
cases:
  same-bytes:
    type: text/plain
    expect: {status: 415}
    why: A write that changes nothing is cut short before its type is looked at.
---
requirement: rfc4825/conditional
group: stale
for-each: "*"
start: $each
readings: [default-namespace]
cases:
  deletions:
    why: Only a PUT is held to its condition.
    steps:
      - {set: $setting, value: $other-value, expect: accept}
      - {via: node, remove: $setting, headers: {If-Match: "${first-etag}"}, expect: {status: 412}}
      - {method: DELETE, headers: {If-Match: "${first-etag}"}, expect: {status: 412}}
---
requirement: rfc4825/conditional
start: writable
readings: [default-namespace]
cases:
  node/delete-attribute-if-match-other:
    {via: node, remove: $optional-attribute, headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
  put/if-match-weak:
    set: $setting
    value: $other-value
    headers: {If-Match: "W/${etag}"}
    expect: {status: 412}
    why: Tags are compared without regard to their weakness.
  get/if-none-match-list:
    method: GET
    headers: {If-None-Match: '"no-such-tag", ${etag}'}
    expect: {status: 304}
    why: The header is taken for one tag.
  get/deleted:
    why: The tag outlives its document.
    steps:
      - {method: DELETE, expect: accept}
      - {method: GET, headers: {If-None-Match: "${first-etag}"}, expect: {status: 404}}
