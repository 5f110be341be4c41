# The elements that v20 declares for use in <anyExt>. A server that skips <anyExt> misses every fault here.
format: 1
requirement: 9.3.2/schema
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile]
cases:
  starting-document-extensions: {expect: accept}
---
requirement: 9.3.2/schema
group: anyExt
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile]
for-each:
  FunctionalAliasList: OnNetwork/anyExt/FunctionalAliasList/entry[2]/uri-entry
  ListOfAllowedFAsToCall: OnNetwork/anyExt/FunctionalAliasList/entry[1]/anyExt/ListOfAllowedFAsToCall/entry[1]/uri-entry
  ListOfAllowedFAsToBeCalledFrom:
    OnNetwork/anyExt/FunctionalAliasList/entry[1]/anyExt/ListOfAllowedFAsToBeCalledFrom/entry[2]/uri-entry
  IncomingPrivateCallList: OnNetwork/anyExt/IncomingPrivateCallList/PrivateCallURI/uri-entry
  RulesForAffiliation:
    OnNetwork/MCVideoGroupInfo[1]/anyExt/RulesForAffiliation/ListOfActiveFunctionalAliasCriteria/entry[2]/uri-entry
cases:
  no-uri-entry: {remove: $each, expect: schema-error}
---
requirement: 9.3.2/schema
group: anyExt
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile]
for-each:
  manual-deactivation-not-allowed-if-location-criteria-met:
    path: OnNetwork/anyExt/FunctionalAliasList/entry[1]/anyExt
  manual-deaffiliation-not-allowed-if-affiliation-rules-are-met: {path: "OnNetwork/MCVideoGroupInfo[1]/anyExt"}
cases:
  not-boolean: {set: $path/$each, value: never, expect: schema-error}
---
requirement: 9.3.2/schema
group: anyExt
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile, provisional]
for-each:
  MaxSimultaneousEmergencyGroupCalls: {path: "OnNetwork/anyExt/FunctionalAliasList/entry[1]/anyExt"}
  user-max-simultaneous-authorizations: {path: OnNetwork/anyExt}
set: $path/$each
cases:
  lowest: {value: 1, expect: accept, warn: {refuse: any}}
  below: {value: 0, expect: schema-error}
---
requirement: 9.3.2/schema
group: anyExt
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile, provisional]
for-each:
  Longitude: {path: "EnterSpecificArea/PolygonArea/Corner[1]", most: 16777215, more: 16777216}
  Latitude: {path: "EnterSpecificArea/PolygonArea/Corner[3]", most: 16777215, more: 16777216}
  OffsetAngle: {path: ExitSpecificArea/EllipsoidArcArea, most: 255, more: 256}
  IncludedAngle: {path: ExitSpecificArea/EllipsoidArcArea, most: 255, more: 256}
  MinimumSpeed: {path: EnterSpecificArea/PolygonArea/anyExt/Speed, most: 65535, more: 65536}
  MaximumSpeed: {path: EnterSpecificArea/PolygonArea/anyExt/Speed, most: 65535, more: 65536}
  MinimumHeading: {path: EnterSpecificArea/PolygonArea/anyExt/Heading, most: 65535, more: 65536}
  MaximumHeading: {path: EnterSpecificArea/PolygonArea/anyExt/Heading, most: 65535, more: 65536}
set: OnNetwork/anyExt/FunctionalAliasList/entry[1]/anyExt/LocationCriteriaForActivation/$path/$each
cases:
  lowest: {value: 0, expect: accept, warn: {refuse: any}}
  highest: {value: $most, expect: accept, warn: {refuse: any}}
  below: {value: -1, expect: schema-error}
  above: {value: $more, expect: schema-error}
  removed:
    remove: OnNetwork/anyExt/FunctionalAliasList/entry[1]/anyExt/LocationCriteriaForActivation/$path/$each
    expect: schema-error
---
requirement: 9.3.2/schema
group: anyExt
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile, provisional]
for-each:
  arc: OnNetwork/MCVideoGroupInfo[1]/anyExt/RulesForDeaffiliation/ListOfLocationCriteria/ExitSpecificArea
expect: schema-error
cases:
  radius-lowest: {set: $each/EllipsoidArcArea/Radius, value: 0, expect: accept, warn: {refuse: any}}
  radius-below: {set: $each/EllipsoidArcArea/Radius, value: -1}
  no-radius: {remove: $each/EllipsoidArcArea/Radius}
  no-center: {remove: $each/EllipsoidArcArea/Center}
  degrees-for-coordinate: {set: $each/EllipsoidArcArea/Center/Latitude, value: "55.67"}
  latitude-first: {swap: $each/EllipsoidArcArea/Center/Longitude}
  two-shapes-in-one-area: {repeat: $each/EllipsoidArcArea}
---
requirement: 9.3.2/schema
group: anyExt
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile, provisional]
for-each:
  polygon:
    OnNetwork/anyExt/FunctionalAliasList/entry[1]/anyExt/LocationCriteriaForDeactivation/ExitSpecificArea/PolygonArea
append: $each
cases:
  2-corners: {remove: "${each}/Corner[3]", expect: schema-error}
  15-corners:
    xml: >-
      <Corner><Longitude>510950</Longitude><Latitude>5191990</Latitude></Corner>
      <Corner><Longitude>510880</Longitude><Latitude>5191960</Latitude></Corner>
      <Corner><Longitude>510810</Longitude><Latitude>5191910</Latitude></Corner>
      <Corner><Longitude>510740</Longitude><Latitude>5191840</Latitude></Corner>
      <Corner><Longitude>510670</Longitude><Latitude>5191750</Latitude></Corner>
      <Corner><Longitude>510600</Longitude><Latitude>5191640</Latitude></Corner>
      <Corner><Longitude>510530</Longitude><Latitude>5191510</Latitude></Corner>
      <Corner><Longitude>510460</Longitude><Latitude>5191360</Latitude></Corner>
      <Corner><Longitude>510390</Longitude><Latitude>5191190</Latitude></Corner>
      <Corner><Longitude>510320</Longitude><Latitude>5191000</Latitude></Corner>
      <Corner><Longitude>510250</Longitude><Latitude>5190790</Latitude></Corner>
      <Corner><Longitude>510180</Longitude><Latitude>5190560</Latitude></Corner>
    expect: accept
    warn: {refuse: any}
  16-corners:
    xml: >-
      <Corner><Longitude>510950</Longitude><Latitude>5191990</Latitude></Corner>
      <Corner><Longitude>510880</Longitude><Latitude>5191960</Latitude></Corner>
      <Corner><Longitude>510810</Longitude><Latitude>5191910</Latitude></Corner>
      <Corner><Longitude>510740</Longitude><Latitude>5191840</Latitude></Corner>
      <Corner><Longitude>510670</Longitude><Latitude>5191750</Latitude></Corner>
      <Corner><Longitude>510600</Longitude><Latitude>5191640</Latitude></Corner>
      <Corner><Longitude>510530</Longitude><Latitude>5191510</Latitude></Corner>
      <Corner><Longitude>510460</Longitude><Latitude>5191360</Latitude></Corner>
      <Corner><Longitude>510390</Longitude><Latitude>5191190</Latitude></Corner>
      <Corner><Longitude>510320</Longitude><Latitude>5191000</Latitude></Corner>
      <Corner><Longitude>510250</Longitude><Latitude>5190790</Latitude></Corner>
      <Corner><Longitude>510180</Longitude><Latitude>5190560</Latitude></Corner>
      <Corner><Longitude>510110</Longitude><Latitude>5190310</Latitude></Corner>
    expect: schema-error
---
requirement: 9.3.2/schema
group: anyExt-node
editions: [v20]
start: mcvideo-user-profile.extensions
via: node
readings: [user-profile]
set: OnNetwork/anyExt/user-max-simultaneous-authorizations
cases:
  valid: {value: 3, expect: accept}
  below: {value: 0, expect: schema-error}
---
requirement: 9.3.2/schema
group: anyExt/partner
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile]
append: OnNetwork/anyExt
cases:
  empty: {xml: <MigratablePartnerMCVideoSystemInfo/>, expect: schema-error}
  no-system-id:
    xml: >-
      <MigratablePartnerMCVideoSystemInfo><mcptt-UE-initial-configuration
      xmlns="urn:3gpp:mcptt:mcpttUEinitConfig:1.0" domain="$domain"/></MigratablePartnerMCVideoSystemInfo>
    expect: schema-error
