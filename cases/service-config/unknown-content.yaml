# Unknown elements and attributes, in each type of element that has a wildcard for them.
format: 1
requirement: unknown-content
clauses:
  7.5.2.6:
    for-each:
      root: /
      params: .
      common: common
      broadcast-group: common/broadcast-group
      on-network: on-network
      emergency-call: on-network/emergency-call
      private-call: on-network/private-call
      transmit-time: off-network/transmit-time
      floor-control-queue: on-network/floor-control-queue
      signalling-protection: on-network/signalling-protection
      server-protection: on-network/protection-between-mcptt-servers
      off-network: off-network
      prose-priorities: off-network/default-prose-per-packet-priority
  9.4.2.6:
    for-each:
      root: /
      params: .
      common: common
      broadcast-group: common/broadcast-group
      on-network: on-network
      signalling-protection: on-network/signalling-protection
      server-protection: on-network/protection-between-mcvideo-servers
      off-network: off-network
      prose-priorities: off-network/default-prose-per-packet-priority
  10.4.2.6:
    for-each:
      root: /
      params: .
      common: common
      common-control: common/tx-and-rx-control
      on-network-control: on-network/tx-and-rx-control
      signalling-protection: on-network/signalling-protection
      server-protection: on-network/protection-between-mcdata-servers
      file-availability: on-network/file-availability
      resource-priority: on-network/anyExt/normal-resource-priority
      off-network: off-network
      prose-priorities: off-network/default-prose-per-packet-priority
readings: [unknown-content]
append: $each
expect: accept
cases:
  foreign-element: {xml: '<x:setting xmlns:x="urn:example:extension">99</x:setting>'}
  in-anyExt: {xml: <anyExt><future-setting>99</future-setting></anyExt>}
---
requirement: unknown-content
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: attribute
readings: [unknown-content]
expect: accept
cases:
  root: {set: /@note, value: reviewed}
  params: {set: "@note", value: reviewed}
  common: {set: common/@note, value: reviewed}
  on-network: {set: on-network/@note, value: reviewed}
  signalling-protection: {set: on-network/signalling-protection/@note, value: reviewed}
  foreign: {rewrite: [<common>, '<common xmlns:x="urn:example:extension" x:note="reviewed">']}
  on-a-value: {set: on-network/signalling-protection/integrity-protection/@note, value: reviewed, expect: open}
---
requirement: unknown-content
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [unknown-content]
append: common
expect: accept
cases:
  mixed-anyExt:
    xml: <anyExt><one a="1"><two/></one><x:three xmlns:x="urn:example:extension"/><four xmlns=""/></anyExt>
  anyExt-then-foreign:
    xml: <anyExt/><one xmlns="urn:example:extension"><two/></one><three xmlns="urn:example:other"/>
  own-namespace: {xml: <future-setting>99</future-setting>, expect: open}
  no-namespace: {xml: '<setting xmlns="">99</setting>', expect: open}
  foreign-first: {prepend: common, xml: '<setting xmlns="urn:example:extension"/>', expect: open}
  known-in-other-parent: {xml: <integrity-protection>true</integrity-protection>, expect: open}
---
requirement: unknown-content
clauses:
  7.5.2.6: {for-each: [mcptt-private-call-media]}
  9.4.2.6: {for-each: [mcvideo-private-call-media]}
  10.4.2.6: {for-each: [mcdata-one-to-one-call-media]}
group: foreign-namesake
readings: [unknown-content]
why: Rules match local names without their namespace.
append: off-network/default-prose-per-packet-priority
cases:
  not-judged: {xml: '<$each xmlns="urn:example:extension">99</$each>', expect: accept}
  hides-no-fault:
    edits: [{set: off-network/default-prose-per-packet-priority/$each, value: 9}]
    append: off-network/default-prose-per-packet-priority
    xml: <$each xmlns="urn:example:extension">8</$each>
    expect: {refuse: element value out of range}
---
requirement: unknown-content
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: foreign-namesake
readings: [unknown-content]
why: Rules match local names without their namespace.
expect: accept
cases:
  min-length-alias:
    clauses: [7.5.2.6, 9.4.2.6]
    append: common
    xml: <x:min-length-alias xmlns:x="urn:example:extension">999</x:min-length-alias>
  hang-time:
    clauses: [7.5.2.6]
    append: on-network/private-call
    xml: <x:hang-time xmlns:x="urn:example:extension">long</x:hang-time>
  time-temp-data-waiting:
    clauses: [10.4.2.6]
    append: common/tx-and-rx-control
    xml: <x:time-temp-data-waiting xmlns:x="urn:example:extension">long</x:time-temp-data-waiting>
---
requirement: unknown-content
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [unknown-content, default-namespace]
expect: accept
cases:
  attribute: {via: node, set: common/@note, value: reviewed}
  anyExt:
    node: $top/common/anyExt
    body: <anyExt xmlns="$namespace"><future-setting>99</future-setting></anyExt>
    append: common
    xml: <anyExt><future-setting>99</future-setting></anyExt>
  foreign-element:
    node: $top/common/x:setting
    query: xmlns(x=urn:example:extension)
    body: <x:setting xmlns:x="urn:example:extension">99</x:setting>
    append: common
    xml: <x:setting xmlns:x="urn:example:extension">99</x:setting>
---
# What a later edition declares is unknown to an earlier one, so a value that would be wrong there is not judged.
requirement: unknown-content
clauses:
  7.5.2.6: {edits: [{append: on-network, xml: <anyExt/>}]}
  9.4.2.6: {edits: [{append: on-network, xml: <anyExt/>}]}
  10.4.2.6: {}
group: later-edition
editions: [base, functional-alias]
readings: [unknown-content]
append: on-network/anyExt
expect: accept
cases:
  functional-alias-list: {editions: [base], xml: <functional-alias-list><alias/></functional-alias-list>}
  max-simultaneous-authorizations:
    editions: [base]
    xml: <max-simultaneous-authorizations>0</max-simultaneous-authorizations>
  adhoc-group-call:
    clauses: [7.5.2.6, 9.4.2.6]
    xml: <adhoc-group-call><max-no-participants>0</max-no-participants></adhoc-group-call>
  adhoc-group-data-comn:
    clauses: [10.4.2.6]
    xml: <adhoc-group-data-comn><max-no-participants>0</max-no-participants></adhoc-group-data-comn>
  default-pqi: {append: off-network, xml: <default-pqi/>, expect: open}
