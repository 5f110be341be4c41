format: 1
requirement: 10.3.2.6/schema
group: missing
readings: [other-documents]
for-each:
  MaxData1To1: Common/TxRxControl/MaxData1To1
  MaxTime1To1: Common/TxRxControl/MaxTime1To1
  TxReleaseList: Common/TxRxControl/TxReleaseList
  alert-entry: Common/GroupEmergencyAlert/entry
  prose-user-id: Common/One-to-One-Communication/One-to-One-CommunicationListEntry/ProSeUserID-entry/User-Info-ID
  MCData-Group-ID: OnNetwork/MCDataGroupInfo[1]/MCData-Group-ID
  GMS-App-Serv-Id: OnNetwork/MCDataGroupInfo[2]/GMS-App-Serv-Id
  IdMS-Token-Endpoint: OnNetwork/MCDataGroupInfo[2]/IdMS-Token-Endpoint
  GroupKMSURI: OffNetwork/MCDataGroupInfo/GroupKMSURI
  RelativePresentationPriority: OffNetwork/MCDataGroupInfo/RelativePresentationPriority
  MCDataGroupHangTime: OnNetwork/ConversationManagement/MCDataGroupHangTime
  hang-time-group: OnNetwork/ConversationManagement/MCDataGroupHangTime/MCData-Group-ID
  DeliveredDisposition: OnNetwork/ConversationManagement/DeliveredDisposition
  Hang-Time: OnNetwork/ConversationManagement/MCDataGroupHangTime/Hang-Time
  ReadDisposition: OnNetwork/ConversationManagement/ReadDisposition
cases:
  removed: {remove: $each, expect: schema-error}
---
requirement: 10.3.2.6/schema
group: type
readings: [other-documents]
expect: schema-error
cases:
  data-lowest: {set: Common/TxRxControl/MaxData1To1, value: 1, expect: accept, warn: {refuse: any}}
  data-below: {set: Common/TxRxControl/MaxData1To1, value: 0}
  time-in-minutes: {set: Common/TxRxControl/MaxTime1To1, value: PT10M, expect: accept, warn: {refuse: any}}
  time-bare-number: {set: Common/TxRxControl/MaxTime1To1, value: 600}
  hang-time-without-T: {set: OnNetwork/ConversationManagement/MCDataGroupHangTime/Hang-Time, value: P30S}
  time-without-number: {set: Common/TxRxControl/MaxTime1To1, value: PTS, readings: [lexical]}
  hang-time-without-number:
    set: OnNetwork/ConversationManagement/MCDataGroupHangTime/Hang-Time
    value: PTS
    readings: [lexical]
  priority-of-0: {set: "OnNetwork/MCDataGroupInfo[1]/RelativePresentationPriority", value: 0, expect: accept}
  priority-of-255: {set: "OnNetwork/MCDataGroupInfo[2]/RelativePresentationPriority", value: 255, expect: accept}
  priority-below:
    set: OffNetwork/MCDataGroupInfo/RelativePresentationPriority
    value: -1
    expect: [schema-error, {refuse: any}]
  node-time: {via: node, set: Common/TxRxControl/MaxTime1To1, value: PT300S, expect: accept}
  node-time-word: {via: node, set: Common/TxRxControl/MaxTime1To1, value: long}
---
requirement: 10.3.2.6/schema
group: shape
readings: [other-documents]
expect: schema-error
cases:
  time-before-data: {swap: Common/TxRxControl/MaxData1To1}
  server-as-list:
    set: OnNetwork/MCDataGroupInfo[1]/GMS-App-Serv-Id
    xml: <entry index="1"><uri-entry>https://gms.${domain}/</uri-entry></entry>
    why: The element is a list, as in the first MCVideo profile.
  two-hang-times:
    edits:
      - repeat: OnNetwork/ConversationManagement/MCDataGroupHangTime
      - set: OnNetwork/ConversationManagement/MCDataGroupHangTime[2]/MCData-Group-ID/uri-entry
        value: sip:rescue@${domain}
    expect: accept
  empty-lists:
    edits: [{set: Common/FileDistribution, value: ""}, {set: Common/One-to-One-Communication, value: ""}]
    expect: accept
    warn: {refuse: any}
  application-layer-group:
    after: Common/One-to-One-Communication/One-to-One-CommunicationListEntry/ProSeUserID-entry/DiscoveryGroupID
    xml: <ApplicationLayerGroupID>0A1B2C</ApplicationLayerGroupID>
    expect: accept
    warn: {refuse: any}
  mcptt-name: {rename: Common/MCDataUserID, value: MCPTTUserID}
---
requirement: 10.3.2.6/schema
group: emergency-call
readings: [other-documents]
edits:
  append: Common/One-to-One-Communication
  xml: >-
    <anyExt><EmergencyCall><MCDataGroupInitiation><entry index="1"><uri-entry>sip:command@${domain}</uri-entry></entry>
    </MCDataGroupInitiation><MCDataPrivateRecipient><entry index="1"><uri-entry>sip:deputy@${domain}</uri-entry></entry>
    <ProSeUserID-entry index="1"><User-Info-ID>0A1B2C3D4E02</User-Info-ID></ProSeUserID-entry>
    </MCDataPrivateRecipient></EmergencyCall></anyExt>
expect: schema-error
cases:
  both: {expect: accept, warn: {refuse: any}}
  no-recipient-entry: {remove: Common/One-to-One-Communication/anyExt/EmergencyCall/MCDataPrivateRecipient/entry}
  no-recipient-prose-id:
    remove: Common/One-to-One-Communication/anyExt/EmergencyCall/MCDataPrivateRecipient/ProSeUserID-entry
  only-group: {remove: Common/One-to-One-Communication/anyExt/EmergencyCall/MCDataPrivateRecipient}
  only-recipient: {remove: Common/One-to-One-Communication/anyExt/EmergencyCall/MCDataGroupInitiation}
---
requirement: 10.3.2.6/schema
group: ip-information
readings: [other-documents]
append: Common/One-to-One-Communication/One-to-One-CommunicationListEntry
expect: schema-error
cases:
  one-address:
    xml: >-
      <anyExt><IPInformation><IPInformationListEntry><IPv4Address>192.0.2.7</IPv4Address></IPInformationListEntry>
      </IPInformation></anyExt>
    expect: accept
    warn: {refuse: any}
  two-in-one-entry:
    xml: >-
      <anyExt><IPInformation><IPInformationListEntry><IPv4Address>192.0.2.7</IPv4Address>
      <IPv6Address>2001:db8::7</IPv6Address></IPInformationListEntry></IPInformation></anyExt>
  no-entry: {xml: <anyExt><IPInformation/></anyExt>}
---
requirement: 10.3.2.6/extensions
readings: [other-documents]
cases:
  foreign-namesakes:
    edits:
      - {append: ., xml: '<Status xmlns="urn:example:extension">enabled</Status>'}
      - {append: Common, xml: '<UserAlias xmlns="urn:example:extension"/>'}
    expect: accept
    why: Rules match the tag as written, without its namespace.
---
requirement: 10.3.2.6/schema
group: prose-id
readings: [other-documents]
set: Common/One-to-One-Communication/One-to-One-CommunicationListEntry/ProSeUserID-entry
expect: [schema-error, {refuse: any}]
cases:
  discovery-group-word: {xml: <DiscoveryGroupID>rescue</DiscoveryGroupID><User-Info-ID>0A1B2C3D4E01</User-Info-ID>}
  layer-group-word:
    xml: <ApplicationLayerGroupID>rescue</ApplicationLayerGroupID><User-Info-ID>0A1B2C3D4E01</User-Info-ID>
  user-not-hexadecimal: {xml: <User-Info-ID>0A1B2C3D4E0G</User-Info-ID>}
---
requirement: 10.3.2.6/schema
group: group-call
readings: [other-documents]
edits:
  append: Common
  xml: >-
    <anyExt><MCData-group-call><MaxSimultaneousCallsN6>1</MaxSimultaneousCallsN6><ImminentPerilCall>
    <MCDataGroupInitiation><entry index="1"><uri-entry>sip:command@${domain}</uri-entry></entry></MCDataGroupInitiation>
    </ImminentPerilCall><Priority>10</Priority></MCData-group-call></anyExt>
expect: schema-error
cases:
  valid: {expect: accept, warn: {refuse: any}}
  N6-below: {set: Common/anyExt/MCData-group-call/MaxSimultaneousCallsN6, value: 0}
  priority-above: {set: Common/anyExt/MCData-group-call/Priority, value: 65536, expect: [schema-error, {refuse: any}]}
  peril-without-group: {remove: Common/anyExt/MCData-group-call/ImminentPerilCall/MCDataGroupInitiation}
