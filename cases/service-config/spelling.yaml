# The same meaning in other XML. A valid document stays valid, and a fault stays a fault.
format: 1
requirement: schema
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: spelling
readings: [round-trip]
expect: accept
cases:
  byte-order-mark: {respell: bom}
  crlf: {respell: crlf}
  no-declaration: {respell: no-declaration}
  compact: {respell: compact}
  prefixed: {respell: prefixed}
  single-quotes: {respell: single-quotes}
  comment-and-instruction: {prepend: ., xml: "<!-- Räddningstjänsten --><?editor fold?>"}
  schema-location:
    rewrite:
      - ' xmlns='
      - ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="$namespace config.xsd" xmlns='
  doctype:
    rewrite: [<service-configuration-info, <!DOCTYPE service-configuration-info><service-configuration-info]
    readings: [doctype]
    expect: open
---
requirement: schema
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: not-xml
readings: [error-body, error-element]
expect: {error: not-well-formed}
cases:
  unclosed-root: {rewrite: [</service-configuration-info>, ""]}
  undefined-entity: {set: on-network/signalling-protection/integrity-protection, xml: "&enabled;"}
---
requirement: prose-priority-range
clauses:
  7.5.2.6: {set: off-network/default-prose-per-packet-priority/mcptt-private-call-signalling}
  9.4.2.6: {set: off-network/default-prose-per-packet-priority/mcvideo-private-call-signalling}
  10.4.2.6: {set: off-network/default-prose-per-packet-priority/mcdata-one-to-one-call-signalling}
group: spelling
readings: [prose-range, round-trip]
expect: {refuse: element value out of range}
cases:
  cdata-valid: {xml: "<![CDATA[8]]>", expect: accept}
  cdata-above: {xml: "<![CDATA[9]]>"}
  reference-valid: {xml: "&#56;", expect: accept}
  reference-above: {xml: "&#x39;"}
  comment-valid: {xml: "0<!-- 9 -->8", expect: accept, why: Only the first text node is read.}
  comment-above: {xml: "1<!-- -->2", why: Only one text node is read.}
  prefixed-above: {value: 9, respell: prefixed, why: Rules look for names as they are written.}
  padded-valid: {value: "\n 8 ", readings: [lexical], expect: accept, warn: refusal}
  padded-above: {value: "\n 9 ", readings: [lexical], expect: {refuse: element value out of range}, warn: schema-error}
  plus-valid: {value: "+8", readings: [lexical], expect: accept, warn: refusal}
---
requirement: duration-format
clauses:
  7.5.2.6: {set: on-network/transmit-time/time-limit}
  10.4.2.6: {set: common/tx-and-rx-control/time-periodic-announcement}
group: spelling
readings: [duration, round-trip]
cases:
  in-pieces-valid: {xml: "&#80;T<!-- -->4<![CDATA[0S]]>", expect: accept, why: Only one text node is read.}
  in-pieces-days: {xml: "P1D<!-- -->T5S", expect: {refuse: invalid format for duration}}
  prefixed-days: {value: P1D, respell: prefixed, expect: {refuse: invalid format for duration}}
---
requirement: domain-known
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: spelling
readings: [domain]
expect: {refuse: unknown domain name}
cases:
  single-quotes: {set: "@domain", value: $unknown-domain, respell: single-quotes}
  reference: {rewrite: ['domain="${domain}"', 'domain="${domain}&#46;invalid"']}
