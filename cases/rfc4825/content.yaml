format: 1
requirement: rfc4825/well-formed
for-each: [mcptt-service-config, mcvideo-service-config, mcdata-service-config, mcvideo-ue-config, mcvideo-user-profile]
start: $each
readings: [error-body, error-element]
cases:
  unclosed-element: {append: /, xml: <anyExt>, expect: {error: not-well-formed}}
---
requirement: rfc4825/well-formed
readings: [error-body, error-element]
expect: {error: not-well-formed}
cases:
  empty: {body: ""}
  not-xml: {body: '{"name": "Helmet camera"}'}
  truncated: {rewrite: [</mcvideo-UE-configuration>, ""], why: A recovering parser closes what is open.}
  end-tag-differs: {rewrite: [</name>, </Name>]}
  two-roots: {rewrite: [</mcvideo-UE-configuration>, </mcvideo-UE-configuration><anyExt/>]}
  text-after-root: {rewrite: [</mcvideo-UE-configuration>, </mcvideo-UE-configuration>end]}
  line-before-declaration: {rewrite: ["<?xml", "\n<?xml"]}
  repeated-attribute: {rewrite: ['<common index="c1"', '<common index="c1" index="c2"']}
  unquoted-attribute: {rewrite: ['index="c1"', index=c1]}
  bare-ampersand: {set: name, xml: Fire & rescue}
  undefined-entity: {set: name, xml: "Helmet&nbsp;camera"}
  control-character: {set: name, xml: "Helmet&#1;camera"}
  hyphens-in-comment: {append: /, xml: <!-- a -- b -->}
  unbound-prefix: {append: /, xml: "<x:lens/>", expect: {error: [not-well-formed, schema-validation-error]}}
  escapes: {set: name, xml: "Fire &amp; rescue &lt;&quot;A&apos;&gt;", expect: accept}
  comment-and-instruction-before-root:
    rewrite: [<mcvideo-UE-configuration, "<!-- draft --><?editor keep?><mcvideo-UE-configuration"]
    expect: accept
---
requirement: rfc4825/well-formed
group: doctype
readings: [doctype]
expect: open
stored: unchecked
cases:
  internal-entity:
    edits:
      - {set: name, xml: "&device;"}
      - rewrite:
          - <mcvideo-UE-configuration
          - <!DOCTYPE mcvideo-UE-configuration [<!ENTITY device "Helmet camera">]><mcvideo-UE-configuration
  external-subset:
    rewrite:
      - <mcvideo-UE-configuration
      - <!DOCTYPE mcvideo-UE-configuration SYSTEM "http://dtd.invalid/ue.dtd"><mcvideo-UE-configuration
---
requirement: rfc4825/utf-8
for-each: [mcptt-service-config, mcvideo-service-config, mcdata-service-config, mcvideo-ue-config, mcvideo-user-profile]
start: $each
readings: [error-body, error-element]
cases:
  utf-16: {set: $setting, value: $other-value, respell: utf-16, expect: {error: not-utf-8}}
  latin-1: {append: /, xml: <!-- caméra -->, respell: latin-1, expect: {error: not-utf-8}}
---
requirement: rfc4825/utf-8
readings: [error-body, error-element]
cases:
  utf-16-big-endian: {set: name, value: Caméra, respell: utf-16be, expect: {error: not-utf-8}}
  latin-1-undeclared:
    set: name
    value: Caméra de casque
    respell: latin-1-undeclared
    expect: {error: [not-utf-8, not-well-formed]}
    why: The declaration is believed and the bytes are not looked at.
  ascii-declared-latin-1: {rewrite: ['encoding="UTF-8"', 'encoding="ISO-8859-1"'], expect: open}
  lower-case-name: {rewrite: ['encoding="UTF-8"', 'encoding="utf-8"'], expect: accept}
  no-encoding-declared:
    edits: [{set: name, value: Caméra}, {rewrite: [' encoding="UTF-8"', ""]}]
    expect: accept
    why: Without a declared encoding the body is read in the platform's own.
  every-length: {set: name, value: "Kamera ä カメラ 𝄞", expect: accept, why: Storage holds only 3 bytes a character.}
  element: {via: node, set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, xml: 5<!-- caméra -->, expect: accept}
  attribute: {via: node, set: common/@index, value: caméra, expect: accept}
  latin-1-element: {node: $root/name, body-file: latin-1-element.txt, expect: {error: [not-utf-8, not-xml-frag]}}
  latin-1-attribute:
    node: $root/common/@index
    body-file: latin-1-attribute.txt
    expect: {error: [not-utf-8, not-xml-att-value]}
---
requirement: rfc4825/xml-fragment
readings: [error-body, error-element]
node: $root/name
expect: {error: not-xml-frag}
cases:
  unclosed: {body: '<name xmlns="${namespace}">Drone'}
  end-tag-differs: {body: '<name xmlns="${namespace}">Drone</Name>'}
  two-elements:
    body: <name xmlns="${namespace}">Drone</name><anyExt xmlns="${namespace}"/>
    why: The body is pasted into the document, which is then still well-formed and valid.
  text-only: {body: Drone}
  text-after: {body: '<name xmlns="${namespace}">Drone</name>camera'}
  empty: {body: ""}
  final-newline:
    body: "<name xmlns=\"${namespace}\">Drone</name>\n"
    replace: name
    xml: <name>Drone</name>
    expect: accept
    warn: {error: not-xml-frag}
---
requirement: rfc4825/attribute-value
readings: [error-body, error-element]
node: $root/common/@index
expect: {error: not-xml-att-value}
cases:
  unquoted: {body: c2}
  empty: {body: ""}
  quotes-differ: {body: "\"c2'"}
  less-than: {body: '"c<2"'}
  bare-ampersand: {body: '"c&2"'}
  two-attributes:
    body: '"c2" revision="7"'
    why: The body is pasted into the start tag, which is then still well-formed and valid.
  single-quotes: {body: "'c2'", set: common/@index, value: c2, expect: accept}
  other-quote-inside: {body: "'c\"2'", set: common/@index, value: c"2, expect: accept}
  references:
    body: '"c&amp;&#50;"'
    set: common/@index
    value: c&2
    expect: accept
    why: The value is stored without resolving references, and so escaped twice.
---
requirement: rfc4825/schema-validation
for-each: [mcptt-service-config, mcvideo-service-config, mcdata-service-config, mcvideo-ue-config, mcvideo-user-profile]
start: $each
readings: [error-body, error-element]
cases:
  text-in-root: {append: /, xml: no text belongs here, expect: schema-error}
---
requirement: rfc4825/schema-validation
readings: [error-body, error-element]
expect: schema-error
cases:
  not-created: {given: nothing, remove: common/MCVIDEO-Private-Call, why: Only a replacement is validated.}
  element: {via: node, set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, value: several}
  attribute: {node: $root/common/MCVIDEO-Private-Call/@index, body: '"p1"'}
  deletion: {via: node, remove: common/MCVIDEO-Private-Call}
---
requirement: rfc4825/unknown-namespace
readings: [round-trip]
expect: accept
cases:
  document:
    append: /
    xml: <x:mount xmlns:x="urn:example:extension" x:side="left"><x:angle>15</x:angle></x:mount>
  element:
    node: $root/common/x:mount
    query: xmlns(x=urn:example:extension)
    body: <x:mount xmlns:x="urn:example:extension">left</x:mount>
    append: common
    xml: <x:mount xmlns:x="urn:example:extension">left</x:mount>
---
requirement: rfc4825/known-namespace
readings: [undeclared-element, error-element]
cases:
  outside-wildcard: {append: on-network, xml: <mount>left</mount>, expect: schema-error}
  inside-anyExt: {set: anyExt, xml: <mount>left</mount>, expect: open}
---
requirement: rfc4825/constraint-failure
cases:
  not-created:
    given: nothing
    set: "@domain"
    value: $unknown-domain
    expect: {refuse: any}
    why: Only a replacement is validated.
---
requirement: rfc4825/conflict-report
readings: [error-body]
cases:
  type:
    body: <mcvideo-UE-configuration
    expect: {status: 409, type: application/xcap-error+xml}
    warn: refusal
  markup-in-phrase:
    set: mcvideo-UE-id/Instance-ID-URN[1]
    value: urn:example:a&b'c"d
    readings: [lexical]
    expect: {refuse: any}
    warn: schema-error
    why: The offending value goes into the phrase unescaped, and the report is not well-formed.
