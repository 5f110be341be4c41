# A lax wildcard admits the permissions, so each is checked only if the server's schema declares it.
format: 1
requirement: 8.3.2.6/permissions
readings: [other-documents]
for-each:
  - allow-presence-status
  - allow-request-presence
  - allow-query-availability-for-private-calls
  - allow-enable-disable-user
  - allow-enable-disable-UE
  - allow-create-delete-user-alias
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
  - allow-private-call-floor-control-protection
  - allow-request-affiliated-groups
  - allow-request-to-affiliate-other-users
  - allow-recommend-to-affiliate-other-users
  - allow-private-call-to-any-user
  - allow-private-call-participation
  - allow-override-of-transmission
  - allow-manual-off-network-switch
  - allow-listen-both-overriding-and-overridden
  - allow-transmit-during-override
  - allow-off-network-group-call-change-to-emergency
  - allow-revoke-transmit
  - allow-create-group-broadcast-group
  - allow-create-user-broadcast-group
cases:
  word: {set: "cp:ruleset/cp:rule[2]/cp:actions", xml: <$each>granted</$each>, expect: schema-error}
---
requirement: 8.3.2.6/permissions
group: anyExt
readings: [other-documents]
for-each:
  - allow-request-private-call-call-back
  - allow-cancel-private-call-call-back
  - allow-request-remote-initiated-ambient-listening
  - allow-request-locally-initiated-ambient-listening
  - allow-request-first-to-answer-call
  - allow-request-remote-init-private-call
  - allow-request-remote-init-group-call
cases:
  word: {set: "cp:ruleset/cp:rule[2]/cp:actions", xml: <anyExt><$each>granted</$each></anyExt>, expect: schema-error}
---
# Only V19 declares this one, so the older schema admits it in any form.
requirement: 8.3.2.6/permissions
group: anyExt
readings: [other-documents]
cases:
  newer/word: {set: "cp:ruleset/cp:rule[1]/cp:actions/anyExt/allow-call-transfer", value: granted, expect: open}
