# The root, <service-configuration-params> and its three sections.
format: 1
requirement: root-element
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [error-element]
expect: [schema-error, {refuse: any}]
cases:
  other-name: {rename: /, value: service-configuration}
  params-as-root:
    body: <service-configuration-params xmlns="$namespace" domain="$domain"><common/></service-configuration-params>
  no-namespace:
    rewrite: [' xmlns="$namespace"', ""]
    why: Local names are matched without their namespace.
  other-version: {rewrite: ["ServiceConfig:1.0", "ServiceConfig:2.0"]}
  mcptt-document:
    clauses: [9.4.2.6, 10.4.2.6]
    body: >-
      <service-configuration-info xmlns="${namespace:mcptt-service-config}"><service-configuration-params
      domain="$domain"><common/></service-configuration-params></service-configuration-info>
    why: The schema is chosen by the document's namespace, not by the URI.
  mcvideo-document:
    clauses: [7.5.2.6]
    body: >-
      <service-configuration-info xmlns="${namespace:mcvideo-service-config}"><service-configuration-params
      domain="$domain"><common/></service-configuration-params></service-configuration-info>
    why: The schema is chosen by the document's namespace, not by the URI.
---
requirement: params-present
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
why: The schema makes the element optional, so validation alone lets this through.
expect: {refuse: mandatory element is missing}
cases:
  absent: {remove: .}
  other-namespace:
    rewrite: ["<service-configuration-params ", '<service-configuration-params xmlns="urn:example:extension" ']
    readings: [unknown-content]
    why: Local names are matched without their namespace.
  no-namespace:
    rewrite: ["<service-configuration-params ", '<service-configuration-params xmlns="" ']
    readings: [schema-overlap]
    why: Local names are matched without their namespace.
    expect: {refuse: mandatory element is missing}
    warn: schema-error
  inside-anyExt:
    clauses: [9.4.2.6, 10.4.2.6]
    replace: .
    xml: <anyExt><service-configuration-params domain="$domain"><common/></service-configuration-params></anyExt>
    why: The element is looked for at any depth.
---
requirement: params-present
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [default-namespace]
via: node
expect: {refuse: mandatory element is missing}
cases:
  delete: {remove: .}
  put-empty-root: {replace: /, xml: '<service-configuration-info xmlns="$namespace"/>'}
---
requirement: section-present
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [empty-params]
set: .
expect: {refuse: [mandatory element is missing, semantic error]}
cases:
  none: {xml: ""}
  only-anyExt: {xml: <anyExt/>, why: Any child is counted as a section.}
  other-namespace:
    xml: <common xmlns="urn:example:extension"/>
    readings: [unknown-content]
    why: Local names are matched without their namespace.
---
requirement: section-present
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [empty-params, default-namespace]
cases:
  put-empty-params:
    via: node
    replace: .
    xml: <service-configuration-params xmlns="$namespace" domain="$domain"/>
    expect: {refuse: [mandatory element is missing, semantic error]}
  delete-last:
    why: The document is not validated again after a DELETE.
    steps:
      - via: node
        remove: on-network
        expect: accept
        warn: {if: on-network-rule, then: {refuse: default file availability not provided}}
      - {via: node, remove: off-network, expect: accept}
      - {via: node, remove: common, expect: {refuse: [mandatory element is missing, semantic error]}}
---
# The seventh combination, all three, is the starting document.
requirement: section-choice
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
expect: accept
cases:
  on-network-only: {remove: [common, off-network]}
  common-and-on-network: {remove: off-network}
  on-and-off-network: {remove: common}
---
requirement: section-choice
clauses:
  7.5.2.6: {}
  9.4.2.6: {}
  10.4.2.6: {readings: [file-availability], warn: {refuse: default file availability not provided}}
expect: accept
cases:
  common-only: {remove: [on-network, off-network]}
  off-network-only: {remove: [common, on-network]}
  common-and-off-network: {remove: on-network}
  empty-common-only: {set: ., xml: <common/>, why: An empty section is taken for a missing one.}
---
requirement: section-choice
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [duplicates]
why: The schema lets a section repeat, so validation alone lets this through.
for-each: [common, on-network, off-network]
expect: {refuse: [semantic error, duplicate attribute or element received]}
cases:
  twice: {repeat: $each}
---
requirement: section-choice
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [duplicates]
expect: {refuse: [semantic error, duplicate attribute or element received]}
cases:
  one-kind-twice: {set: ., xml: <off-network/><off-network/>, why: Any one to three sections are taken.}
  second-has-prefix:
    after: common
    xml: <s:common xmlns:s="$namespace"/>
    why: Sections are counted by the name as it is written.
  second-comes-last:
    after: off-network
    xml: <common/>
    readings: [schema-overlap]
    expect: {refuse: [semantic error, duplicate attribute or element received]}
    warn: schema-error
  foreign-namesake:
    append: .
    xml: <common xmlns="urn:example:extension"/>
    readings: [unknown-content]
    why: Sections are counted by local name.
    expect: accept
---
requirement: section-choice
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [duplicates, default-namespace]
for-each: [common, on-network, off-network]
via: node
cases:
  put-second: {repeat: $each, expect: {refuse: [semantic error, duplicate attribute or element received]}}
---
requirement: section-choice
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [duplicates, default-namespace]
via: node
expect: accept
cases:
  common/delete: {remove: common}
  off-network/delete: {remove: off-network}
  on-network/delete:
    remove: on-network
    readings: [file-availability]
    warn: {if: on-network-rule, then: {refuse: default file availability not provided}}
