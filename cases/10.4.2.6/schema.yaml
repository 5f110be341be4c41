# What only the MCData schema has. limits.yaml has its numbers.
format: 1
requirement: 10.4.2.6/schema
group: order
readings: [error-element]
expect: schema-error
cases:
  common-control: {swap: common/tx-and-rx-control/time-temp-data-waiting}
  on-network: {swap: on-network/protection-between-mcdata-servers}
  on-network-control: {swap: on-network/tx-and-rx-control/max-data-size-sds-bytes}
  file-availability: {swap: on-network/file-availability/default-file-availability}
  prose-priorities: {swap: off-network/default-prose-per-packet-priority/mcdata-one-to-one-call-signalling}
---
requirement: 10.4.2.6/schema
group: optional
readings: [structure-names]
expect: accept
cases:
  groups-left-out:
    remove:
      - common/tx-and-rx-control
      - on-network/tx-and-rx-control
      - on-network/signalling-protection
      - on-network/protection-between-mcdata-servers
      - on-network/anyExt
      - off-network/default-prose-per-packet-priority
  groups-empty:
    edits:
      - {set: common/tx-and-rx-control, xml: ""}
      - {set: on-network/tx-and-rx-control, xml: ""}
      - {set: on-network/signalling-protection, xml: ""}
      - {set: on-network/protection-between-mcdata-servers, xml: ""}
      - {set: off-network/default-prose-per-packet-priority, xml: ""}
---
requirement: 10.4.2.6/schema
group: node
readings: [error-element, default-namespace]
via: node
cases:
  size-above: {set: on-network/tx-and-rx-control/max-data-size-fd-bytes, value: 4294967296, expect: schema-error}
  delete-level:
    remove: on-network/anyExt/normal-resource-priority/resource-priority-priority
    readings: [resource-priority]
    expect: [schema-error, {refuse: any}]
---
requirement: 10.4.2.6/schema
editions: [v20]
start: mcdata-service-config.extensions
group: notification-servers
readings: [error-element, provisional]
cases:
  none: {set: on-network/anyExt/notificationserver-hostname-list, xml: "", expect: accept}
  second-not-uri:
    set: on-network/anyExt/notificationserver-hostname-list/ns-entry[2]
    value: "%zz.${domain}"
    readings: [lexical]
    expect: schema-error
    warn: accept
