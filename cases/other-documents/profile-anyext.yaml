# V19 declares these for <anyExt>, where a lax wildcard has them checked. The older MCPTT schema does not, and so admits
# them in any form.
format: 1
clauses:
  8.3.2.6: {expect: open}
  10.3.2.6: {expect: schema-error}
requirement: schema
group: anyExt
readings: [other-documents]
edits:
  append: OnNetwork
  xml: >-
    <anyExt><user-max-simultaneous-authorizations>1</user-max-simultaneous-authorizations><FunctionalAliasList>
    <entry index="1"><uri-entry>sip:duty-officer@${domain}</uri-entry><anyExt><LocationCriteriaForActivation>
    <EnterSpecificArea><PolygonArea><Corner><Longitude>0</Longitude><Latitude>0</Latitude></Corner>
    <Corner><Longitude>16777215</Longitude><Latitude>0</Latitude></Corner>
    <Corner><Longitude>0</Longitude><Latitude>16777215</Latitude></Corner></PolygonArea></EnterSpecificArea>
    <ExitSpecificArea><EllipsoidArcArea><Center><Longitude>9</Longitude><Latitude>9</Latitude></Center>
    <Radius>50</Radius><OffsetAngle>0</OffsetAngle><IncludedAngle>255</IncludedAngle></EllipsoidArcArea>
    </ExitSpecificArea><anyExt><Speed><MinimumSpeed>0</MinimumSpeed><MaximumSpeed>80</MaximumSpeed></Speed>
    <Heading><MinimumHeading>0</MinimumHeading><MaximumHeading>90</MaximumHeading></Heading></anyExt>
    </LocationCriteriaForActivation><MaxSimultaneousEmergencyGroupCalls>1</MaxSimultaneousEmergencyGroupCalls>
    </anyExt></entry></FunctionalAliasList></anyExt>
for-each:
  alias:
    criteria: OnNetwork/anyExt/FunctionalAliasList/entry/anyExt/LocationCriteriaForActivation
cases:
  valid: {expect: accept, warn: {refuse: any}}
  two-authorizations:
    set: OnNetwork/anyExt/user-max-simultaneous-authorizations
    value: 2
    expect: accept
    warn: {refuse: any}
  no-authorizations: {set: OnNetwork/anyExt/user-max-simultaneous-authorizations, value: 0}
  two-corners: {remove: "${criteria}/EnterSpecificArea/PolygonArea/Corner[3]"}
  longitude-above: {set: "${criteria}/EnterSpecificArea/PolygonArea/Corner[2]/Longitude", value: 16777216}
  no-emergency-calls: {clauses: [10.3.2.6], set: "${criteria:parent}/MaxSimultaneousEmergencyGroupCalls", value: 0}
  exit-before-enter: {clauses: [10.3.2.6], swap: $criteria/EnterSpecificArea}
  no-longitude: {clauses: [10.3.2.6], remove: $criteria/ExitSpecificArea/EllipsoidArcArea/Center/Longitude}
  no-latitude: {clauses: [10.3.2.6], remove: $criteria/ExitSpecificArea/EllipsoidArcArea/Center/Latitude}
  latitude-below: {clauses: [10.3.2.6], set: $criteria/ExitSpecificArea/EllipsoidArcArea/Center/Latitude, value: -1}
  no-centre: {clauses: [10.3.2.6], remove: $criteria/ExitSpecificArea/EllipsoidArcArea/Center}
  no-radius: {clauses: [10.3.2.6], remove: $criteria/ExitSpecificArea/EllipsoidArcArea/Radius}
  radius-below: {clauses: [10.3.2.6], set: $criteria/ExitSpecificArea/EllipsoidArcArea/Radius, value: -1}
  no-offset: {clauses: [10.3.2.6], remove: $criteria/ExitSpecificArea/EllipsoidArcArea/OffsetAngle}
  offset-above: {clauses: [10.3.2.6], set: $criteria/ExitSpecificArea/EllipsoidArcArea/OffsetAngle, value: 256}
  no-angle: {clauses: [10.3.2.6], remove: $criteria/ExitSpecificArea/EllipsoidArcArea/IncludedAngle}
  angle-above: {clauses: [10.3.2.6], set: $criteria/ExitSpecificArea/EllipsoidArcArea/IncludedAngle, value: 256}
  no-least-speed: {clauses: [10.3.2.6], remove: $criteria/anyExt/Speed/MinimumSpeed}
  least-speed-below: {clauses: [10.3.2.6], set: $criteria/anyExt/Speed/MinimumSpeed, value: -1}
  no-most-speed: {clauses: [10.3.2.6], remove: $criteria/anyExt/Speed/MaximumSpeed}
  most-speed-above: {clauses: [10.3.2.6], set: $criteria/anyExt/Speed/MaximumSpeed, value: 65536}
  no-least-heading: {clauses: [10.3.2.6], remove: $criteria/anyExt/Heading/MinimumHeading}
  least-heading-below: {clauses: [10.3.2.6], set: $criteria/anyExt/Heading/MinimumHeading, value: -1}
  no-most-heading: {clauses: [10.3.2.6], remove: $criteria/anyExt/Heading/MaximumHeading}
  most-heading-above: {clauses: [10.3.2.6], set: $criteria/anyExt/Heading/MaximumHeading, value: 65536}
