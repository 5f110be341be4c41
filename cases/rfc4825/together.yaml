# More than one thing at once. After each write the runner reads both documents, so every step shows whether the
# other one was disturbed.
format: 1
requirement: rfc4825/separate-documents
for-each: "*"
start: $each
roles: [home]
readings: [second-document]
cases:
  documents:
    why: Documents are kept by user, or found by a part of their name.
    steps:
      - {document: second, set: $setting, value: $other-value, expect: [accept, open]}
      - {set: $number, value: 6, expect: accept}
      - {document: second, method: DELETE, expect: accept}
  nodes:
    why: A node operation goes to the user's first document, or to the one that was parsed last.
    steps:
      - {document: second, set: $number, value: 7, expect: [accept, open]}
      - {via: node, set: $setting, value: $other-value, expect: accept}
      - {document: second, via: node, set: $number, value: 8, expect: accept}
      - {document: second, method: DELETE, expect: accept}
  deletion:
    why: A DELETE takes all the user's documents, or all whose names begin alike.
    steps:
      - {document: second, set: $setting, value: $other-value, expect: [accept, open]}
      - {method: DELETE, expect: accept}
      - {document: second, method: DELETE, expect: accept}
  tags:
    why: All the documents of a user share one entity tag.
    steps:
      - {document: second, set: $setting, value: $other-value, expect: [accept, open]}
      - {set: $number, value: 9, headers: {If-Match: "${first-etag}"}, expect: accept, warn: {status: 412}}
      - {document: second, method: DELETE, expect: accept}
---
requirement: rfc4825/simultaneous-writes
for-each: "*"
start: $each
readings: [simultaneous]
at-once: true
why: The condition is tested first and the document written later, with no lock around the two.
cases:
  documents:
    headers: {If-Match: "${first-etag}"}
    set: $number
    steps:
      - {value: 6, expect: accept}
      - {value: 7, expect: {status: 412}}
      - {value: 8, expect: {status: 412}}
      - {value: 9, expect: {status: 412}}
---
requirement: rfc4825/simultaneous-writes
start: writable
readings: [simultaneous]
at-once: true
why: The condition is tested first and the document written later, with no lock around the two.
set: $number
steps:
  - {value: 6, expect: accept}
  - {value: 7, expect: {status: 412}}
  - {value: 8, expect: {status: 412}}
  - {value: 9, expect: {status: 412}}
cases:
  elements: {via: node, headers: {If-Match: "${first-etag}"}}
  creation: {given: nothing, headers: {If-None-Match: "*"}}
  different-elements:
    why: Each write reads the document, changes its own node and stores the whole, with no lock.
    via: node
    steps:
      - {set: $setting, value: $other-value, expect: accept}
      - {set: $leading, value: $leading-value, expect: accept}
