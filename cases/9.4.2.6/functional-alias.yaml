# Before v20, MCVideo's <functional-alias-list> holds one alias itself, and the priority is in its <anyExt>.
format: 1
requirement: 9.4.2.6/functional-alias-list
editions: [functional-alias]
start: mcvideo-service-config.aliases
readings: [structure-names]
expect: accept
cases:
  no-priority: {remove: on-network/anyExt/functional-alias-list/anyExt}
  priority-one: {set: &priority on-network/anyExt/functional-alias-list/anyExt/functional-alias-priority, value: 1}
  priority-high: {set: *priority, value: 65536, why: An xs:positiveInteger is kept in 16 bits.}
  priority-as-in-the-prose:
    replace: on-network/anyExt/functional-alias-list/anyExt
    xml: <functional-alias-priority>5</functional-alias-priority>
    readings: [unknown-content]
    expect: open
  node/priority-one: {via: node, set: *priority, value: 1, readings: [default-namespace]}
---
requirement: 9.4.2.6/schema
editions: [functional-alias]
start: mcvideo-service-config.aliases
group: alias
readings: [error-element, structure-names]
expect: schema-error
cases:
  missing: {remove: &alias on-network/anyExt/functional-alias-list/functional-alias}
  not-uri: {set: *alias, value: "sip:%zz@${domain}", readings: [lexical], expect: schema-error, warn: accept}
  order: {swap: *alias}
  priority-zero: {set: &priority on-network/anyExt/functional-alias-list/anyExt/functional-alias-priority, value: 0}
  priority-text: {set: *priority, value: high}
  node/delete: {via: node, remove: *alias, readings: [default-namespace]}
  node/priority-zero: {via: node, set: *priority, value: 0, readings: [default-namespace]}
---
requirement: 9.4.2.6/duplicates
editions: [functional-alias]
start: mcvideo-service-config.aliases
group: aliases
readings: [duplicates]
expect: {refuse: duplicate attribute or element received}
cases:
  list: {repeat: on-network/anyExt/functional-alias-list}
  priority-in-anyExt: {repeat: on-network/anyExt/functional-alias-list/anyExt/functional-alias-priority}
  alias:
    repeat: on-network/anyExt/functional-alias-list/functional-alias
    readings: [schema-overlap]
    expect: {refuse: duplicate attribute or element received}
    warn: schema-error
---
requirement: 9.4.2.6/unknown-content
editions: [functional-alias]
start: mcvideo-service-config.aliases
group: later-edition
readings: [unknown-content]
cases:
  max-simultaneous-authorizations:
    append: on-network/anyExt
    xml: <max-simultaneous-authorizations>0</max-simultaneous-authorizations>
    expect: accept
