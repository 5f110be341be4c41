# <min-length-alias>, the hierarchy levels and <depth>. MCData has none of them.
format: 1
requirement: alias-length-range
clauses: [7.5.2.6, 9.4.2.6]
readings: [semantic-value]
set: common/min-length-alias
expect: {refuse: [element value out of range, semantic error]}
cases:
  lowest: {value: 0, expect: accept}
  highest: {value: 255, expect: accept}
  two-digits: {value: 99, expect: accept, why: Numbers are compared as text.}
  leading-zeros: {value: "0255", expect: accept, why: The number is judged by its length.}
  above: {value: 256}
  four-digits: {value: 1000, why: Numbers are compared as text.}
  above-with-leading-zero: {value: "0256", why: A leading zero is taken to mean octal.}
  type-maximum: {value: 65535, why: The number is kept in a signed 16-bit integer.}
---
requirement: alias-length-range
clauses: [7.5.2.6, 9.4.2.6]
readings: [semantic-value, schema-overlap]
set: common/min-length-alias
expect: {refuse: [element value out of range, semantic error]}
warn: schema-error
cases:
  negative: {value: -1}
  wraps-at-16-bits: {value: 65536, why: The number overflows to a valid one.}
  wraps-at-32-bits: {value: 4294967297, why: The number overflows to a valid one.}
---
requirement: alias-length-range
clauses: [7.5.2.6, 9.4.2.6]
group: node
readings: [semantic-value, default-namespace]
via: node
expect: {refuse: [element value out of range, semantic error]}
cases:
  highest: {set: common/min-length-alias, value: 255, expect: accept}
  above: {set: common/min-length-alias, value: 256}
  put-parent:
    replace: common
    xml: <common xmlns="$namespace"><min-length-alias>256</min-length-alias></common>
    why: Only the element that the URI names is checked, not what it contains.
---
requirement: semantic-value
clauses: [7.5.2.6, 9.4.2.6]
group: min-length-alias
readings: [semantic-value, schema-overlap]
set: common/min-length-alias
expect: {refuse: semantic error}
warn: schema-error
cases:
  text: {value: three, why: Text is read as 0.}
  empty: {value: ""}
  fraction: {value: "2.5"}
  trailing-text: {value: 3x, why: The number is read up to the first letter.}
  hexadecimal: {value: "0x10"}
---
requirement: semantic-value
clauses:
  7.5.2.6:
    for-each:
      num-levels-group-hierarchy: common/broadcast-group/num-levels-group-hierarchy
      num-levels-user-hierarchy: common/broadcast-group/num-levels-user-hierarchy
      depth: on-network/floor-control-queue/depth
  9.4.2.6:
    for-each:
      num-levels-group-hierarchy: common/broadcast-group/num-levels-group-hierarchy
      num-levels-user-hierarchy: common/broadcast-group/num-levels-user-hierarchy
readings: [semantic-value, schema-overlap]
set: $each
expect: {refuse: semantic error}
warn: schema-error
cases:
  one: {value: 1, expect: accept}
  six: {value: 6, expect: accept}
  zero: {value: 0, expect: open}
  seven: {value: 7, expect: open}
  negative: {value: -1}
  above-type: {value: 65536}
  text: {value: many}
---
requirement: semantic-value
clauses:
  7.5.2.6:
    for-each:
      num-levels-group-hierarchy: common/broadcast-group/num-levels-group-hierarchy
      depth: on-network/floor-control-queue/depth
  9.4.2.6:
    for-each:
      num-levels-user-hierarchy: common/broadcast-group/num-levels-user-hierarchy
group: node
readings: [semantic-value, schema-overlap, default-namespace]
via: node
set: $each
cases:
  six: {value: 6, expect: accept}
  negative: {value: -1, expect: {refuse: semantic error}, warn: schema-error}
