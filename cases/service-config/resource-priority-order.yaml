# Emergency, imminent peril and normal must not rise in level. They start out as 7, 5 and 3.
format: 1
requirement: resource-priority-order
clauses:
  7.5.2.6: {for-each: [on-network]}
  9.4.2.6: {editions: [v20], for-each: [on-network]}
  10.4.2.6: {for-each: [on-network/anyExt]}
readings: [resource-priority]
expect: accept
cases:
  emergency-equals-peril: {set: $each/emergency-resource-priority/resource-priority-priority, value: 5}
  peril-equals-normal: {set: $each/imminent-peril-resource-priority/resource-priority-priority, value: 3}
  emergency-10-peril-9:
    why: Levels are compared as text.
    edits:
      - {set: $each/emergency-resource-priority/resource-priority-priority, value: 10}
      - {set: $each/imminent-peril-resource-priority/resource-priority-priority, value: 9}
  peril-10-normal-9:
    why: Levels are compared as text.
    edits:
      - {set: $each/emergency-resource-priority/resource-priority-priority, value: 11}
      - {set: $each/imminent-peril-resource-priority/resource-priority-priority, value: 10}
      - {set: $each/normal-resource-priority/resource-priority-priority, value: 9}
---
requirement: resource-priority-order
clauses:
  7.5.2.6: &provisional
    editions: [v20]
    for-each: [on-network]
    readings: [resource-priority, provisional]
    warn: [accept, refusal]
  9.4.2.6: *provisional
  10.4.2.6: {for-each: [on-network/anyExt]}
readings: [resource-priority]
expect: {refuse: any}
cases:
  emergency-below-peril: {set: $each/emergency-resource-priority/resource-priority-priority, value: 4}
  peril-below-normal: {set: $each/imminent-peril-resource-priority/resource-priority-priority, value: 2}
  reversed:
    why: The lowest number is taken for the highest priority.
    edits:
      - {set: $each/emergency-resource-priority/resource-priority-priority, value: 3}
      - {set: $each/normal-resource-priority/resource-priority-priority, value: 7}
  emergency-7-peril-10:
    set: $each/imminent-peril-resource-priority/resource-priority-priority
    value: 10
    why: Levels are compared as text.
  peril-5-normal-10:
    set: $each/normal-resource-priority/resource-priority-priority
    value: 10
    why: Levels are compared as text.
---
requirement: resource-priority-order
clauses:
  7.5.2.6: &provisional
    editions: [v20]
    for-each: [on-network]
    readings: [resource-priority, provisional, default-namespace]
    warn: [accept, refusal]
  9.4.2.6: *provisional
  10.4.2.6: {for-each: [on-network/anyExt]}
group: node
readings: [resource-priority, default-namespace]
why: A level is checked by itself, not against the stored ones.
via: node
expect: {refuse: any}
cases:
  emergency-below-peril: {set: $each/emergency-resource-priority/resource-priority-priority, value: 4}
  normal-above-peril: {set: $each/normal-resource-priority/resource-priority-priority, value: 6}
  normal-equals-peril: {set: $each/normal-resource-priority/resource-priority-priority, value: 5, expect: accept}
