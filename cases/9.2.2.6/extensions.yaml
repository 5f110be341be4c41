format: 1
requirement: 9.2.2.6/extensions
readings: [ue-shape]
for-each:
  root: .
  mcvideo-UE-id: mcvideo-UE-id
  IMEI-range: mcvideo-UE-id/IMEI-range[1]
  SNR-range: mcvideo-UE-id/IMEI-range[1]/SNR-range
  common: common
  on-network: on-network
  Relayed-MCVIDEO-Group: on-network/Relayed-MCVIDEO-Group
append: $each
cases:
  foreign-element: {xml: '<x:lens xmlns:x="urn:example:extension">wide</x:lens>', expect: accept}
---
requirement: 9.2.2.6/extensions
readings: [ue-shape]
expect: accept
cases:
  foreign-element-first: {prepend: ., xml: '<x:lens xmlns:x="urn:example:extension">wide</x:lens>'}
  anyExt-in-sections:
    edits:
      - {append: common, xml: '<anyExt><x:lens xmlns:x="urn:example:extension">wide</x:lens></anyExt>'}
      - {append: on-network, xml: <anyExt/>}
  undeclared-in-anyExt: {set: anyExt, xml: <lens>wide</lens>, readings: [undeclared-element], warn: schema-error}
  attribute-on-root: {set: "@revision", value: 7}
  attribute-on-section: {set: on-network/@revision, value: 7}
  schema-location:
    edits:
      - {set: "@xmlns:xsi", value: "http://www.w3.org/2001/XMLSchema-instance"}
      - {set: "@xsi:schemaLocation", value: "${namespace} http://schemas.invalid/ue.xsd"}
  foreign-namesakes:
    append: common
    xml: >-
      <x:copy xmlns:x="urn:example:extension"><x:Instance-ID-URN>none</x:Instance-ID-URN><x:TAC>1</x:TAC>
      <x:SNR>1</x:SNR><x:Low-SNR>1</x:Low-SNR><x:Max-Simul-Call-Nc4>0</x:Max-Simul-Call-Nc4>
      <x:MCVIDEO-Group-ID/><x:group-priority-hierarchy>99</x:group-priority-hierarchy>
      <x:Relay-Service>maybe</x:Relay-Service><x:Relay-Service-Code/></x:copy>
    why: Rules search the whole document by local name.
  foreign-namesakes-in-place:
    edits:
      - {append: mcvideo-UE-id, xml: '<Instance-ID-URN xmlns="urn:example:extension">none</Instance-ID-URN>'}
      - {append: "mcvideo-UE-id/IMEI-range[1]", xml: '<SNR xmlns="urn:example:extension">1</SNR>'}
      - {append: on-network, xml: '<IPv6Preferred xmlns="urn:example:extension">maybe</IPv6Preferred>'}
    why: Rules match the tag as written, without its namespace.
---
requirement: 9.2.2.6/schema
group: no-wildcard
readings: [ue-shape]
expect: schema-error
why: Unknown content is skipped as in the service configurations, though this clause has no such rule.
cases:
  undeclared-in-common: {append: common, xml: <lens>wide</lens>}
  off-network: {after: on-network, xml: <off-network/>, expect: [schema-error, {refuse: semantic error}]}
  element-without-namespace: {append: common, xml: '<lens xmlns="">wide</lens>'}
  foreign-in-group-call: {append: common/MCVIDEO-Group-Call, xml: '<x:lens xmlns:x="urn:example:extension"/>'}
  foreign-first-in-on-network: {prepend: on-network, xml: '<x:lens xmlns:x="urn:example:extension"/>'}
  attribute-on-relayed-group: {set: on-network/Relayed-MCVIDEO-Group/@revision, value: 7}
