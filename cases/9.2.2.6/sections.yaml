format: 1
requirement: 9.2.2.6/section-choice
readings: [ue-shape, schema-overlap]
expect: {refuse: semantic error}
warn: schema-error
cases:
  neither: {remove: [common, on-network]}
  common-twice: {repeat: common}
  on-network-twice: {repeat: on-network}
  two-common-alone:
    edits: [{remove: on-network}, {repeat: common}]
    why: Any two sections are taken for one of each.
  two-on-network-alone:
    edits: [{remove: common}, {repeat: on-network}]
  foreign-sections-only:
    edits:
      - {replace: common, xml: '<x:common xmlns:x="urn:example:extension"/>'}
      - {replace: on-network, xml: '<x:on-network xmlns:x="urn:example:extension"/>'}
    why: Sections are counted by local name, without their namespace.
  foreign-section-beside:
    append: .
    xml: <x:common xmlns:x="urn:example:extension"/>
    expect: accept
    why: Sections are counted by local name, without their namespace.
  common-only: {remove: on-network, expect: open}
  on-network-only: {remove: common, expect: open}
---
requirement: 9.2.2.6/section-choice
group: node
via: node
readings: [ue-shape, schema-overlap]
for-each: [common, on-network]
cases:
  second: {repeat: $each, expect: {refuse: semantic error}, warn: schema-error}
  deleted: {remove: $each, expect: open}
