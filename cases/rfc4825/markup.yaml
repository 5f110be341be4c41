# Markup that looks like content and is none, and markup that a serializer loses.
format: 1
requirement: rfc4825/schema-validation
for-each: "*"
start: $each
cases:
  commented-out:
    before: $number
    xml: <!-- <${number:name}>several</${number:name}> -->
    expect: accept
    why: Elements are searched for in the text, and so found inside comments.
  nil:
    edits:
      - {set: "$number/@xmlns:xsi", value: "http://www.w3.org/2001/XMLSchema-instance"}
      - {set: "$number/@xsi:nil", value: "true"}
    set: $number
    value: ""
    expect: refusal
    why: A data binding takes xsi:nil for absence, though the schema makes nothing nillable.
---
requirement: rfc4825/schema-validation
start: writable
cases:
  inside-instruction:
    before: $number
    xml: <?editor <${number:name}>several</${number:name}> ?>
    expect: accept
    why: Elements are searched for in the text, and so found inside processing instructions.
  required-only-in-comment:
    replace: $required
    xml: <!-- <${required:name}></${required:name}> -->
    expect: refusal
    why: Elements are searched for in the text, and so found inside comments.
  retyped:
    edits:
      - {set: "$number/@xmlns:xsi", value: "http://www.w3.org/2001/XMLSchema-instance"}
      - {set: "$number/@xmlns:xs", value: "http://www.w3.org/2001/XMLSchema"}
      - {set: "$number/@xsi:type", value: "xs:string"}
    set: $number
    value: several
    expect: refusal
    why: The value is checked against the type that the document names, and not against the schema's.
---
requirement: rfc4825/node-selector
start: writable
readings: [default-namespace, round-trip]
why: The element is cut out of the text, and not taken from a tree.
cases:
  commented-namesake:
    steps:
      - {before: $setting, xml: "<!-- <${setting:name}>Decoy</${setting:name}> -->", expect: accept}
      - {method: GET, node: "${setting:node}", expect: {status: 200, contains: [$setting-mark], lacks: [Decoy]}}
  end-tag-in-comment:
    steps:
      - {prepend: $holder, xml: "<!-- </${holder:name}> -->", expect: accept}
      - {method: GET, node: "${holder:node}", expect: {status: 200, valid: xml, contains: [$held]}}
  # A server may drop the unknown element, and then has none to return.
  namesake-inside:
    steps:
      - append: $section
        xml: <x:team xmlns:x="urn:example:extension"><x:team>inner</x:team><x:lead/></x:team>
        expect: accept
      - method: GET
        node: $top/$section/x:team
        query: xmlns(x=urn:example:extension)
        expect: [{status: 200, contains: [inner, lead]}, {status: 404}]
---
requirement: rfc4825/white-space
start: writable
readings: [round-trip, default-namespace]
cases:
  beside-the-root:
    why: After a node operation the root element is written out, and not the document.
    steps:
      - {before: /, xml: "<!-- issued in May -->", expect: accept}
      - {via: node, set: $number, value: 5, expect: accept}
      - {method: GET, expect: {status: 200, contains: [issued in May]}, warn: {status: 200}}
  references-in-attribute:
    why: A line feed is written out as it is, and so read back as a space.
    steps:
      - {via: node, set: $free-attribute, xml: "a&#10;b", expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {method: GET, node: "${free-attribute:node}", expect: {status: 200, attribute: "a\nb"}, warn: {status: 200}}
---
requirement: rfc4825/namespace-declarations
start: writable
readings: [round-trip, default-namespace]
cases:
  unused-one-kept:
    why: The serializer writes only the declarations that a name uses.
    steps:
      - node: ${number:node}
        body: <${number:name} xmlns:x="urn:example:unused">13</${number:name}>
        set: $number
        value: 13
        expect: accept
      - {method: GET, node: "${number:node}", expect: {status: 200, contains: ["urn:example:unused"]}, warn: {status: 200}}
