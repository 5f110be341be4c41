# A node is read before a write and again after it, for servers that remember answers or keep a parsed document.
format: 1
requirement: rfc4825/get
group: again
for-each: "*"
start: $each
readings: [default-namespace]
cases:
  after-refusal:
    why: The kept tree is edited in place, and a refusal only keeps it from being saved.
    steps:
      - {method: GET, node: "${number:node}", expect: {status: 200}}
      - {via: node, set: $number, value: several, expect: refusal}
      - {method: GET, node: "${number:node}", expect: {status: 200, lacks: [several]}}
      - {via: node, set: $setting, value: $other-value, expect: accept}
  after-deletion:
    why: The answers for its nodes outlive a document.
    steps:
      - {method: GET, node: "${setting:node}", expect: {status: 200}}
      - {method: DELETE, expect: accept}
      - {method: GET, node: "${setting:node}", expect: {status: 404}}
---
requirement: rfc4825/get
group: again
start: writable
readings: [default-namespace]
why: A write makes the server forget only the answer for its own URI.
cases:
  after-document-put:
    steps:
      - {method: GET, node: "${number:node}", expect: {status: 200}}
      - {set: $number, value: 13, expect: accept}
      - {method: GET, node: "${number:node}", expect: {status: 200, contains: [">13<"]}}
  after-put-of-child:
    steps:
      - {method: GET, node: "${number:parent:node}", expect: {status: 200}}
      - {via: node, set: $number, value: 13, expect: accept}
      - {method: GET, node: "${number:parent:node}", expect: {status: 200, contains: [">13<"]}}
  after-put-of-parent:
    steps:
      - {method: GET, node: "${number:node}", expect: {status: 200}}
      - {edits: {set: $number, value: 13}, via: node, resend: "${number:parent}", expect: accept}
      - {method: GET, node: "${number:node}", expect: {status: 200, contains: [">13<"]}}
  missing-until-put-of-parent:
    steps:
      - {remove: $list-last, expect: accept}
      - {method: GET, node: "${list-last:node}", expect: {status: 404}}
      - edits: {append: "${list-last:parent}", xml: $other-entry}
        via: node
        resend: ${list-last:parent}
        expect: accept
      - {method: GET, node: "${list-last:node}", expect: {status: 200}}
  missing-until-creation:
    given: nothing
    steps:
      - {method: GET, node: "${setting:node}", expect: {status: 404}}
      - {expect: accept}
      - {method: GET, node: "${setting:node}", expect: {status: 200}}
  after-refused-deletion:
    why: The kept tree is edited in place, and a refusal only keeps it from being saved.
    steps:
      - {via: node, remove: $required, expect: refusal}
      - {method: GET, node: "${required:node}", expect: {status: 200}}
