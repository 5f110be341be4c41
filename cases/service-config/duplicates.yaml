# Elements and attributes given twice. structure.yaml has the repeated sections, and each clause its own elements.
format: 1
requirement: duplicates
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [duplicates, schema-overlap]
expect: {refuse: duplicate attribute or element received}
warn: schema-error
cases:
  params: {repeat: .}
  other-value: {repeat: on-network/signalling-protection/integrity-protection, value: "false"}
  other-prefix:
    append: on-network/signalling-protection
    xml: <s:integrity-protection xmlns:s="$namespace">true</s:integrity-protection>
    why: Elements are compared by the name as it is written.
  not-adjacent:
    append: on-network/signalling-protection
    xml: <confidentiality-protection>true</confidentiality-protection>
    why: An element is compared only with the one before it.
  anyExt: {append: common, xml: <anyExt/><anyExt/>}
  unknown-in-anyExt: {append: common, xml: <anyExt><future-setting/><future-setting/></anyExt>, expect: open}
---
requirement: duplicates
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: attribute
readings: [duplicates]
why: The parser keeps one of the two and reports nothing.
expect: [{refuse: duplicate attribute or element received}, {error: not-well-formed}]
cases:
  domain: {rewrite: [' domain=', ' domain="${domain}" domain=']}
  unknown: {rewrite: [<common>, '<common note="a" note="b">']}
---
requirement: duplicates
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [duplicates, schema-overlap, default-namespace]
via: node
expect: {refuse: duplicate attribute or element received}
warn: schema-error
cases:
  put-second: {repeat: on-network/signalling-protection/integrity-protection}
  put-parent:
    replace: on-network/signalling-protection
    xml: >-
      <signalling-protection xmlns="$namespace"><integrity-protection>true</integrity-protection>
      <integrity-protection>true</integrity-protection></signalling-protection>
---
requirement: duplicates
clauses:
  7.5.2.6:
    for-each:
      - common/min-length-alias
      - common/broadcast-group
      - common/broadcast-group/num-levels-group-hierarchy
      - on-network/emergency-call
      - on-network/private-call
      - on-network/private-call/hang-time
      - on-network/transmit-time/time-warning
      - on-network/hang-time-warning
      - on-network/floor-control-queue/depth
      - on-network/fc-timers-counters
      - on-network/fc-timers-counters/C56-disconnect
      - on-network/signalling-protection
      - on-network/protection-between-mcptt-servers/allow-floor-control-protection
      - on-network/emergency-resource-priority
      - on-network/emergency-resource-priority/resource-priority-namespace
      - on-network/normal-resource-priority/resource-priority-priority
      - off-network/emergency-call/group-time-limit
      - off-network/private-call/max-duration-with-floor-control
      - off-network/num-levels-priority-hierarchy
      - off-network/transmit-time
      - off-network/hang-time-warning
      - off-network/default-prose-per-packet-priority
      - off-network/default-prose-per-packet-priority/mcptt-private-call-media
      - off-network/allow-log-metadata
  9.4.2.6:
    for-each:
      - common/min-length-alias
      - common/broadcast-group
      - common/broadcast-group/num-levels-group-hierarchy
      - on-network/signalling-protection
      - on-network/protection-between-mcvideo-servers
      - on-network/protection-between-mcvideo-servers/allow-transmission-control-protection
      - off-network/default-prose-per-packet-priority
      - off-network/default-prose-per-packet-priority/mcvideo-private-call-media
      - off-network/num-levels-priority-hierarchy
  10.4.2.6:
    for-each:
      - common/tx-and-rx-control
      - common/tx-and-rx-control/time-temp-data-waiting
      - on-network/tx-and-rx-control
      - on-network/tx-and-rx-control/max-data-size-fd-bytes
      - on-network/signalling-protection
      - on-network/protection-between-mcdata-servers/allow-signalling-protection
      - on-network/file-availability
      - on-network/file-availability/default-file-availability
      - on-network/anyExt/emergency-resource-priority/resource-priority-namespace
      - on-network/anyExt/normal-resource-priority/resource-priority-priority
      - off-network/default-prose-per-packet-priority
      - off-network/default-prose-per-packet-priority/mcdata-one-to-one-call-media
readings: [duplicates, schema-overlap]
repeat: $each
cases:
  twice: {expect: {refuse: duplicate attribute or element received}, warn: schema-error}
---
requirement: duplicates
editions: [v20]
clauses:
  7.5.2.6:
    start: mcptt-service-config.extensions
    for-each:
      - on-network/anyExt/max-immediate-forwardings
      - on-network/anyExt/adhoc-group-call
      - on-network/anyExt/adhoc-group-call/anyExt/adhoc-multi-talker-control
      - on-network/anyExt/adhoc-group-call/anyExt/adhoc-multi-talker-max-talkers
      - on-network/anyExt/R18-fc-timers-counters
  9.4.2.6:
    start: mcvideo-service-config.extensions
    for-each:
      - on-network/anyExt/adhoc-group-call
      - on-network/anyExt/tc-timers-counters-R14
      - on-network/anyExt/tc-timers-counters-R15
      - on-network/anyExt/tc-timers-counters-R18
  10.4.2.6:
    start: mcdata-service-config.extensions
    for-each:
      - on-network/anyExt/notificationserver-hostname-list
      - on-network/anyExt/adhoc-group-data-comn
readings: [duplicates]
why: The schema lets anything repeat in <anyExt>, so validation alone lets this through.
repeat: $each
cases:
  twice: {expect: {refuse: duplicate attribute or element received}}
