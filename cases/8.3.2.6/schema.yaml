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
  recipient-without-entry: {remove: Common/PrivateCall/EmergencyCall/MCPTTPrivateRecipient/entry}
  prose-id-not-hexadecimal:
    set: Common/PrivateCall/PrivateCallList/PrivateCallProSeUser[1]/User-Info-ID
    value: 0A1B2C3D4E5G
    expect: [schema-error, {refuse: Invalid User Info ID}]
  kms-without-entry:
    append: Common/PrivateCall/PrivateCallList/PrivateCallURI
    xml: <anyExt><PrivateCallKMSURI/></anyExt>
  alert-without-entry: {remove: Common/MCPTT-group-call/EmergencyAlert/entry}
  alert-with-two-entries: {repeat: OnNetwork/PrivateEmergencyAlert/entry}
---
requirement: 8.3.2.6/schema
group: group-servers
readings: [other-documents]
edits:
  append: OnNetwork/MCPTTGroupInfo/entry[1]/anyExt
  xml: >-
    <GroupServerInfo><GMS-Serv-Id index="1"><uri-entry>https://gms.${domain}/</uri-entry></GMS-Serv-Id>
    <IDMS-token-endpoint index="1"><uri-entry>https://idms.${domain}/token</uri-entry></IDMS-token-endpoint>
    <GroupKMSURI index="1"><uri-entry>https://kms.${domain}/</uri-entry></GroupKMSURI></GroupServerInfo>
expect: schema-error
cases:
  valid: {expect: accept, warn: refusal}
  no-server: {remove: "OnNetwork/MCPTTGroupInfo/entry[1]/anyExt/GroupServerInfo/GMS-Serv-Id"}
  no-endpoint: {remove: "OnNetwork/MCPTTGroupInfo/entry[1]/anyExt/GroupServerInfo/IDMS-token-endpoint"}
  no-kms: {remove: "OnNetwork/MCPTTGroupInfo/entry[1]/anyExt/GroupServerInfo/GroupKMSURI"}
  as-in-the-older-schema:
    set: OnNetwork/MCPTTGroupInfo/entry[1]/anyExt/GroupServerInfo
    xml: >-
      <GMS-Serv-Id><entry index="1"><uri-entry>https://gms.${domain}/</uri-entry></entry></GMS-Serv-Id>
      <IDMS-token-endpoint/><KMS-URI/>
    expect: open
