# The two MCPTT types whose wildcards change with the edition, and a name that only the prose has.
format: 1
requirement: 7.5.2.6/unknown-content
group: fc-timers-counters
readings: [unknown-content, mcptt-schema]
append: on-network/fc-timers-counters
cases:
  in-anyExt: {xml: <anyExt><future-setting>99</future-setting></anyExt>, expect: accept}
  attribute: {set: on-network/fc-timers-counters/@note, value: reviewed, expect: accept}
  foreign-element:
    editions: [functional-alias, v20]
    xml: &foreign <setting xmlns="urn:example:extension"/>
    expect: accept
  foreign-element-without-wildcard: {editions: [base], xml: *foreign, expect: open}
---
requirement: 7.5.2.6/unknown-content
group: resource-priority
readings: [unknown-content, mcptt-schema]
append: on-network/normal-resource-priority
cases:
  foreign-element: {xml: '<setting xmlns="urn:example:extension"/>', expect: accept}
  attribute: {set: on-network/normal-resource-priority/@note, value: reviewed, expect: accept}
  in-anyExt: {editions: [functional-alias, v20], xml: &anyExt <anyExt><future-setting/></anyExt>, expect: accept}
  undeclared-anyExt: {editions: [base], xml: *anyExt, expect: open}
---
requirement: 7.5.2.6/unknown-content
readings: [unknown-content, structure-names]
cases:
  name-from-the-prose: {rename: on-network/num-levels-priority-hierarchy, value: num-levels-hierarchy, expect: open}
