# What the earlier editions leave open about MCPTT's resource priorities.
format: 1
requirement: 7.5.2.6/resource-priority-namespace
editions: [base]
readings: [resource-priority]
set: on-network/emergency-resource-priority/resource-priority-namespace
cases:
  not-in-rfc-8101: {value: mcptt, expect: open}
---
requirement: 7.5.2.6/resource-priority-level
editions: [base]
readings: [resource-priority]
set: on-network/emergency-resource-priority/resource-priority-priority
cases:
  not-in-rfc-8101: {value: 16, expect: open}
---
requirement: 7.5.2.6/resource-priority-order
editions: [base, functional-alias]
readings: [resource-priority]
set: on-network/emergency-resource-priority/resource-priority-priority
cases:
  emergency-lowest: {value: 1, expect: open}
