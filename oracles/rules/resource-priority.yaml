# RFC 8101 values. MCData has them in every edition. For MCPTT the namespace and level bind from
# `functional-alias` (8.4.2.1); the order, and all three for MCVideo, are known only from the notes on V20.
top: service-configuration-params
rules:
  resource-priority-namespace:
    check: priority-namespace
    of: [mcpttp, mcpttq]
    on:
      mcdata-service-config: on-network/anyExt/(emergency | imminent-peril | normal)-resource-priority/resource-priority-namespace
    reading: resource-priority
  resource-priority-level:
    check: priority-level
    within: 0..15
    on:
      mcdata-service-config: on-network/anyExt/(emergency | imminent-peril | normal)-resource-priority/resource-priority-priority
    reading: resource-priority
  resource-priority-order:
    check: priority-order
    of: &order [emergency-resource-priority, imminent-peril-resource-priority, normal-resource-priority]
    within: 0..
    on: {mcdata-service-config: on-network/anyExt}
    reading: resource-priority

  open-priority-namespace:
    requirement: resource-priority-namespace
    check: priority-namespace
    of: [mcpttp, mcpttq]
    on:
      mcptt-service-config: on-network/(emergency | imminent-peril | normal)-resource-priority/resource-priority-namespace
    force: open
    reading: resource-priority
    editions: [base]
  mcptt-priority-namespace:
    requirement: resource-priority-namespace
    check: priority-namespace
    of: [mcpttp, mcpttq]
    on:
      mcptt-service-config: on-network/(emergency | imminent-peril | normal)-resource-priority/resource-priority-namespace
    reading: resource-priority
    editions: [functional-alias, v20]
  open-priority-level:
    requirement: resource-priority-level
    check: priority-level
    within: 0..15
    on:
      mcptt-service-config: on-network/(emergency | imminent-peril | normal)-resource-priority/resource-priority-priority
    force: open
    reading: resource-priority
    editions: [base]
  mcptt-priority-level:
    requirement: resource-priority-level
    check: priority-level
    within: 0..15
    on:
      mcptt-service-config: on-network/(emergency | imminent-peril | normal)-resource-priority/resource-priority-priority
    reading: resource-priority
    editions: [functional-alias, v20]
  open-priority-order:
    requirement: resource-priority-order
    check: priority-order
    of: *order
    within: 0..
    on: {mcptt-service-config: on-network}
    force: open
    reading: resource-priority
    editions: [base, functional-alias]
  mcptt-priority-order:
    requirement: resource-priority-order
    check: priority-order
    of: *order
    within: 0..
    on: {mcptt-service-config: on-network}
    force: advisory
    reading: provisional
    editions: [v20]

  mcvideo-priority-namespace:
    requirement: resource-priority-namespace
    check: priority-namespace
    of: [mcpttp, mcpttq]
    on:
      mcvideo-service-config: on-network/(emergency | imminent-peril | normal)-resource-priority/resource-priority-namespace
    force: advisory
    reading: provisional
    editions: [v20]
  mcvideo-priority-level:
    requirement: resource-priority-level
    check: priority-level
    within: 0..15
    on:
      mcvideo-service-config: on-network/(emergency | imminent-peril | normal)-resource-priority/resource-priority-priority
    force: advisory
    reading: provisional
    editions: [v20]
  mcvideo-priority-order:
    requirement: resource-priority-order
    check: priority-order
    of: *order
    within: 0..
    on: {mcvideo-service-config: on-network}
    force: advisory
    reading: provisional
    editions: [v20]
