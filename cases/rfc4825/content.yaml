format: 1
requirement: rfc4825/well-formed
for-each: "*"
start: $each
readings: [error-body, error-element]
cases:
  unclosed-element: {append: /, xml: <anyExt>, expect: {error: not-well-formed}}
---
requirement: rfc4825/well-formed
start: writable
readings: [error-body, error-element]
expect: {error: not-well-formed}
cases:
  empty: {body: ""}
  not-xml: {body: '{"name": "Helmet camera"}'}
  truncated: {rewrite: ["</${root}>", ""], why: A recovering parser closes what is open.}
  end-tag-differs: {rewrite: ["</${setting:name}>", "</${setting:name:other-case}>"]}
  two-roots: {rewrite: ["</${root}>", "</${root}><anyExt/>"]}
  text-after-root: {rewrite: ["</${root}>", "</${root}>end"]}
  line-before-declaration: {rewrite: ["<?xml", "\n<?xml"]}
  repeated-attribute:
    rewrite:
      - <${attribute:parent:name} ${attribute:name}="$attribute-text"
      - <${attribute:parent:name} ${attribute:name}="$attribute-text" ${attribute:name}="c2"
    expect:
      if: duplicate-rule
      then: {error: [not-well-formed, constraint-failure]}
      else: {error: not-well-formed}
  unquoted-attribute: {rewrite: ['${attribute:name}="$attribute-text"', "${attribute:name}=$attribute-text"]}
  bare-ampersand: {set: $setting, xml: Fire & rescue}
  undefined-entity: {set: $setting, xml: "Helmet&nbsp;camera"}
  control-character: {set: $setting, xml: "Helmet&#1;camera"}
  hyphens-in-comment: {append: /, xml: <!-- a -- b -->}
  unbound-prefix: {append: /, xml: "<x:lens/>", expect: {error: [not-well-formed, schema-validation-error]}}
  escapes: {set: $free-text, xml: "Fire &amp; rescue &lt;&quot;A&apos;&gt;", expect: accept}
  comment-and-instruction-before-root:
    rewrite: ["<${root}", "<!-- draft --><?editor keep?><${root}"]
    expect: accept
---
requirement: rfc4825/well-formed
group: doctype
start: writable
readings: [doctype]
expect: open
stored: unchecked
cases:
  internal-entity:
    edits:
      - {set: $setting, xml: "&device;"}
      - rewrite:
          - <${root}
          - <!DOCTYPE ${root} [<!ENTITY device "${fixed-value|Helmet camera}">]><${root}
  external-subset:
    rewrite:
      - <${root}
      - <!DOCTYPE ${root} SYSTEM "http://dtd.invalid/ue.dtd"><${root}
---
requirement: rfc4825/utf-8
for-each: "*"
start: $each
readings: [error-body, error-element]
cases:
  utf-16: {set: $setting, value: $other-value, respell: utf-16, expect: {error: not-utf-8}}
  latin-1: {append: /, xml: <!-- caméra -->, respell: latin-1, expect: {error: not-utf-8}}
---
requirement: rfc4825/utf-8
start: writable
readings: [error-body, error-element]
cases:
  utf-16-big-endian: {set: $setting, value: "${fixed-value|Caméra}", respell: utf-16be, expect: {error: not-utf-8}}
  latin-1-undeclared:
    set: $setting
    xml: {if: free-text, then: Caméra de casque, else: $other-value<!-- caméra -->}
    respell: latin-1-undeclared
    expect: {error: [not-utf-8, not-well-formed]}
    why: The declaration is believed and the bytes are not looked at.
  ascii-declared-latin-1: {rewrite: ['encoding="UTF-8"', 'encoding="ISO-8859-1"'], expect: open}
  lower-case-name: {rewrite: ['encoding="UTF-8"', 'encoding="utf-8"'], expect: accept}
  no-encoding-declared:
    edits: [{set: $free-text, value: Caméra}, {rewrite: [' encoding="UTF-8"', ""]}]
    expect: accept
    why: Without a declared encoding the body is read in the platform's own.
  every-length:
    set: $free-text
    value: Kamera ä カメラ 𝄞
    expect: accept
    warn: {if: unknown-rules, then: {refuse: any}}
    why: Storage holds only 3 bytes a character.
  element: {via: node, set: $number, xml: 5<!-- caméra -->, expect: accept}
  attribute:
    via: node
    set: $free-attribute
    value: caméra
    expect: accept
    warn: {if: unknown-rules, then: {refuse: any}}
  latin-1-element:
    node: {if: latin-1-setting, then: "${setting:node}", else: $top/$section/anyExt}
    body-file: ${latin-1-setting|latin-1-anyExt.txt}
    expect: {error: [not-utf-8, not-xml-frag]}
  latin-1-attribute:
    node: ${attribute:node}
    body-file: latin-1-attribute.txt
    expect: {error: [not-utf-8, not-xml-att-value]}
---
requirement: rfc4825/xml-fragment
start: writable
readings: [error-body, error-element]
node: ${setting:node}
expect: {error: not-xml-frag}
cases:
  unclosed: {body: '<${setting:name} xmlns="${namespace}">${fixed-value|Drone}'}
  end-tag-differs: {body: '<${setting:name} xmlns="${namespace}">${fixed-value|Drone}</${setting:name:other-case}>'}
  two-elements:
    body: <${setting:name} xmlns="${namespace}">${fixed-value|Drone}</${setting:name}><anyExt xmlns="${namespace}"/>
    why: The body is pasted into the document, which is then still well-formed and valid.
  text-only: {body: "${fixed-value|Drone}"}
  text-after: {body: '<${setting:name} xmlns="${namespace}">${fixed-value|Drone}</${setting:name}>camera'}
  empty: {body: ""}
  final-newline:
    body: "<${setting:name} xmlns=\"${namespace}\">${fixed-value|Drone}</${setting:name}>\n"
    replace: $setting
    xml: <${setting:name}>${fixed-value|Drone}</${setting:name}>
    expect: accept
    warn: {error: not-xml-frag}
---
requirement: rfc4825/attribute-value
start: writable
readings: [error-body, error-element]
node: ${attribute:node}
expect: {error: not-xml-att-value}
cases:
  unquoted: {body: "${fixed-attribute|c2}"}
  empty: {body: ""}
  quotes-differ: {body: "\"${fixed-attribute|c2}'"}
  less-than: {body: '"c<2"'}
  bare-ampersand: {body: '"c&2"'}
  two-attributes:
    body: '"${fixed-attribute|c2}" revision="7"'
    why: The body is pasted into the start tag, which is then still well-formed and valid.
  single-quotes:
    body: "'${fixed-attribute|c2}'"
    set: $attribute
    value: ${fixed-attribute|c2}
    expect: accept
  other-quote-inside:
    body: "'c\"2'"
    set: $free-attribute
    value: c"2
    expect: accept
    warn: {if: unknown-rules, then: {refuse: any}}
  references:
    body: '"c&amp;&#50;"'
    set: $free-attribute
    value: c&2
    expect: accept
    warn: {if: unknown-rules, then: {refuse: any}}
    why: The value is stored without resolving references, and so escaped twice.
---
requirement: rfc4825/schema-validation
for-each: "*"
start: $each
readings: [error-body, error-element]
cases:
  text-in-root: {append: /, xml: no text belongs here, expect: schema-error}
---
requirement: rfc4825/schema-validation
start: writable
readings: [error-body, error-element]
expect: schema-error
cases:
  not-created: {given: nothing, remove: $required, why: Only a replacement is validated.}
  element:
    via: node
    set: $number
    value: several
    expect: {if: number-rule, then: [{refuse: any}, schema-error], else: schema-error}
  attribute: {node: $top/$closed/@index, body: '"p1"'}
  deletion: {via: node, remove: $required}
---
requirement: rfc4825/unknown-namespace
start: writable
readings: [round-trip]
expect: accept
cases:
  document:
    append: /
    xml: <x:mount xmlns:x="urn:example:extension" x:side="left"><x:angle>15</x:angle></x:mount>
  element:
    node: $top/$section/x:mount
    query: xmlns(x=urn:example:extension)
    body: <x:mount xmlns:x="urn:example:extension">left</x:mount>
    append: $section
    xml: <x:mount xmlns:x="urn:example:extension">left</x:mount>
---
requirement: rfc4825/known-namespace
start: writable
readings: [undeclared-element, error-element]
cases:
  outside-wildcard: {append: $closed-section, xml: <mount>left</mount>, expect: schema-error}
  inside-anyExt: {replace: $spare, xml: <anyExt><mount>left</mount></anyExt>, expect: open}
---
requirement: rfc4825/constraint-failure
start: writable
cases:
  not-created:
    given: nothing
    set: $ruled
    value: $ruled-out
    expect: {refuse: any}
    warn: {if: unknown-rules, then: [accept, refusal]}
    why: Only a replacement is validated.
---
requirement: rfc4825/conflict-report
start: writable
readings: [error-body]
cases:
  type:
    body: <${root}
    expect: {status: 409, type: application/xcap-error+xml}
    warn: refusal
  markup-in-phrase:
    set: $quoted
    value: urn:example:a&b'c"d
    readings: [lexical]
    expect: {if: unknown-rules, then: [schema-error, {refuse: any}], else: {refuse: any}}
    warn: schema-error
    why: The offending value goes into the phrase unescaped, and the report is not well-formed.
