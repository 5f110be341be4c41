format: 1
requirement: rfc4825/create
start: writable
readings: [default-namespace]
expect: {status: 201}
cases:
  element:
    node: ${new:node}
    body: $new-element
    after: $new-after
    xml: $new-element
  attribute:
    via: node
    set: $new-attribute
    value: $new-attribute-value
    warn: {if: ignores-unknown, then: {status: 200}}
---
requirement: rfc4825/replace
start: writable
readings: [default-namespace]
via: node
cases:
  element: {set: $number, value: 8, expect: {status: 200, body: ""}}
  attribute: {set: $other-attribute, value: "${fixed-attribute|o2}", expect: {status: 200, body: ""}}
  in-place:
    set: $leading
    value: $leading-value
    expect: accept
    why: The old element is removed and the new one appended.
  in-place-in-list:
    set: ${entries}[1]
    xml: $entry-content
    expect: accept
    why: A position that is taken is treated as an insertion.
  attributes-too:
    replace: $free-text
    xml: <${setting:name}>Bare name</${setting:name}>
    expect: accept
    why: Only the content is replaced, and the old attributes stay.
---
requirement: rfc4825/replace
start: writable
readings: [default-namespace]
cases:
  namespace-from-context:
    node: ${number:node}
    body: <${number:name}>11</${number:name}>
    set: $number
    value: 11
    expect: accept
    why: The body is parsed alone, so its element lands in no namespace.
  own-prefix:
    node: ${number:node}
    body: <u:${number:name} xmlns:u="${namespace}">12</u:${number:name}>
    set: $number
    value: 12
    expect: accept
---
requirement: rfc4825/delete
start: writable
readings: [default-namespace]
cases:
  element: {via: node, remove: $setting, expect: {status: 200}}
  attribute: {via: node, remove: $repeatable/@$key-name, expect: {status: 200}}
  by-attribute-test:
    method: DELETE
    node: $root/${repeatable:way}*[@$key-name="$key"]
    remove: $repeatable
    expect: accept
  element-missing: {method: DELETE, node: $top/$section/anyExt, expect: {status: 404}}
  attribute-missing: {method: DELETE, node: "${new-attribute:node}", expect: {status: 404}}
  element-of-missing-document: {given: nothing, method: DELETE, node: "${setting:node}", expect: {status: 404}}
  several-matches:
    method: DELETE
    node: ${several:node}
    expect: {status: 404}
  root-element: {method: DELETE, node: $root, expect: open, stored: unchecked}
---
requirement: rfc4825/cannot-delete
start: writable
readings: [default-namespace, error-element]
method: DELETE
expect: {error: cannot-delete}
why: The next element moves into the position, so a repeated request would delete that one too.
cases:
  first-of-three: {node: "${entries:node}[1]"}
  wildcard-second-of-three: {node: "${list-last:parent:node}/*[${list-length:-1}]"}
  last-of-three:
    node: ${list-last:parent:node}/*[$list-length]
    remove: $list-last
    expect: accept
    why: Every deletion by position is refused.
---
requirement: rfc4825/no-parent
start: writable
readings: [default-namespace, error-element]
expect: {error: no-parent}
cases:
  document:
    given: nothing
    node: "${setting:node}"
    body: '<${setting:name} xmlns="${namespace}">${fixed-value|Drone}</${setting:name}>'
  element: {node: $top/$section/anyExt/anyExt, body: '<anyExt xmlns="${namespace}"/>'}
  attribute: {node: '${keyed:namesakes}[@$key-name="n2"]/@$key-name', body: '"n2"'}
  several-parents:
    node: ${several:node}/$entry-part
    body: <$entry-part xmlns="${namespace}">1</$entry-part>
---
requirement: rfc4825/cannot-insert
start: writable
readings: [default-namespace, error-element]
expect: {error: cannot-insert}
cases:
  replace-with-other-name: {node: "${setting:node}", body: '<anyExt xmlns="${namespace}"/>'}
  replace-with-other-namespace:
    node: "${setting:node}"
    body: '<${setting:name} xmlns="urn:example:extension">${fixed-value|Drone}</${setting:name}>'
  replace-with-other-attribute:
    node: ${repeatable:namesakes}[@$key-name="$key"]
    body: <${repeatable:name} xmlns="${namespace}" $key-name="n2">Drone</${repeatable:name}>
  insert-with-other-attribute:
    node: ${repeatable:namesakes}[@$key-name="n2"]
    body: <${repeatable:name} xmlns="${namespace}" $key-name="n3">Drone</${repeatable:name}>
  attribute-that-selects: {node: '${repeatable:namesakes}[@$key-name="$key"]/@$key-name', body: '"n2"'}
  position-leaves-a-gap:
    node: ${list-last:namesakes}[${list-last:position:+2}]
    body: $other-entry
  several-matches:
    node: ${several:node}
    body: $other-entry
    expect: {error: [cannot-insert, no-parent]}
    warn: {status: 404}
---
# The UE configuration's schema allows several of these, and a server that holds to the single one of 9.2.2.1 warns.
requirement: rfc4825/insertion
start: writable
readings: [default-namespace, ue-shape]
body: <${repeatable:name} xmlns="${namespace}" $key-name="n2">Drone</${repeatable:name}>
expect: accept
warn: {refuse: any}
cases:
  after-namesakes:
    node: ${repeatable:namesakes}[@$key-name="n2"]
    after: $repeatable
    xml: &second <${repeatable:name} $key-name="n2">Drone</${repeatable:name}>
    why: A new element is always appended to its parent.
  next-position: {node: "${repeatable:namesakes}[${repeatable:position:+1}]", after: $repeatable, xml: *second}
  first-position:
    node: ${repeatable:namesakes}[1][@$key-name="n2"]
    before: ${repeatable:unnumbered}[1]
    xml: *second
  wildcard-first-position:
    node: $root/${repeatable:way}*[1][@$key-name="n2"]
    prepend: ${repeatable:parent}
    xml: *second
---
requirement: rfc4825/insertion
start: writable
readings: [default-namespace]
cases:
  last-without-namesakes:
    node: $top/$section/anyExt
    body: <anyExt xmlns="${namespace}"/>
    append: $section
    xml: <anyExt/>
    expect: accept
  wildcard-next-position:
    node: ${entries:parent:node}/*[${list-length:+1}]
    body: $other-entry
    append: ${entries:parent}
    xml: $other-entry
    expect: accept
  between-namesakes:
    readings: [ue-shape]
    steps:
      - after: $repeatable
        xml: <${repeatable:name} $key-name="n3">Third</${repeatable:name}>
        expect: accept
        warn: {refuse: any}
      - node: ${repeatable:namesakes}[${repeatable:position:+1}][@$key-name="n2"]
        body: <${repeatable:name} xmlns="${namespace}" $key-name="n2">Second</${repeatable:name}>
        after: ${repeatable:unnumbered}[${repeatable:position}]
        xml: <${repeatable:name} $key-name="n2">Second</${repeatable:name}>
        expect: accept
        warn: {refuse: any}
  schema-plays-no-part:
    why: The server looks for a place where the element would be valid.
    steps:
      - {remove: $early, expect: accept}
      - {node: "${early:node}", query: "${early-query|}", body: $early-element, expect: schema-error}
---
requirement: rfc4825/namespace-declarations
start: writable
readings: [default-namespace, round-trip]
cases:
  none-added:
    method: GET
    node: ${nested:node}
    expect: {status: 200, lacks: [xmlns]}
    why: A DOM serializer repeats the ancestors' declarations on the fragment.
  redundant-one-kept:
    steps:
      - node: ${number:node}
        body: <${number:name} xmlns="${namespace}">13</${number:name}>
        set: $number
        value: 13
        expect: accept
      - method: GET
        node: ${number:node}
        expect: {status: 200, contains: [$namespace]}
        warn: {status: 200}
---
requirement: rfc4825/white-space
start: writable
readings: [round-trip]
cases:
  document:
    steps:
      - {after: $spaced, xml: "\t\t<!-- kept -->", expect: accept}
      - method: GET
        expect: {status: 200, contains: ["</${spaced:name}>\t\t<!-- kept -->$after-spaced"]}
        warn: {status: 200}
  none-added-on-insertion:
    steps:
      - {node: $top/$section/anyExt, body: <anyExt/>, append: $section, xml: <anyExt/>, expect: accept}
      - method: GET
        expect: {status: 200, contains: ["$section-end<anyExt"]}
        warn: {status: 200}
  kept-on-deletion:
    steps:
      - {via: node, remove: $setting, expect: accept}
      - {method: GET, expect: {status: 200, contains: [$setting-gap]}, warn: {status: 200}}
