format: 1
requirement: rfc4825/create
readings: [default-namespace]
via: node
expect: {status: 201}
cases:
  element: {repeat: "common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]"}
  attribute: {set: "@Instance-ID-URN", value: "urn:gsma:imei:35104463-401722-0"}
---
requirement: rfc4825/replace
readings: [default-namespace]
via: node
cases:
  element: {set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, value: 8, expect: {status: 200, body: ""}}
  attribute: {set: on-network/@index, value: o2, expect: {status: 200, body: ""}}
  in-place:
    set: common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4
    value: 9
    expect: accept
    why: The old element is removed and the new one appended.
  in-place-in-list:
    set: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[1]
    xml: >-
      <MCVIDEO-Group-ID>sip:air@${domain}</MCVIDEO-Group-ID>
      <group-priority-hierarchy>5</group-priority-hierarchy>
    expect: accept
    why: A position that is taken is treated as an insertion.
  attributes-too:
    replace: name
    xml: <name>Bare name</name>
    expect: accept
    why: Only the content is replaced, and the old attributes stay.
---
requirement: rfc4825/replace
readings: [default-namespace]
cases:
  namespace-from-context:
    node: $root/common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
    body: <Max-Simul-Call-Nc10>11</Max-Simul-Call-Nc10>
    set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
    value: 11
    expect: accept
    why: The body is parsed alone, so its element lands in no namespace.
  own-prefix:
    node: $root/common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
    body: <u:Max-Simul-Call-Nc10 xmlns:u="${namespace}">12</u:Max-Simul-Call-Nc10>
    set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
    value: 12
    expect: accept
---
requirement: rfc4825/delete
readings: [default-namespace]
cases:
  element: {via: node, remove: name, expect: {status: 200}}
  attribute: {via: node, remove: name/@index, expect: {status: 200}}
  by-attribute-test: {method: DELETE, node: '$root/*[@index="n1"]', remove: name, expect: accept}
  element-missing: {method: DELETE, node: $root/common/anyExt, expect: {status: 404}}
  attribute-missing: {method: DELETE, node: $root/@Instance-ID-URN, expect: {status: 404}}
  element-of-missing-document: {given: nothing, method: DELETE, node: $root/name, expect: {status: 404}}
  several-matches:
    method: DELETE
    node: $root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority
    expect: {status: 404}
  root-element: {method: DELETE, node: $root, expect: open, stored: unchecked}
---
requirement: rfc4825/cannot-delete
readings: [default-namespace, error-element]
method: DELETE
expect: {error: cannot-delete}
why: The next element moves into the position, so a repeated request would delete that one too.
cases:
  first-of-three: {node: "$root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[1]"}
  wildcard-second-of-three: {node: "$root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/*[2]"}
  last-of-three:
    node: $root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/*[3]
    remove: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]
    expect: accept
    why: Every deletion by position is refused.
---
requirement: rfc4825/no-parent
readings: [default-namespace, error-element]
expect: {error: no-parent}
cases:
  document: {given: nothing, node: $root/name, body: '<name xmlns="${namespace}">Drone</name>'}
  element: {node: $root/common/anyExt/anyExt, body: '<anyExt xmlns="${namespace}"/>'}
  attribute: {node: '$root/name[@index="n2"]/@index', body: '"n2"'}
  several-parents:
    node: $root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority/group-priority-hierarchy
    body: <group-priority-hierarchy xmlns="${namespace}">1</group-priority-hierarchy>
---
requirement: rfc4825/cannot-insert
readings: [default-namespace, error-element]
expect: {error: cannot-insert}
cases:
  replace-with-other-name: {node: $root/name, body: '<anyExt xmlns="${namespace}"/>'}
  replace-with-other-namespace: {node: $root/name, body: '<name xmlns="urn:example:extension">Drone</name>'}
  replace-with-other-attribute:
    node: $root/name[@index="n1"]
    body: <name xmlns="${namespace}" index="n2">Drone</name>
  insert-with-other-attribute:
    node: $root/name[@index="n2"]
    body: <name xmlns="${namespace}" index="n3">Drone</name>
  attribute-that-selects: {node: '$root/name[@index="n1"]/@index', body: '"n2"'}
  position-leaves-a-gap:
    node: $root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[5]
    body: &priority >-
      <MCVIDEO-Group-Priority xmlns="${namespace}"><MCVIDEO-Group-ID>sip:air@${domain}</MCVIDEO-Group-ID>
      <group-priority-hierarchy>1</group-priority-hierarchy></MCVIDEO-Group-Priority>
  several-matches:
    node: $root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority
    body: *priority
    expect: {error: [cannot-insert, no-parent]}
    warn: {status: 404}
---
# The schema allows several <name> elements; a server that holds to the single one of 9.2.2.1 warns.
requirement: rfc4825/insertion
readings: [default-namespace, ue-shape]
body: <name xmlns="${namespace}" index="n2">Drone</name>
expect: accept
warn: {refuse: any}
cases:
  after-namesakes:
    node: $root/name[@index="n2"]
    after: name
    xml: &second <name index="n2">Drone</name>
    why: A new element is always appended to its parent.
  next-position: {node: "$root/name[2]", after: name, xml: *second}
  first-position: {node: '$root/name[1][@index="n2"]', before: name, xml: *second}
  wildcard-first-position: {node: '$root/*[1][@index="n2"]', prepend: ., xml: *second}
---
requirement: rfc4825/insertion
readings: [default-namespace]
cases:
  last-without-namesakes:
    node: $root/common/anyExt
    body: <anyExt xmlns="${namespace}"/>
    append: common
    xml: <anyExt/>
    expect: accept
  wildcard-next-position:
    node: $root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/*[4]
    body: &priority >-
      <MCVIDEO-Group-Priority xmlns="${namespace}"><MCVIDEO-Group-ID>sip:air@${domain}</MCVIDEO-Group-ID>
      <group-priority-hierarchy>1</group-priority-hierarchy></MCVIDEO-Group-Priority>
    append: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group
    xml: *priority
    expect: accept
  between-namesakes:
    readings: [ue-shape]
    steps:
      - {after: name, xml: '<name index="n3">Third</name>', expect: accept, warn: {refuse: any}}
      - node: $root/name[2][@index="n2"]
        body: <name xmlns="${namespace}" index="n2">Second</name>
        after: name[1]
        xml: <name index="n2">Second</name>
        expect: accept
        warn: {refuse: any}
  schema-plays-no-part:
    why: The server looks for a place where the element would be valid.
    steps:
      - {remove: name, expect: accept}
      - {node: $root/name, body: '<name xmlns="${namespace}">Too late</name>', expect: schema-error}
---
requirement: rfc4825/namespace-declarations
readings: [default-namespace, round-trip]
cases:
  none-added:
    method: GET
    node: $root/on-network/Relayed-MCVIDEO-Group
    expect: {status: 200, lacks: [xmlns]}
    why: A DOM serializer repeats the ancestors' declarations on the fragment.
  redundant-one-kept:
    steps:
      - node: $root/common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
        body: <Max-Simul-Call-Nc10 xmlns="${namespace}">13</Max-Simul-Call-Nc10>
        set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
        value: 13
        expect: accept
      - method: GET
        node: $root/common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
        expect: {status: 200, contains: [$namespace]}
        warn: {status: 200}
---
requirement: rfc4825/white-space
readings: [round-trip]
cases:
  document:
    steps:
      - {after: on-network/IPv6Preferred, xml: "\t\t<!-- kept -->", expect: accept}
      - method: GET
        expect: {status: 200, contains: ["</IPv6Preferred>\t\t<!-- kept -->\n    <Relay-Service>"]}
        warn: {status: 200}
  none-added-on-insertion:
    steps:
      - {node: $root/common/anyExt, body: <anyExt/>, append: common, xml: <anyExt/>, expect: accept}
      - method: GET
        expect: {status: 200, contains: ["</MCVIDEO-Group-Call>\n  <anyExt"]}
        warn: {status: 200}
  kept-on-deletion:
    steps:
      - {via: node, remove: name, expect: accept}
      - {method: GET, expect: {status: 200, contains: ["\n  \n  <common"]}, warn: {status: 200}}
