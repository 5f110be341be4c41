# 7.2.2.6, at second hand. A rule that a source reports only warns, and one that is inferred is open.
rules:
  default-user-id:
    check: uri
    on: Default-user-profile/@User-ID
    phrase: syntactically incorrect User ID URI
    force: advisory
    reading: other-documents
  default-profile-user:
    check: user-has-profile
    on: Default-user-profile
    of: [mcptt-user-profile, mcvideo-user-profile, mcdata-user-profile]
    phrase: No MCS User Profile configuration document exists
    force: advisory
    reading: other-documents
  default-profile-index:
    check: profile-exists
    on: Default-user-profile
    of: [mcptt-user-profile]
    phrase: The user profile index does not identify
    force: advisory
    reading: other-documents
  authentication-neither:
    check: count-if
    on: &tunnel on-network/App-Server-Info/tls-tunnel-auth-method
    of: &means [mutual-authentication, x509, key]
    within: 1..
    phrase: mutual authentication enabled without a X.509 certificate or pre-shared key
    force: advisory
    reading: other-documents
  authentication-both:
    check: count-if
    on: *tunnel
    of: *means
    within: ..1
    phrase: mutual authentication enabled with both a X.509 certificate and a pre-shared key
    force: advisory
    reading: other-documents
  plmn: {check: digits, within: 5..6, on: on-network/HPLMN/@PLMN, force: advisory, reading: other-documents}
  kms-uri: {check: uri, on: on-network/App-Server-Info/kms, force: advisory, reading: other-documents}

  visited-plmn:
    {requirement: likely-rules, check: digits, within: 5..6, on: on-network/HPLMN/VPLMN/@PLMN, force: open, reading: other-documents}
  other-uris:
    requirement: likely-rules
    check: uri
    on:
      - on-network/App-Server-Info/(idms-auth-endpoint | idms-token-endpoint | http-proxy | gms | cms)
      - on-network/(GMS-URI | group-creation-XUI | GMS-XCAP-root-URI | CMS-XCAP-root-URI)
    force: open
    reading: other-documents
  instance-id:
    {requirement: likely-rules, check: instance-id, on: mcptt-UE-id/Instance-ID-URN, force: open, reading: other-documents}
  second-section:
    requirement: likely-rules
    check: single
    on: (Default-user-profile | on-network | off-network)
    force: open
    reading: other-documents
