# The allow-... booleans. The starting documents hold every one of them with a valid value.
format: 1
requirement: 9.3.2/permissions
editions: [base, functional-alias]
readings: [user-profile]
why: The ruleset admits the element by a lax wildcard, so it is checked only if its declaration is loaded.
for-each:
  - allow-create-delete-user-alias
  - allow-create-group-broadcast-group
  - allow-create-user-broadcast-group
  - allow-modify-video
  - allow-renegotiate-codec
  - allow-camera-control
  - allow-remote-control
  - allow-display-remote-ue
  - allow-remote-camera
  - allow-push-video
  - allow-auto-send-notify
  - allow-request-affiliated-groups
  - allow-request-to-affiliate-other-users
  - allow-recommend-to-affiliate-other-users
  - allow-regroup
  - allow-presence-status
  - allow-request-presence
  - allow-activate-emergency-alert
  - allow-cancel-emergency-alert
  - allow-cancel-emergency-alert-any-user
  - allow-enable-disable-user
  - allow-enable-disable-UE
  - allow-off-network-manual-switch
  - allow-unlimited-video-streams
  - allow-auto-recv
  - allow-auto-recv-emergency
  - allow-auto-recv-imminent-peril
  - allow-request-override
  - allow-select-override
  - allow-override-group-call
  - allow-off-network
  - allow-private-call
  - allow-manual-commencement
  - allow-automatic-commencement
  - allow-failure-restriction
  - allow-emergency-group-call
  - allow-emergency-private-call
  - allow-cancel-group-emergency
  - allow-imminent-peril-call
  - allow-cancel-imminent-peril
  - allow-off-network-group-call-change-to-emergency
  - allow-imminent-peril-change
cases:
  not-boolean: {set: "cp:ruleset/cp:rule[1]/cp:actions/${each}", value: allowed, expect: schema-error}
---
requirement: 9.3.2/permissions
editions: [v20]
readings: [user-profile]
why: The ruleset admits the element by a lax wildcard, so it is checked only if its declaration is loaded.
for-each:
  - allow-presence-status
  - allow-request-presence
  - allow-query-availability-for-private-calls
  - allow-enable-disable-user
  - allow-enable-disable-UE
  - allow-private-call
  - allow-manual-commencement
  - allow-automatic-commencement
  - allow-force-auto-answer
  - allow-failure-restriction
  - allow-emergency-group-call
  - allow-emergency-private-call
  - allow-cancel-group-emergency
  - allow-cancel-private-emergency-call
  - allow-imminent-peril-call
  - allow-cancel-imminent-peril
  - allow-activate-emergency-alert
  - allow-cancel-emergency-alert
  - allow-offnetwork
  - allow-imminent-peril-change
  - allow-private-call-media-protection
  - allow-request-affiliated-groups
  - allow-request-to-affiliate-other-users
  - allow-recommend-to-affiliate-other-users
  - allow-private-call-to-any-user
  - allow-regroup
  - allow-private-call-participation
  - allow-manual-off-network-switch
  - allow-off-network-group-call-change-to-emergency
  - allow-revoke-transmit
  - allow-create-group-broadcast-group
  - allow-create-user-broadcast-group
cases:
  not-boolean: {set: "cp:ruleset/cp:rule[1]/cp:actions/${each}", value: allowed, expect: schema-error}
---
requirement: 9.3.2/permissions
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile]
why: The content of <anyExt> is skipped, though the schema declares this element.
for-each:
  - allow-request-remote-initiated-ambient-viewing
  - allow-request-locally-initiated-ambient-viewing
  - allow-to-receive-private-call-from-any-user
  - allow-query-functional-alias-other-user
  - allow-takeover-functional-alias-other-user
  - allow-functional-alias-binding-with-group
  - allow-activate-adhoc-group-emergency-alert
  - allow-cancel-adhoc-group-emergency-alert
  - allow-to-recv-adhoc-group-emergency-alert-participants-info
  - allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group
  - allow-adhoc-group-call
  - allow-adhoc-group-call-participation
  - allow-emergency-adhoc-group-call
  - allow-imminent-peril-adhoc-group-call
  - allow-to-recv-adhoc-group-call-participants-info
  - allow-to-modify-adhoc-group-call-participants-info
cases:
  not-boolean: {set: "cp:ruleset/cp:rule[1]/cp:actions/anyExt/${each}", value: allowed, expect: schema-error}
---
requirement: 9.3.2/permissions
group: later-rule
readings: [user-profile]
set: cp:ruleset/cp:rule[2]/cp:actions/allow-regroup
expect: schema-error
cases:
  "true": {value: "true", expect: accept}
  one: {value: 1, expect: accept, warn: {refuse: any}}
  zero: {value: 0, expect: accept, warn: {refuse: any}}
  padded: {value: " true ", readings: [lexical], expect: accept, warn: refusal}
  upper-case: {value: "True"}
  empty: {value: ""}
  comment-inside: {xml: tr<!-- -->ue, expect: accept, why: Only the first text node is read.}
  absent: {remove: "cp:ruleset/cp:rule[2]/cp:actions/allow-private-call", expect: accept}
---
requirement: 9.3.2/permissions
readings: [user-profile]
append: cp:ruleset/cp:rule[2]/cp:actions
cases:
  valid-in-anyExt: {xml: <anyExt><allow-presence-status>true</allow-presence-status></anyExt>, expect: accept}
  not-boolean-in-anyExt:
    xml: <anyExt><allow-presence-status>allowed</allow-presence-status></anyExt>
    expect: schema-error
    why: The content of <anyExt> is skipped, though the schema declares this element.
  foreign-namesake:
    xml: <x:allow-regroup xmlns:x="urn:example:extension">allowed</x:allow-regroup>
    expect: accept
    why: Elements are matched by local name, without their namespace.
  undeclared:
    xml: <allow-night-vision>true</allow-night-vision>
    readings: [undeclared-element]
    expect: accept
    warn: schema-error
---
requirement: 9.3.2/permissions
group: node
via: node
readings: [user-profile]
set: cp:ruleset/cp:rule[2]/cp:actions/allow-regroup
cases:
  "true": {value: "true", expect: accept}
  not-boolean: {value: allowed, expect: schema-error}
