# Data sizes and file availability.
format: 1
requirement: 10.4.2.6/default-file-availability
readings: [file-availability, schema-overlap]
expect: {refuse: default file availability not provided}
warn: schema-error
cases:
  absent: {remove: on-network/file-availability/default-file-availability}
  parent-empty: {set: on-network/file-availability, xml: ""}
  parent-absent: {remove: on-network/file-availability, why: The rule runs only where the parent is there.}
  on-network-empty: {set: on-network, xml: ""}
  foreign-namesake:
    set: on-network/file-availability
    xml: <default-file-availability xmlns="urn:example:extension">3600</default-file-availability>
    readings: [unknown-content]
    why: Local names are matched without their namespace.
  placed-as-in-the-prose:
    edits:
      - {remove: on-network/file-availability}
      - {append: on-network/tx-and-rx-control, xml: <default-file-availability>3600</default-file-availability>}
    why: The structure clause is followed where it departs from the schema.
  equals-maximum: {set: on-network/file-availability/default-file-availability, value: 7200, expect: accept}
  above-maximum: {set: on-network/file-availability/default-file-availability, value: 7201, expect: open}
---
requirement: 10.4.2.6/default-file-availability
group: node
readings: [file-availability, schema-overlap, default-namespace]
via: node
expect: {refuse: default file availability not provided}
warn: schema-error
cases:
  put: {set: on-network/file-availability/default-file-availability, value: 60, expect: accept}
  delete: {remove: on-network/file-availability/default-file-availability}
  delete-parent: {remove: on-network/file-availability}
  put-empty-on-network: {replace: on-network, xml: '<on-network xmlns="$namespace"/>'}
---
requirement: 10.4.2.6/optional-limits
readings: [defaults]
for-each:
  max-data-size-sds-bytes: on-network/tx-and-rx-control/max-data-size-sds-bytes
  max-payload-size-sds-cplane-bytes: on-network/tx-and-rx-control/max-payload-size-sds-cplane-bytes
  max-data-size-fd-bytes: on-network/tx-and-rx-control/max-data-size-fd-bytes
  max-data-size-auto-recv-bytes: on-network/tx-and-rx-control/max-data-size-auto-recv-bytes
  max-file-availability: on-network/file-availability/max-file-availability
remove: $each
cases:
  absent: {expect: accept}
---
requirement: 10.4.2.6/optional-limits
group: node
readings: [defaults, default-namespace]
via: node
cases:
  delete: {remove: on-network/file-availability/max-file-availability, expect: accept}
---
requirement: 10.4.2.6/schema
readings: [error-element]
for-each:
  - max-data-size-sds-bytes
  - max-payload-size-sds-cplane-bytes
  - max-data-size-fd-bytes
  - max-data-size-auto-recv-bytes
set: on-network/tx-and-rx-control/$each
expect: schema-error
cases:
  lowest: {value: 0, expect: accept}
  highest: {value: 4294967295, expect: accept, why: The number is kept in a signed 32-bit integer.}
  below: {value: -1}
  above: {value: 4294967296}
---
# Without a maximum, no default can exceed it.
requirement: 10.4.2.6/schema
group: default-file-availability
readings: [error-element, file-availability]
edits: [{remove: on-network/file-availability/max-file-availability}]
set: on-network/file-availability/default-file-availability
expect: schema-error
cases:
  lowest: {value: 0, expect: accept, why: Zero is taken for a missing value.}
  highest: {value: 4294967295, expect: accept, why: The number is kept in a signed 32-bit integer.}
  below: {value: -1}
  above: {value: 4294967296}
  duration: {value: PT3600S, why: It is a time so it is parsed like the durations.}
  empty: {value: "", expect: [schema-error, {refuse: default file availability not provided}]}
---
requirement: 10.4.2.6/schema
group: max-file-availability
readings: [error-element, file-availability]
edits: [{set: on-network/file-availability/default-file-availability, value: 0}]
set: on-network/file-availability/max-file-availability
expect: schema-error
cases:
  lowest: {value: 0, expect: accept}
  highest: {value: 4294967295, expect: accept, why: The number is kept in a signed 32-bit integer.}
  below: {value: -1}
  above: {value: 4294967296}
  duration: {value: PT7200S, why: It is a time so it is parsed like the durations.}
