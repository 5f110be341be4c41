# The schema's choices enforce none of this, and no answer is named for it: accepting warns.
format: 1
requirement: 8.3.2.6/structure
readings: [other-documents]
for-each:
  on-network-groups: OnNetwork/MCPTTGroupInfo
  off-network-groups: OffNetwork/MCPTTGroupInfo
  N6: Common/MCPTT-group-call/MaxSimultaneousCallsN6
  N2: OnNetwork/MaxAffiliationsN2
  N7: OnNetwork/MaxSimultaneousTransmissionsN7
expect: refusal
warn: accept
cases:
  removed: {remove: $each}
  twice: {repeat: $each}
---
requirement: 8.3.2.6/structure
readings: [other-documents]
expect: refusal
warn: accept
cases:
  node-delete-N2: {via: node, remove: OnNetwork/MaxAffiliationsN2}
  no-groups-listed: {set: OffNetwork/MCPTTGroupInfo, value: "", expect: accept, warn: {refuse: any}}
---
requirement: 8.3.2.6/structure
group: entry
readings: [other-documents]
for-each:
  private-recipient: Common/PrivateCall/EmergencyCall/MCPTTPrivateRecipient/entry
  emergency-group: Common/MCPTT-group-call/EmergencyCall/MCPTTGroupInitiation/entry
  peril-group: Common/MCPTT-group-call/ImminentPerilCall/MCPTTGroupInitiation/entry
  alert: Common/MCPTT-group-call/EmergencyAlert/entry
  on-network-group: OnNetwork/MCPTTGroupInfo/entry[2]
  affiliation: OnNetwork/ImplicitAffiliations/entry[1]
  private-alert: OnNetwork/PrivateEmergencyAlert/entry
  off-network-group: OffNetwork/MCPTTGroupInfo/entry
cases:
  no-index: {remove: $each/@index, expect: refusal, warn: accept}
---
requirement: 8.3.2.6/likely-rules
readings: [other-documents]
expect: open
cases:
  no-Status: {remove: Status}
  no-Common: {remove: Common}
  N7-of-0: {set: OnNetwork/MaxSimultaneousTransmissionsN7, value: 0}
  ProfileName-differs: {set: ProfileName, value: Incident commander}
