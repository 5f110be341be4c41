# 7.5.2.6, 9.4.2.6 and 10.4.2.6: the URI, and which elements there are.
top: service-configuration-params
rules:
  auid: {check: auid, phrase: invalid application id used, reading: auid}
  xui: {check: xui, phrase: invalid XUI, reading: xui, editions: [base, functional-alias]}
  xui-v20:
    requirement: xui
    check: xui
    on: {mcvideo-service-config: [], mcdata-service-config: []}
    phrase: invalid XUI
    reading: xui
    editions: [v20]

  params-present: {check: present, on: /service-configuration-params, phrase: mandatory element is missing}
  section-present:
    check: any-of
    on: .
    of: [common, on-network, off-network]
    phrase: mandatory element is missing
    reading: empty-params
  section-choice: {check: single, on: (common | on-network | off-network), phrase: semantic error, reading: duplicates}

  default-file-availability:
    check: present
    on: {mcdata-service-config: on-network/(file-availability | file-availability/default-file-availability)}
    phrase: default file availability not provided
    reading: file-availability
  no-file-availability-at-all:
    requirement: default-file-availability
    check: present
    on: {mcdata-service-config: on-network}
    phrase: default file availability not provided
    force: tolerated
    reading: file-availability

  duplicates:
    requirement: duplicates
    check: schema-problem
    of: [repeated]
    phrase: duplicate attribute or element received
    reading: duplicates
  duplicate-priority:
    requirement: duplicates
    check: single
    on: {mcdata-service-config: on-network/anyExt/(emergency | imminent-peril | normal)-resource-priority}
    phrase: duplicate attribute or element received
    reading: duplicates
  duplicate-alias-extension:
    requirement: duplicates
    check: single
    on:
      mcptt-service-config:
        - on-network/anyExt/(functional-alias-list | max-simultaneous-authorizations)
        - on-network/anyExt/functional-alias-list/functional-alias-entry/anyExt/functional-alias-priority
      mcdata-service-config: on-network/anyExt/(functional-alias-list | max-simultaneous-authorizations)
    phrase: duplicate attribute or element received
    reading: duplicates
    editions: [functional-alias, v20]
  duplicate-single-alias:
    requirement: duplicates
    check: single
    on:
      mcvideo-service-config:
        - on-network/anyExt/functional-alias-list
        - on-network/anyExt/functional-alias-list/anyExt/functional-alias-priority
    phrase: duplicate attribute or element received
    reading: duplicates
    editions: [functional-alias]
  duplicate-v20-extension:
    requirement: duplicates
    check: single
    on:
      mcptt-service-config: >-
        on-network/anyExt/(adhoc-group-call | R18-fc-timers-counters | max-immediate-forwardings
        | adhoc-group-call/anyExt/adhoc-multi-talker-(control | max-talkers))
      mcvideo-service-config: >-
        on-network/anyExt/(functional-alias-list | max-simultaneous-authorizations | adhoc-group-call
        | tc-timers-counters-(R14 | R15 | R18)
        | functional-alias-list/functional-alias-entry/anyExt/functional-alias-priority)
      mcdata-service-config: on-network/anyExt/(notificationserver-hostname-list | adhoc-group-data-comn)
    phrase: duplicate attribute or element received
    reading: duplicates
    editions: [v20]

  unknown-content: {check: schema-problem, of: [unknown], force: open, reading: unknown-content}
  repeated-unknown:
    {requirement: duplicates, check: repeated-unknown, force: open, reading: duplicates, editions: [base]}
  repeated-beside-lists:
    requirement: duplicates
    check: repeated-unknown
    of: [functional-alias-entry, entry, ns-entry]
    force: open
    reading: duplicates
    editions: [functional-alias, v20]

  # The structure clauses ask for at least one entry, and the schemas do not.
  empty-alias-list:
    requirement: functional-alias-list
    check: present
    on:
      mcptt-service-config: &entry on-network/anyExt/functional-alias-list/functional-alias-entry
      mcdata-service-config: *entry
    force: tolerated
    reading: structure-names
    editions: [functional-alias, v20]
  v20-empty-alias-list:
    requirement: functional-alias-list
    check: present
    on: {mcvideo-service-config: *entry}
    force: tolerated
    reading: structure-names
    editions: [v20]
