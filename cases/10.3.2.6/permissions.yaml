# A lax wildcard admits the permissions, so each is checked only if the server's schema declares it.
format: 1
requirement: 10.3.2.6/permissions
readings: [other-documents]
for-each:
  - allow-create-delete-user-alias
  - allow-create-group-broadcast-group
  - allow-create-user-broadcast-group
  - allow-transmit-data
  - allow-request-affiliated-groups
  - allow-request-to-affiliate-other-users
  - allow-recommend-to-affiliate-other-users
  - allow-presence-status
  - allow-request-presence
  - allow-activate-emergency-alert
  - allow-cancel-emergency-alert
  - allow-cancel-emergency-alert-any-user
  - allow-enable-disable-user
  - allow-enable-disable-UE
  - allow-off-network-manual-switch
  - allow-off-network
cases:
  word: {set: "cp:ruleset/cp:rule[2]/cp:actions", xml: <$each>granted</$each>, expect: schema-error}
---
requirement: 10.3.2.6/permissions
group: anyExt
readings: [other-documents]
for-each:
  - allow-store-comms-in-msgstore
  - allow-store-private-comms-in-msgstore
  - allow-query-functional-alias-other-user
  - allow-takeover-functional-alias-other-user
  - allow-one-to-one-communication-from-any-user
  - allow-functional-alias-binding-with-group
  - manual-deactivation-not-allowed-if-location-criteria-met
  - manual-deaffiliation-not-allowed-if-affiliation-rules-are-met
  - allow-emergency-group-call
  - allow-imminent-peril-call
  - allow-cancel-imminent-peril
  - allow-emergency-private-call
  - allow-cancel-private-emergency-call
  - allow-to-modify-adhoc-group-data-comn-participants-info
  - allow-activate-adhoc-group-emergency-alert
  - allow-cancel-adhoc-group-emergency-alert
  - allow-to-recv-adhoc-group-emergency-alert-participants-info
  - allow-to-setup-data-comn-using-emergency-alert-adhoc-group
  - allow-adhoc-group-data-comn
  - allow-adhoc-group-data-comn-participation
  - allow-emergency-adhoc-group-data-comn
  - allow-imminent-peril-adhoc-group-data-comn
  - allow-to-recv-adhoc-group-data-comn-participants-info
  - allow-store-group-comm-in-msgstore
cases:
  word: {set: "cp:ruleset/cp:rule[2]/cp:actions", xml: <anyExt><$each>granted</$each></anyExt>, expect: schema-error}
