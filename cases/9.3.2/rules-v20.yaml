format: 1
requirement: 9.3.2/profile-uri
editions: [v20]
readings: [provisional]
set: "@XUI-URI"
expect: {refuse: Wrong User Profile URI}
warn: [accept, refusal]
cases:
  other-user: {value: $unknown-xui}
  longer: {value: "${xui}.invalid", why: The XUI is matched by its beginning.}
  empty: {value: ""}
---
requirement: 9.3.2/profile-uri
group: node
editions: [v20]
via: node
readings: [provisional]
set: "@XUI-URI"
cases:
  same-user: {value: $xui, expect: accept}
  other-user: {value: $unknown-xui, expect: {refuse: Wrong User Profile URI}, warn: [accept, refusal]}
---
requirement: 9.3.2/profile-name
editions: [v20]
readings: [provisional, addresses]
unless-same: [$profile-index, 213]
cases:
  other-index: {set: "@user-profile-index", value: 213, expect: {refuse: any}, warn: [accept, refusal]}
---
requirement: 9.3.2/profile-name
group: node
editions: [v20]
via: node
readings: [provisional, addresses]
set: "@user-profile-index"
cases:
  same-index: {value: $profile-index, expect: accept}
  other-index: {value: 213, unless-same: [$profile-index, 213], expect: {refuse: any}, warn: [accept, refusal]}
---
requirement: 9.3.2/user-info-id
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [provisional]
for-each:
  first-callee: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[1]/PrivateCallProSeUser
  later-callee: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[2]/PrivateCallProSeUser
  emergency-recipient: Common/PrivateCall/EmergencyCall/MCVideoPrivateRecipient/ProSeUserID-entry
  caller: OnNetwork/anyExt/IncomingPrivateCallList/PrivateCallProSeUser
set: $each/User-Info-ID
expect: {refuse: Invalid User Info ID}
warn: [accept, refusal]
cases:
  six-octets: {value: 00ffa1b2c3d4, expect: accept}
  five-octets: {value: 0A1B2C3D4E}
  seven-octets: {value: 0A1B2C3D4E5F60}
---
requirement: 9.3.2/user-info-id
editions: [v20]
readings: [provisional]
set: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[2]/PrivateCallProSeUser/User-Info-ID
expect: {refuse: Invalid User Info ID}
warn: [accept, refusal]
cases:
  six-digits: {value: 0A1B2C, why: Digits are counted in place of octets.}
  empty: {value: ""}
  odd-length: {value: 0A1B2C3D4E5, readings: [schema-overlap], expect: {refuse: Invalid User Info ID}, warn: refusal}
  not-hexadecimal: {value: 0A1B2C3D4E5G, expect: [schema-error, {refuse: Invalid User Info ID}]}
  padded: {value: " 0A1B2C3D4E5F ", readings: [lexical], expect: accept, warn: refusal}
---
requirement: 9.3.2/user-info-id
group: node
editions: [v20]
via: node
readings: [provisional]
set: Common/PrivateCall/PrivateCallList/PrivateCallOffNetwork[2]/PrivateCallProSeUser/User-Info-ID
cases:
  six-octets: {value: 00FFA1B2C3D4, expect: accept}
  five-octets: {value: 0A1B2C3D4E, expect: {refuse: Invalid User Info ID}, warn: [accept, refusal]}
