# Lists of functional alias entries. They lie in <anyExt>, which the schema validates laxly: what it declares binds.
# MCVideo has this form from v20 on; 9.4.2.6/functional-alias.yaml has its earlier one.
format: 1
requirement: schema
editions: [functional-alias, v20]
clauses:
  7.5.2.6:
    start: mcptt-service-config.aliases
    for-each:
      first:
        entry: &first on-network/anyExt/functional-alias-list/functional-alias-entry[1]
        users: mcptt-user-list
        user: entry[1]
        priority: anyExt/functional-alias-priority
      second:
        entry: &second on-network/anyExt/functional-alias-list/functional-alias-entry[2]
        users: mcptt-user-list
        user: entry[2]
        priority: anyExt/functional-alias-priority
  9.4.2.6:
    editions: [v20]
    start: mcvideo-service-config.aliases
    for-each:
      first: {entry: *first, users: mcvideo-user-list, user: "entry[1]", priority: anyExt/functional-alias-priority}
      second: {entry: *second, users: mcvideo-user-list, user: "entry[2]", priority: anyExt/functional-alias-priority}
  10.4.2.6:
    start: mcdata-service-config.aliases
    for-each:
      first: {entry: *first, users: mcdata-user-list, user: "entry[1]", priority: functional-alias-priority}
      second: {entry: *second, users: mcdata-user-list, user: "entry[2]", priority: functional-alias-priority}
group: alias-entry
readings: [error-element, structure-names]
expect: schema-error
cases:
  no-alias: {remove: $entry/functional-alias}
  no-activations: {remove: $entry/max-simultaneous-activations}
  no-takeover: {remove: $entry/allow-takeover}
  no-user-list: {remove: $entry/$users}
  no-priority: {clauses: [10.4.2.6], remove: $entry/$priority}
  no-user-uri: {remove: $entry/$users/$user/uri-entry}
  order: {swap: $entry/max-simultaneous-activations}
  user-order: {swap: $entry/$users/$user/uri-entry}
  one-activation: {set: $entry/max-simultaneous-activations, value: 1, expect: accept}
  zero-activations: {set: $entry/max-simultaneous-activations, value: 0}
  takeover-not-boolean: {set: $entry/allow-takeover, value: "yes"}
  priority-one: {set: $entry/$priority, value: 1, expect: accept}
  priority-zero: {set: $entry/$priority, value: 0}
  list-language: {set: "$entry/$users/@xml:lang", value: en_GB}
  name-language: {set: "$entry/$users/$user/display-name/@xml:lang", value: en_GB}
  alias-not-uri:
    set: $entry/functional-alias
    value: sip:%zz@${domain}
    readings: [lexical]
    expect: schema-error
    warn: accept
  user-not-uri:
    set: $entry/$users/$user/uri-entry
    value: sip:%zz@${domain}
    readings: [lexical]
    expect: schema-error
    warn: accept
---
requirement: functional-alias-list
editions: [functional-alias, v20]
clauses:
  7.5.2.6:
    start: mcptt-service-config.aliases
    for-each:
      mcptt-user-list: {entry: &entry "on-network/anyExt/functional-alias-list/functional-alias-entry[2]"}
  9.4.2.6: {editions: [v20], start: mcvideo-service-config.aliases, for-each: {mcvideo-user-list: {entry: *entry}}}
  10.4.2.6: {start: mcdata-service-config.aliases, for-each: {mcdata-user-list: {entry: *entry}}}
readings: [structure-names, round-trip]
expect: accept
cases:
  empty: {set: $entry/$each, xml: ""}
  no-language: {remove: ["$entry/$each/@xml:lang", "$entry/$each/entry[1]/display-name/@xml:lang"]}
  no-display-name: {remove: "$entry/$each/entry[2]/display-name"}
  no-index: {remove: "$entry/$each/entry[2]/@index"}
  non-ascii-name: {set: "$entry/$each/entry[2]/display-name", value: Nattskift Örebro & 東京}
  third-user:
    append: $entry/$each
    xml: <entry index="3"><uri-entry>sip:reserve@${domain}</uri-entry></entry>
    readings: [duplicates]
  foreign-between-users:
    after: $entry/$each/entry[1]
    xml: <note xmlns="urn:example:extension"/>
    readings: [unknown-content]
---
requirement: functional-alias-list
editions: [functional-alias, v20]
clauses:
  7.5.2.6: {start: mcptt-service-config.aliases}
  9.4.2.6: {editions: [v20], start: mcvideo-service-config.aliases}
  10.4.2.6: {start: mcdata-service-config.aliases}
readings: [structure-names]
expect: accept
cases:
  absent: {remove: on-network/anyExt/functional-alias-list}
  one-entry: {remove: "on-network/anyExt/functional-alias-list/functional-alias-entry[2]"}
  no-entry:
    set: on-network/anyExt/functional-alias-list
    xml: ""
    why: The structure clause asks for an entry and the schema does not.
    expect: accept
    warn: refusal
  no-priority:
    clauses: [7.5.2.6, 9.4.2.6]
    remove: on-network/anyExt/functional-alias-list/functional-alias-entry[2]/anyExt
  many-activations:
    set: on-network/anyExt/functional-alias-list/functional-alias-entry[2]/max-simultaneous-activations
    value: 65536
    why: An xs:positiveInteger is kept in 16 bits.
  node/delete-last-entry:
    via: node
    remove: on-network/anyExt/functional-alias-list/functional-alias-entry[2]
    readings: [default-namespace]
  node/put-takeover:
    via: node
    set: on-network/anyExt/functional-alias-list/functional-alias-entry[2]/allow-takeover
    value: "true"
    readings: [default-namespace]
---
requirement: schema
editions: [functional-alias, v20]
clauses:
  7.5.2.6: {start: mcptt-service-config.aliases}
  9.4.2.6: {editions: [v20], start: mcvideo-service-config.aliases}
  10.4.2.6: {start: mcdata-service-config.aliases}
group: node
readings: [error-element, default-namespace]
via: node
expect: schema-error
cases:
  zero-activations:
    set: on-network/anyExt/functional-alias-list/functional-alias-entry[2]/max-simultaneous-activations
    value: 0
  delete-alias: {remove: "on-network/anyExt/functional-alias-list/functional-alias-entry[2]/functional-alias"}
  zero-authorizations: {set: on-network/anyExt/max-simultaneous-authorizations, value: 0}
---
requirement: max-simultaneous-authorizations
editions: [functional-alias, v20]
clauses:
  7.5.2.6: {start: mcptt-service-config.aliases}
  9.4.2.6: {editions: [v20], start: mcvideo-service-config.aliases}
  10.4.2.6: {start: mcdata-service-config.aliases}
set: on-network/anyExt/max-simultaneous-authorizations
expect: accept
cases:
  absent: {remove: on-network/anyExt/max-simultaneous-authorizations}
  one: {value: 1}
  many: {value: 65536, why: An xs:positiveInteger is kept in 16 bits.}
  node/one: {via: node, value: 1, readings: [default-namespace]}
---
requirement: schema
editions: [functional-alias, v20]
clauses:
  7.5.2.6: {start: mcptt-service-config.aliases}
  9.4.2.6: {editions: [v20], start: mcvideo-service-config.aliases}
  10.4.2.6: {start: mcdata-service-config.aliases}
group: max-simultaneous-authorizations
readings: [error-element]
set: on-network/anyExt/max-simultaneous-authorizations
expect: schema-error
cases:
  zero: {value: 0}
  text: {value: many}
---
requirement: duplicates
editions: [functional-alias, v20]
clauses:
  7.5.2.6: {start: mcptt-service-config.aliases}
  9.4.2.6: {editions: [v20], start: mcvideo-service-config.aliases}
  10.4.2.6: {start: mcdata-service-config.aliases}
group: aliases
readings: [duplicates]
expect: {refuse: duplicate attribute or element received}
cases:
  list: {repeat: on-network/anyExt/functional-alias-list}
  authorizations: {repeat: on-network/anyExt/max-simultaneous-authorizations, value: 3}
  priority-in-anyExt:
    clauses: [7.5.2.6, 9.4.2.6]
    repeat: on-network/anyExt/functional-alias-list/functional-alias-entry[2]/anyExt/functional-alias-priority
  takeover:
    repeat: on-network/anyExt/functional-alias-list/functional-alias-entry[2]/allow-takeover
    readings: [schema-overlap]
    expect: {refuse: duplicate attribute or element received}
    warn: schema-error
  node/authorizations:
    via: node
    repeat: on-network/anyExt/max-simultaneous-authorizations
    readings: [default-namespace]
