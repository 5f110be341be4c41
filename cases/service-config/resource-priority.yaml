# The RFC 8101 namespace and level of the three resource priorities, which start out as mcpttp 7, 5 and 3.
# MCData has them in <anyExt>, and MCVideo from v20 on. 7.5.2.6/resource-priority.yaml has what is open for MCPTT.
format: 1
requirement: resource-priority-namespace
clauses:
  7.5.2.6:
    editions: [functional-alias, v20]
    for-each: &direct
      emergency: on-network/emergency-resource-priority
      imminent-peril: on-network/imminent-peril-resource-priority
      normal: on-network/normal-resource-priority
  9.4.2.6: {editions: [v20], for-each: *direct, readings: [resource-priority, provisional], warn: [accept, refusal]}
  10.4.2.6:
    for-each:
      emergency: on-network/anyExt/emergency-resource-priority
      imminent-peril: on-network/anyExt/imminent-peril-resource-priority
      normal: on-network/anyExt/normal-resource-priority
readings: [resource-priority]
set: $each/resource-priority-namespace
expect: {refuse: any}
cases:
  of-another-service: {value: ets, why: Any registered Resource-Priority namespace is taken.}
  next-letter: {value: mcpttr, why: Only the beginning is compared.}
  empty: {value: ""}
---
requirement: resource-priority-namespace
clauses:
  7.5.2.6: {editions: [functional-alias, v20], for-each: [on-network]}
  9.4.2.6:
    editions: [v20]
    for-each: [on-network]
    readings: [resource-priority, provisional]
    warn: [accept, refusal]
  10.4.2.6: {for-each: [on-network/anyExt]}
readings: [resource-priority]
expect: {refuse: any}
cases:
  all-mcptt:
    why: The service's name is taken for a namespace.
    edits:
      - {set: $each/emergency-resource-priority/resource-priority-namespace, value: mcptt}
      - {set: $each/imminent-peril-resource-priority/resource-priority-namespace, value: mcptt}
      - {set: $each/normal-resource-priority/resource-priority-namespace, value: mcptt}
  with-level: {set: $each/normal-resource-priority/resource-priority-namespace, value: mcpttp.3}
  upper-case: {set: $each/normal-resource-priority/resource-priority-namespace, value: MCPTTP, expect: open}
  mixed: {set: $each/normal-resource-priority/resource-priority-namespace, value: mcpttq, expect: open}
---
requirement: resource-priority-namespace
clauses:
  7.5.2.6: {for-each: [on-network]}
  9.4.2.6: {editions: [v20], for-each: [on-network]}
  10.4.2.6: {for-each: [on-network/anyExt]}
readings: [resource-priority]
cases:
  all-mcpttq:
    edits:
      - {set: $each/emergency-resource-priority/resource-priority-namespace, value: mcpttq}
      - {set: $each/imminent-peril-resource-priority/resource-priority-namespace, value: mcpttq}
      - {set: $each/normal-resource-priority/resource-priority-namespace, value: mcpttq}
    expect: accept
---
requirement: resource-priority-namespace
clauses:
  7.5.2.6: {editions: [functional-alias, v20], set: on-network/emergency-resource-priority/resource-priority-namespace}
  9.4.2.6:
    editions: [v20]
    set: on-network/emergency-resource-priority/resource-priority-namespace
    readings: [resource-priority, provisional, default-namespace]
    warn: [accept, refusal]
  10.4.2.6: {set: on-network/anyExt/emergency-resource-priority/resource-priority-namespace}
group: node
readings: [resource-priority, default-namespace]
via: node
expect: {refuse: any}
cases:
  of-another-service: {value: wps}
---
requirement: resource-priority-level
clauses:
  7.5.2.6:
    editions: [functional-alias, v20]
    for-each: &direct
      emergency: on-network/emergency-resource-priority
      imminent-peril: on-network/imminent-peril-resource-priority
      normal: on-network/normal-resource-priority
  9.4.2.6: {editions: [v20], for-each: *direct, readings: [resource-priority, provisional], warn: [accept, refusal]}
  10.4.2.6:
    for-each:
      emergency: on-network/anyExt/emergency-resource-priority
      imminent-peril: on-network/anyExt/imminent-peril-resource-priority
      normal: on-network/anyExt/normal-resource-priority
readings: [resource-priority]
set: $each/resource-priority-priority
expect: {refuse: any}
cases:
  below: {value: -1}
  above: {value: 16}
  text: {value: high, why: The schema makes the level a string and nothing else checks it.}
  empty: {value: ""}
---
requirement: resource-priority-level
clauses:
  7.5.2.6: {editions: [functional-alias, v20], set: on-network/emergency-resource-priority/resource-priority-priority}
  9.4.2.6:
    editions: [v20]
    set: on-network/emergency-resource-priority/resource-priority-priority
    readings: [resource-priority, provisional]
    warn: [accept, refusal]
  10.4.2.6: {set: on-network/anyExt/emergency-resource-priority/resource-priority-priority}
readings: [resource-priority]
expect: {refuse: any}
cases:
  fraction: {value: "7.5"}
  trailing-text: {value: 7x, why: The number is read up to the first letter.}
  with-namespace: {value: mcpttp.7}
  wraps-at-8-bits: {value: 263, why: The number overflows to a valid one.}
  leading-zero: {value: "07", expect: open}
  node/above: {via: node, value: 16, readings: [default-namespace]}
---
requirement: resource-priority-level
clauses:
  7.5.2.6: {for-each: [on-network]}
  9.4.2.6: {editions: [v20], for-each: [on-network]}
  10.4.2.6: {for-each: [on-network/anyExt]}
readings: [resource-priority]
expect: accept
cases:
  all-lowest:
    edits:
      - {set: $each/emergency-resource-priority/resource-priority-priority, value: 0}
      - {set: $each/imminent-peril-resource-priority/resource-priority-priority, value: 0}
      - {set: $each/normal-resource-priority/resource-priority-priority, value: 0}
  all-highest:
    edits:
      - {set: $each/emergency-resource-priority/resource-priority-priority, value: 15}
      - {set: $each/imminent-peril-resource-priority/resource-priority-priority, value: 15}
      - {set: $each/normal-resource-priority/resource-priority-priority, value: 15}
---
requirement: schema
clauses:
  7.5.2.6:
    for-each: &direct
      emergency-resource-priority: on-network/emergency-resource-priority
      imminent-peril-resource-priority: on-network/imminent-peril-resource-priority
      normal-resource-priority: on-network/normal-resource-priority
  9.4.2.6: {editions: [v20], for-each: *direct}
  10.4.2.6:
    for-each:
      emergency-resource-priority: on-network/anyExt/emergency-resource-priority
      imminent-peril-resource-priority: on-network/anyExt/imminent-peril-resource-priority
      normal-resource-priority: on-network/anyExt/normal-resource-priority
readings: [error-element, resource-priority]
expect: [schema-error, {refuse: any}]
cases:
  no-namespace: {remove: $each/resource-priority-namespace}
  no-level: {remove: $each/resource-priority-priority}
  level-first: {swap: $each/resource-priority-namespace, expect: schema-error}
  missing: {clauses: [7.5.2.6, 9.4.2.6], remove: $each, expect: schema-error}
