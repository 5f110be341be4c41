format: 1
requirement: 8.3.2.6/schema
group: calls
readings: [other-documents]
expect: schema-error
cases:
  N6-lowest: {set: Common/MCPTT-group-call/MaxSimultaneousCallsN6, value: 1, expect: accept}
  N6-below: {set: Common/MCPTT-group-call/MaxSimultaneousCallsN6, value: 0}
  N7-below: {set: OnNetwork/MaxSimultaneousTransmissionsN7, value: -1}
  no-private-call-list: {remove: Common/PrivateCall/PrivateCallList}
  no-private-emergency-call: {remove: Common/PrivateCall/EmergencyCall, expect: accept, warn: {refuse: any}}
  recipient-without-prose-id: {remove: Common/PrivateCall/EmergencyCall/MCPTTPrivateRecipient/ProSeUserID-entry}
  prose-user-without-id: {remove: "Common/PrivateCall/PrivateCallList/PrivateCallProSeUser[1]/User-Info-ID"}
  emergency-group-and-recipient:
    prepend: Common/PrivateCall/EmergencyCall
    xml: >-
      <MCPTTGroupInitiation><entry index="1"><uri-entry>sip:command@${domain}</uri-entry></entry></MCPTTGroupInitiation>
    why: The choice is read as the sequence that MCData has.
  peril-without-group: {remove: Common/MCPTT-group-call/ImminentPerilCall/MCPTTGroupInitiation}
  alert-with-two-entries: {repeat: OnNetwork/PrivateEmergencyAlert/entry}
---
requirement: 8.3.2.6/schema
group: group-servers
readings: [other-documents]
append: OnNetwork/MCPTTGroupInfo/entry[1]/anyExt
cases:
  valid:
    xml: >-
      <GroupServerInfo><GMS-Serv-Id index="1"><uri-entry>https://gms.${domain}/</uri-entry></GMS-Serv-Id>
      <IDMS-token-endpoint index="1"><uri-entry>https://idms.${domain}/token</uri-entry></IDMS-token-endpoint>
      <GroupKMSURI index="1"><uri-entry>https://kms.${domain}/</uri-entry></GroupKMSURI></GroupServerInfo>
    expect: accept
    warn: refusal
  as-in-the-older-schema:
    xml: >-
      <GroupServerInfo><GMS-Serv-Id><entry index="1"><uri-entry>https://gms.${domain}/</uri-entry></entry></GMS-Serv-Id>
      <IDMS-token-endpoint/><KMS-URI/></GroupServerInfo>
    expect: open
  empty: {xml: <GroupServerInfo/>, expect: schema-error}
---
requirement: 8.3.2.6/permissions
readings: [other-documents]
for-each: [allow-private-call, allow-emergency-group-call, allow-offnetwork]
cases:
  word: {set: "cp:ruleset/cp:rule[1]/cp:actions/$each", value: granted, expect: schema-error}
