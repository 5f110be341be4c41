# MCData keeps its resource priorities in <anyExt>, where the schema fixes neither their number nor their order.
format: 1
requirement: 10.4.2.6/resource-priority-order
readings: [resource-priority]
cases:
  none: {remove: on-network/anyExt, expect: accept}
  no-emergency: {remove: on-network/anyExt/emergency-resource-priority, expect: open}
  no-imminent-peril: {remove: on-network/anyExt/imminent-peril-resource-priority, expect: open}
  no-normal: {remove: on-network/anyExt/normal-resource-priority, expect: open}
  listed-otherwise:
    swap: on-network/anyExt/emergency-resource-priority
    why: The priorities are told apart by position, not by name.
    expect: accept
  listed-otherwise-and-falling:
    edits:
      - {set: on-network/anyExt/emergency-resource-priority/resource-priority-priority, value: 4}
      - {swap: on-network/anyExt/emergency-resource-priority}
    why: The priorities are told apart by position, not by name.
    expect: {refuse: any}
---
requirement: 10.4.2.6/duplicates
readings: [duplicates]
why: The schema lets anything repeat in <anyExt>, so validation alone lets this through.
for-each: [emergency-resource-priority, imminent-peril-resource-priority, normal-resource-priority]
repeat: on-network/anyExt/$each
expect: {refuse: duplicate attribute or element received}
cases:
  twice: {}
---
requirement: 10.4.2.6/duplicates
group: node
readings: [duplicates, default-namespace]
via: node
cases:
  put-second-in-anyExt:
    repeat: on-network/anyExt/normal-resource-priority
    expect: {refuse: duplicate attribute or element received}
---
requirement: 10.4.2.6/unknown-content
group: on-network
readings: [unknown-content]
expect: accept
cases:
  foreign-element: {append: on-network, xml: '<x:setting xmlns:x="urn:example:extension">99</x:setting>'}
  in-anyExt: {prepend: on-network/anyExt, xml: <future-setting>99</future-setting>}
  foreign-resource-priority:
    append: on-network/anyExt
    xml: >-
      <normal-resource-priority xmlns="urn:example:extension">
      <resource-priority-namespace>ets</resource-priority-namespace>
      <resource-priority-priority>99</resource-priority-priority></normal-resource-priority>
    why: Rules match local names without their namespace.
