# What the three schemas have in common.
format: 1
requirement: schema
clauses:
  7.5.2.6: {readings: [mcptt-schema, addresses]}
  9.4.2.6: {readings: [addresses]}
  10.4.2.6: {readings: [file-availability, addresses]}
cases:
  starting-document: {expect: accept}
---
requirement: schema
editions: [functional-alias, v20]
clauses:
  7.5.2.6: {start: mcptt-service-config.aliases}
  9.4.2.6: {start: mcvideo-service-config.aliases}
  10.4.2.6: {start: mcdata-service-config.aliases}
readings: [structure-names]
cases:
  starting-document-aliases: {expect: accept}
---
requirement: schema
editions: [v20]
clauses:
  7.5.2.6: {start: mcptt-service-config.extensions}
  9.4.2.6: {start: mcvideo-service-config.extensions}
  10.4.2.6: {start: mcdata-service-config.extensions}
readings: [provisional]
cases:
  starting-document-extensions: {expect: accept}
---
requirement: schema
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [error-element]
expect: schema-error
cases:
  no-domain:
    remove: "@domain"
    expect: &no-domain [schema-error, {refuse: [syntactically incorrect domain name, mandatory element is missing]}]
  domain-in-namespace:
    rewrite: [' domain=', ' xmlns:s="$namespace" s:domain=']
    why: The attribute is matched by its local name.
    expect: *no-domain
  on-network-before-common: {swap: common, expect: &order [schema-error, {refuse: semantic error}]}
  off-before-on-network: {swap: on-network, expect: *order}
  protection-order: {swap: on-network/signalling-protection/confidentiality-protection}
  anyExt-first: {prepend: common, xml: <anyExt/>}
  text-among-elements: {prepend: common, xml: text}
---
requirement: schema
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [error-element, default-namespace]
via: node
expect: schema-error
cases:
  delete-domain:
    remove: "@domain"
    expect: [schema-error, {refuse: [syntactically incorrect domain name, mandatory element is missing]}]
  not-boolean: {set: on-network/signalling-protection/integrity-protection, value: "yes"}
---
requirement: schema
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [error-element, default-namespace]
cases:
  inserted-out-of-order:
    why: A new element is put where the schema wants it, though RFC 4825 puts it last.
    steps:
      - {via: node, remove: common, expect: accept}
      - node: $top/common
        body: <common xmlns="$namespace"/>
        append: .
        xml: <common/>
        expect: [schema-error, {refuse: semantic error}]
---
requirement: schema
clauses:
  7.5.2.6:
    for-each:
      on-network: on-network/num-levels-priority-hierarchy
      off-network: off-network/num-levels-priority-hierarchy
  9.4.2.6:
    for-each:
      off-network: off-network/num-levels-priority-hierarchy
group: num-levels-priority-hierarchy
readings: [error-element]
set: $each
cases:
  lowest: {value: 4, expect: accept}
  highest: {value: 256, expect: accept, why: The number is kept in a byte.}
  below: {value: 3, expect: schema-error}
  above: {value: 257, expect: schema-error}
  text: {value: many, expect: schema-error}
---
requirement: schema
clauses: [7.5.2.6, 9.4.2.6]
readings: [error-element]
expect: schema-error
cases:
  common-order: {swap: common/min-length-alias}
  broadcast-group-order: {swap: common/broadcast-group/num-levels-group-hierarchy}
  node/priority-hierarchy-above:
    via: node
    set: off-network/num-levels-priority-hierarchy
    value: 257
    readings: [default-namespace]
