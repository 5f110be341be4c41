format: 1
requirement: rfc4825/get
for-each: [mcptt-service-config, mcvideo-service-config, mcdata-service-config, mcvideo-ue-config, mcvideo-user-profile]
start: $each
readings: [default-namespace]
cases:
  element-type: {method: GET, node: $root, expect: {status: 200, type: application/xcap-el+xml}}
---
requirement: rfc4825/get
readings: [default-namespace]
method: GET
cases:
  element:
    node: $root/common/MCVIDEO-Private-Call
    expect: {status: 200, contains: [MCVIDEO-Private-Call, Max-Simul-Call-Nc10], lacks: [common, Group-Call, "<?xml"]}
  attribute: {node: $root/@domain, expect: {status: 200, attribute: $domain}}
  attribute-type: {node: $root/name/@index, expect: {status: 200, type: application/xcap-att+xml}}
  element-missing: {node: $root/common/anyExt, expect: {status: 404}}
  attribute-missing: {node: $root/@Instance-ID-URN, expect: {status: 404}}
  element-of-missing-document: {given: nothing, node: $root/name, expect: {status: 404}}
---
requirement: rfc4825/get
readings: [default-namespace]
cases:
  attribute-escaped:
    steps:
      - {set: common/@index, value: "a\"b'c&d<e", expect: accept}
      - {method: GET, node: $root/common/@index, expect: {status: 200, attribute: "a\"b'c&d<e"}}
---
requirement: rfc4825/node-selector
readings: [default-namespace]
method: GET
expect: {status: 200, contains: ["sip:rescue@"], lacks: ["sip:command@", "sip:logistics@"]}
cases:
  position:
    node: $root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[2]
  wildcard-position:
    node: $root/common/*[2]/*[3]/*[2]
  position-among-namesakes:
    node: $root/common/MCVIDEO-Group-Call[1]/Prioritized-MCVIDEO-Group[1]/MCVIDEO-Group-Priority[2]
    why: The position is counted among all siblings.
---
requirement: rfc4825/node-selector
readings: [default-namespace]
method: GET
expect: {status: 200, contains: [Helmet camera], lacks: [common]}
cases:
  name: {node: $root/name}
  wildcard-root: {node: "*/name"}
  attribute-test: {node: '$root/name[@index="n1"]'}
  attribute-test-single-quotes: {node: "$root/name[@index='n1']"}
  attribute-test-reference: {node: '$root/name[@index="n&#49;"]', warn: {status: 404}}
  wildcard-attribute-test: {node: '$root/*[@index="n1"]'}
  position-and-attribute-test: {node: '$root/name[1][@index="n1"]'}
---
requirement: rfc4825/node-selector
readings: [default-namespace]
method: GET
expect: {status: 404}
cases:
  several-matches:
    node: $root/common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority
    why: The first match is returned, or all of them.
  several-matches-midway:
    node: $root/common/*/Max-Simul-Call-Nc10
    why: An XPath engine only sees that the last step has one match.
  position-zero: {node: "$root/name[0]"}
  position-past-the-end: {node: "$root/name[2]"}
  position-wraps-32-bits: {node: "$root/name[4294967297]"}
  attribute-test-fails: {node: '$root/name[@index="n"]'}
  position-then-attribute-test-fails: {node: '$root/name[1][@index="n2"]'}
  declaration-as-test: {node: '${root}[@xmlns="${namespace}"]/name', why: A namespace declaration is no attribute.}
  declaration-as-attribute: {node: $root/@xmlns, why: A namespace declaration is no attribute.}
  other-root: {node: mcptt-UE-configuration/name, why: The first step is skipped.}
  letter-case: {node: $root/Name}
  skipped-level: {node: $root/Relay-Service, why: Descendants are searched in place of children.}
---
requirement: rfc4825/node-selector
group: encoding
readings: [default-namespace]
cases:
  separator:
    why: The separator is looked for before the URI is decoded.
    steps:
      - {method: GET, node: $root/name, expect: {status: 200}}
      - {method: GET, uri: "${document}/%7E%7E/${root}/name", expect: {status: 200, lacks: [common]}}
  separator-in-value:
    why: The URI is split at the last separator.
    steps:
      - {set: name/@index, value: a~~b, expect: accept}
      - {method: GET, node: '$root/name[@index="a~~b"]', expect: {status: 200, contains: [Helmet camera]}}
  slash-in-value:
    why: The selector is split at every slash after it is decoded.
    steps:
      - {via: node, set: name/@index, value: a/b, expect: accept}
      - method: GET
        uri: ${document}/~~/${root}/name%5B@index=%22a%2Fb%22%5D
        expect: {status: 200, contains: [Helmet camera]}
  space-and-non-ascii-in-value:
    steps:
      - {set: name/@index, value: é カ, expect: accept}
      - {method: GET, node: '$root/name[@index="é カ"]', expect: {status: 200, contains: [Helmet camera]}}
  plus-in-value:
    why: The path is decoded as a form, where a plus is a space.
    steps:
      - {via: node, set: name/@index, value: a+b, expect: accept}
      - method: GET
        uri: ${document}/~~/${root}/name%5B@index=%22a+b%22%5D
        expect: {status: 200, contains: [Helmet camera]}
---
requirement: rfc4825/extension-selector
expect: {status: 404}
cases:
  get: {method: GET, node: $root/name/no-such-extension()}
  put: {node: $root/common/no-such-extension(), body: '<anyExt xmlns="${namespace}"/>'}
  delete: {method: DELETE, node: $root/name/no-such-extension()}
  xpath-function:
    method: GET
    node: $root/name[last()]
    warn: {status: 200}
    why: The selector goes to an XPath engine as it is.
---
requirement: rfc4825/selector-namespaces
readings: [default-namespace]
method: GET
expect: {status: 200, contains: [Helmet camera]}
cases:
  prefixed: {node: "u:${root}/u:name", query: "xmlns(u=${namespace})"}
  prefixed-and-not: {node: "${root}/u:name", query: "xmlns(u=${namespace})"}
  two-bindings: {node: "a:${root}/b:name", query: "xmlns(a=${namespace})xmlns(b=${namespace})"}
  other-scheme-ignored: {node: "u:${root}/u:name", query: "other(ignored)xmlns(u=${namespace})"}
  bound-elsewhere:
    node: ${root}/u:name
    query: xmlns(u=urn:example:extension)
    expect: {status: 404}
    why: Prefixes are stripped and local names compared.
  unbound: {node: "${root}/u:name", expect: {status: 400}}
  unbound-beside-bound: {node: "u:${root}/v:name", query: "xmlns(u=${namespace})", expect: {status: 400}}
  unbound-on-attribute: {node: "${root}/name/@u:index", expect: {status: 400}}
  unbound-in-attribute-test: {node: '${root}/name[@u:index="n1"]', expect: {status: 400}}
  unbound-delete: {method: DELETE, node: "${root}/u:name", expect: {status: 400}}
  attribute-in-namespace:
    node: ${root}/name/@xml:lang
    query: xmlns(xml=http://www.w3.org/XML/1998/namespace)
    expect: {status: 200, attribute: en}
  attribute-without-its-prefix: {node: $root/name/@lang, expect: {status: 404}}
  attribute-not-in-default-namespace:
    node: ${root}/name/@u:index
    query: xmlns(u=${namespace})
    expect: {status: 404}
---
requirement: rfc4825/selector-namespaces
readings: [default-namespace]
cases:
  unbound-put:
    node: ${root}/u:name
    body: <u:name xmlns:u="${namespace}">Drone</u:name>
    expect: {status: 400}
    why: The body's declarations are used for the selector.
  prefixed-document:
    why: Steps are compared with tags as written.
    steps:
      - {set: name, value: Prefixed camera, respell: prefixed, expect: accept}
      - {method: GET, node: $root/name, expect: {status: 200, contains: [Prefixed camera]}}
  prefix-of-the-document:
    why: The document's declarations are used for the selector.
    steps:
      - {set: "@xmlns:u", value: $namespace, expect: accept}
      - {method: GET, node: "${root}/u:name", expect: {status: 400}}
  foreign-namesake:
    why: Steps are compared with tags as written.
    steps:
      - {before: name, xml: '<name xmlns="urn:example:extension">Decoy</name>', expect: accept}
      - {method: GET, node: $root/name, expect: {status: 200, contains: [Helmet camera], lacks: [Decoy]}}
---
requirement: rfc4825/namespace-selector
readings: [default-namespace, round-trip]
cases:
  type: {method: GET, node: "$root/namespace::*", expect: {status: 200, type: application/xcap-ns+xml}}
  inherited:
    method: GET
    node: $root/on-network/namespace::*
    expect: {status: 200, xml: '<on-network xmlns="${namespace}"/>'}
    warn: {status: 200, contains: [on-network, $namespace], lacks: [Relay-Service]}
  missing-element: {method: GET, node: "$root/common/anyExt/namespace::*", expect: {status: 404}}
  put:
    node: $root/name/namespace::*
    type: application/xcap-ns+xml
    body: <name xmlns="${namespace}"/>
    expect: {status: 405, header: {Allow: GET}}
  delete: {method: DELETE, node: "$root/name/namespace::*", expect: {status: 405, header: {Allow: GET}}}
  prefix-in-scope:
    steps:
      - {set: "common/@xmlns:x", value: "urn:example:extension", expect: accept}
      - method: GET
        node: $root/common/MCVIDEO-Private-Call/namespace::*
        expect: {status: 200, xml: '<MCVIDEO-Private-Call xmlns="${namespace}" xmlns:x="urn:example:extension"/>'}
        warn: {status: 200, contains: [MCVIDEO-Private-Call, $namespace], lacks: [Max-Simul-Call-Nc10]}
