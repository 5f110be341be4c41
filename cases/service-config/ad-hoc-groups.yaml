# The ad hoc group settings of v20, in the on-network <anyExt>. Each clause's durations.yaml has their durations.
format: 1
requirement: schema
editions: [v20]
clauses:
  7.5.2.6:
    start: mcptt-service-config.extensions
    for-each: &call
      adhoc-group-call: {allow: allow-adhoc-group-call-support, limit: max-duration-of-call}
  9.4.2.6: {start: mcvideo-service-config.extensions, for-each: *call}
  10.4.2.6:
    start: mcdata-service-config.extensions
    for-each:
      adhoc-group-data-comn: {allow: allow-adhoc-group-data-comn-support, limit: max-duration-of-data-comn}
readings: [error-element, provisional]
expect: schema-error
cases:
  no-support-flag: {remove: on-network/anyExt/$each/$allow}
  support-not-boolean: {set: on-network/anyExt/$each/$allow, value: "yes"}
  no-participants: {remove: on-network/anyExt/$each/max-no-participants}
  one-participant: {set: on-network/anyExt/$each/max-no-participants, value: 1, expect: accept}
  zero-participants: {set: on-network/anyExt/$each/max-no-participants, value: 0}
  no-durations: {remove: [on-network/anyExt/$each/hang-time, on-network/anyExt/$each/$limit], expect: accept}
  order: {swap: on-network/anyExt/$each/max-no-participants}
  node/zero-participants:
    via: node
    set: on-network/anyExt/$each/max-no-participants
    value: 0
    readings: [default-namespace]
