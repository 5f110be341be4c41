format: 1
requirement: rfc4825/get
for-each: "*"
start: $each
readings: [default-namespace]
cases:
  element-type: {method: GET, node: $root, expect: {status: 200, type: application/xcap-el+xml}}
---
requirement: rfc4825/get
start: writable
readings: [default-namespace]
method: GET
cases:
  element:
    node: ${holder:node}
    expect:
      status: 200
      contains: ["${holder:name}", $held]
      lacks: ["${holder:parent:name}", $beyond-holder, "<?xml"]
  attribute: {node: "${top-attribute:node}", expect: {status: 200, attribute: $top-attribute-text}}
  attribute-type: {node: "${keyed:node}/@$key-name", expect: {status: 200, type: application/xcap-att+xml}}
  element-missing: {node: $top/$section/anyExt, expect: {status: 404}}
  attribute-missing: {node: "${new-attribute:node}", expect: {status: 404}}
  element-of-missing-document: {given: nothing, node: "${setting:node}", expect: {status: 404}}
---
requirement: rfc4825/get
start: writable
readings: [default-namespace]
cases:
  attribute-escaped:
    steps:
      - {set: $free-attribute, value: "a\"b'c&d<e", expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {method: GET, node: "${free-attribute:node}", expect: {status: 200, attribute: "a\"b'c&d<e"}}
---
requirement: rfc4825/node-selector
start: writable
readings: [default-namespace]
method: GET
expect: {status: 200, contains: [$second-mark], lacks: [$before-second, $after-second]}
cases:
  position:
    node: ${entries:node}[2]
  wildcard-position:
    node: $top/$second-by-wildcards
  position-among-namesakes:
    node: $top/$second-by-positions
    why: The position is counted among all siblings.
---
requirement: rfc4825/node-selector
start: writable
readings: [default-namespace]
method: GET
expect: {status: 200, contains: [$setting-mark], lacks: [$section]}
cases:
  name: {node: "${setting:node}"}
  wildcard-root: {node: "*/${setting:way}${setting:name}"}
---
requirement: rfc4825/node-selector
start: writable
readings: [default-namespace]
method: GET
expect: {status: 200, contains: [$keyed-mark], lacks: [$beyond-keyed]}
cases:
  attribute-test: {node: '${keyed:namesakes}[@$key-name="$key"]'}
  attribute-test-single-quotes: {node: "${keyed:namesakes}[@$key-name='$key']"}
  attribute-test-reference: {node: '${keyed:namesakes}[@$key-name="${key:reference}"]', warn: {status: 404}}
  wildcard-attribute-test: {node: '$root/${keyed:way}*[@$key-name="$key"]'}
  position-and-attribute-test: {node: '${keyed:namesakes}[${keyed:position}][@$key-name="$key"]'}
---
requirement: rfc4825/node-selector
start: writable
readings: [default-namespace]
method: GET
expect: {status: 404}
cases:
  several-matches:
    node: ${several:node}
    why: The first match is returned, or all of them.
  several-matches-midway:
    node: ${holder:parent:node}/*/$held
    why: An XPath engine only sees that the last step has one match.
  position-zero: {node: "${setting:node}[0]"}
  position-past-the-end: {node: "${setting:node}[2]"}
  position-wraps-32-bits: {node: "${setting:node}[4294967297]"}
  attribute-test-fails: {node: '${keyed:namesakes}[@$key-name="${key:shortened}"]'}
  position-then-attribute-test-fails: {node: '${keyed:namesakes}[${keyed:position}][@$key-name="n2"]'}
  declaration-as-test:
    node: '${root}[@xmlns="${namespace}"]/${setting:way}${setting:name}'
    why: A namespace declaration is no attribute.
  declaration-as-attribute: {node: $root/@xmlns, why: A namespace declaration is no attribute.}
  other-root:
    node: "$other-root/${setting:way}${setting:name}"
    why: The first step is skipped.
  letter-case: {node: "$root/${setting:way}${setting:name:other-case}"}
  skipped-level: {node: $top/$other-child, why: Descendants are searched in place of children.}
---
requirement: rfc4825/node-selector
group: encoding
start: writable
readings: [default-namespace]
cases:
  separator:
    why: The separator is looked for before the URI is decoded.
    steps:
      - {method: GET, node: "${setting:node}", expect: {status: 200}}
      - {method: GET, uri: "${document}/%7E%7E/${setting:node}", expect: {status: 200, lacks: [$section]}}
  separator-in-value:
    why: The URI is split at the last separator.
    steps:
      - {set: $repeatable/@$key-name, value: a~~b, expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {method: GET, node: '${keyed:namesakes}[@$key-name="a~~b"]', expect: {status: 200, contains: [$keyed-mark]}}
  slash-in-value:
    why: The selector is split at every slash after it is decoded.
    steps:
      - via: node
        set: $repeatable/@$key-name
        value: a/b
        expect: accept
        warn: {if: unknown-rules, then: {refuse: any}}
      - method: GET
        uri: ${document}/~~/${keyed:namesakes}%5B@$key-name=%22a%2Fb%22%5D
        expect: {status: 200, contains: [$keyed-mark]}
  space-and-non-ascii-in-value:
    steps:
      - {set: $repeatable/@$key-name, value: é カ, expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {method: GET, node: '${keyed:namesakes}[@$key-name="é カ"]', expect: {status: 200, contains: [$keyed-mark]}}
  plus-in-value:
    why: The path is decoded as a form, where a plus is a space.
    steps:
      - via: node
        set: $repeatable/@$key-name
        value: a+b
        expect: accept
        warn: {if: unknown-rules, then: {refuse: any}}
      - method: GET
        uri: ${document}/~~/${keyed:namesakes}%5B@$key-name=%22a+b%22%5D
        expect: {status: 200, contains: [$keyed-mark]}
---
requirement: rfc4825/extension-selector
start: writable
expect: {status: 404}
cases:
  get: {method: GET, node: "${setting:node}/no-such-extension()"}
  put: {node: $top/$section/no-such-extension(), body: '<anyExt xmlns="${namespace}"/>'}
  delete: {method: DELETE, node: "${setting:node}/no-such-extension()"}
  xpath-function:
    method: GET
    node: ${setting:node}[last()]
    warn: {status: 200}
    why: The selector goes to an XPath engine as it is.
---
requirement: rfc4825/selector-namespaces
start: writable
readings: [default-namespace]
method: GET
expect: {status: 200, contains: [$setting-mark]}
cases:
  prefixed: {node: "u:${root}/${setting:way}u:${setting:name}", query: "xmlns(u=${namespace})"}
  prefixed-and-not: {node: "${root}/${setting:way}u:${setting:name}", query: "xmlns(u=${namespace})"}
  two-bindings: {node: "a:${root}/${setting:way}b:${setting:name}", query: "xmlns(a=${namespace})xmlns(b=${namespace})"}
  other-scheme-ignored:
    node: "u:${root}/${setting:way}u:${setting:name}"
    query: "other(ignored)xmlns(u=${namespace})"
  bound-elsewhere:
    node: ${root}/${setting:way}u:${setting:name}
    query: xmlns(u=urn:example:extension)
    expect: {status: 404}
    why: Prefixes are stripped and local names compared.
  unbound: {node: "${root}/${setting:way}u:${setting:name}", expect: {status: 400}}
  unbound-beside-bound:
    node: "u:${root}/${setting:way}v:${setting:name}"
    query: "xmlns(u=${namespace})"
    expect: {status: 400}
  unbound-on-attribute: {node: "${keyed:node}/@u:$key-name", expect: {status: 400}}
  unbound-in-attribute-test: {node: '${keyed:namesakes}[@u:$key-name="$key"]', expect: {status: 400}}
  unbound-delete: {method: DELETE, node: "${root}/${setting:way}u:${setting:name}", expect: {status: 400}}
  attribute-in-namespace:
    node: ${free-text:node}/@xml:lang
    query: xmlns(xml=http://www.w3.org/XML/1998/namespace)
    expect: {status: 200, attribute: en}
  attribute-without-its-prefix: {node: "${free-text:node}/@lang", expect: {status: 404}}
  attribute-not-in-default-namespace:
    node: ${keyed:node}/@u:$key-name
    query: xmlns(u=${namespace})
    expect: {status: 404}
---
requirement: rfc4825/selector-namespaces
start: writable
readings: [default-namespace]
cases:
  unbound-put:
    node: ${root}/${setting:way}u:${setting:name}
    body: <u:${setting:name} xmlns:u="${namespace}">${fixed-value|Drone}</u:${setting:name}>
    expect: {status: 400}
    why: The body's declarations are used for the selector.
  prefixed-document:
    why: Steps are compared with tags as written.
    steps:
      - {set: $setting, value: "${fixed-value|Prefixed camera}", respell: prefixed, expect: accept}
      - {method: GET, node: "${setting:node}", expect: {status: 200, contains: ["${fixed-value|Prefixed camera}"]}}
  prefix-of-the-document:
    why: The document's declarations are used for the selector.
    steps:
      - {set: "@xmlns:u", value: $namespace, expect: accept}
      - {method: GET, node: "${root}/${setting:way}u:${setting:name}", expect: {status: 400}}
  foreign-namesake:
    why: Steps are compared with tags as written.
    steps:
      - before: $after-foreign
        xml: '<${setting:name} xmlns="urn:example:extension">Decoy</${setting:name}>'
        expect: accept
      - {method: GET, node: "${setting:node}", expect: {status: 200, contains: [$setting-mark], lacks: [Decoy]}}
---
requirement: rfc4825/namespace-selector
start: writable
readings: [default-namespace, round-trip]
cases:
  type: {method: GET, node: "$root/namespace::*", expect: {status: 200, type: application/xcap-ns+xml}}
  inherited:
    method: GET
    node: $top/$other-section/namespace::*
    expect: {status: 200, xml: '<$other-section xmlns="${namespace}"${other-bindings|}/>'}
    warn: {status: 200, valid: xml, contains: [$other-section, $namespace], lacks: [$other-child]}
  missing-element: {method: GET, node: "$top/$section/anyExt/namespace::*", expect: {status: 404}}
  put:
    node: ${setting:node}/namespace::*
    type: application/xcap-ns+xml
    body: <${setting:name} xmlns="${namespace}"/>
    expect: {status: 405, header: {Allow: GET}}
  delete: {method: DELETE, node: "${setting:node}/namespace::*", expect: {status: 405, header: {Allow: GET}}}
  prefix-in-scope:
    steps:
      - {set: "${holder:parent}/@xmlns:x", value: "urn:example:extension", expect: accept}
      - method: GET
        node: ${holder:node}/namespace::*
        expect:
          status: 200
          xml: <${holder:name} xmlns="${namespace}"${other-bindings|} xmlns:x="urn:example:extension"/>
        warn: {status: 200, valid: xml, contains: ["${holder:name}", $namespace], lacks: [$held]}
