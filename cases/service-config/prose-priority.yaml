# The off-network ProSe priorities.
format: 1
requirement: prose-priority-range
clauses:
  7.5.2.6:
    for-each:
      - mcptt-private-call-signalling
      - mcptt-private-call-media
      - mcptt-emergency-private-call-signalling
      - mcptt-emergency-private-call-media
  9.4.2.6:
    for-each:
      - mcvideo-private-call-signalling
      - mcvideo-private-call-media
      - mcvideo-emergency-private-call-signalling
      - mcvideo-emergency-private-call-media
  10.4.2.6:
    for-each: [mcdata-one-to-one-call-signalling, mcdata-one-to-one-call-media]
readings: [prose-range]
set: off-network/default-prose-per-packet-priority/$each
expect: {refuse: element value out of range}
cases:
  lowest: {value: 1, expect: accept}
  highest: {value: 8, expect: accept}
  below: {value: 0, why: The rule is coded as printed and so never applies.}
  above: {value: 9, why: The rule is coded as printed and so never applies.}
  text: {value: high, readings: [error-element], expect: [schema-error, {refuse: element value out of range}]}
---
requirement: prose-priority-range
clauses:
  7.5.2.6: {set: off-network/default-prose-per-packet-priority/mcptt-private-call-media}
  9.4.2.6: {set: off-network/default-prose-per-packet-priority/mcvideo-private-call-media}
  10.4.2.6: {set: off-network/default-prose-per-packet-priority/mcdata-one-to-one-call-media}
readings: [prose-range]
expect: {refuse: element value out of range}
cases:
  leading-zero: {value: "08", expect: accept, why: A leading zero is taken to mean octal.}
  two-digits: {value: 10, why: Numbers are compared as text.}
  wraps-at-8-bits: {value: 257, why: The number overflows to a valid one.}
  negative: {value: -1, readings: [schema-overlap], expect: {refuse: element value out of range}, warn: schema-error}
  empty: {value: "", readings: [error-element], expect: [schema-error, {refuse: element value out of range}]}
---
requirement: prose-priority-range
clauses:
  7.5.2.6: {for-each: [mcptt-emergency-private-call-media]}
  9.4.2.6: {for-each: [mcvideo-emergency-private-call-media]}
  10.4.2.6: {for-each: [mcdata-one-to-one-call-media]}
readings: [prose-range]
expect: {refuse: element value out of range}
cases:
  without-siblings:
    set: off-network/default-prose-per-packet-priority
    xml: <$each>9</$each>
    why: Checking stops at the first priority that is left out.
  without-other-sections:
    edits: [{remove: [common, on-network]}]
    set: off-network/default-prose-per-packet-priority/$each
    value: 9
    why: Checking stops at the first section that is left out.
  with-unknown-domain:
    edits: [{set: "@domain", value: $unknown-domain}]
    set: off-network/default-prose-per-packet-priority/$each
    value: 9
    why: Two faults spoil the error report.
    expect: {refuse: [element value out of range, unknown domain name]}
---
requirement: prose-priority-range
clauses:
  7.5.2.6: {for-each: [mcptt-private-call-signalling]}
  9.4.2.6: {for-each: [mcvideo-private-call-signalling]}
  10.4.2.6: {for-each: [mcdata-one-to-one-call-signalling]}
group: node
readings: [prose-range, default-namespace]
via: node
set: off-network/default-prose-per-packet-priority/$each
expect: {refuse: element value out of range}
cases:
  highest: {value: 8, expect: accept}
  below: {value: 0}
  above: {value: 9}
  put-parent:
    replace: off-network/default-prose-per-packet-priority
    xml: <default-prose-per-packet-priority xmlns="$namespace"><$each>9</$each></default-prose-per-packet-priority>
    why: Only the element that the URI names is checked, not what it contains.
