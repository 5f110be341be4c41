format: 1
requirement: 7.2.2.6/schema
group: missing
readings: [other-documents]
for-each:
  on-network-Timers: on-network/Timers
  HPLMN: on-network/HPLMN
  home-service: on-network/HPLMN/service
  visited-service: on-network/HPLMN/VPLMN[1]/service
  visited-PLMN: on-network/HPLMN/VPLMN[2]/@PLMN
  MCPTT-to-con-ref: on-network/HPLMN/service/MCPTT-to-con-ref
  MC-common-core-to-con-ref: on-network/HPLMN/VPLMN[1]/service/MC-common-core-to-con-ref
  MC-ID-to-con-ref: on-network/HPLMN/VPLMN[2]/service/MC-ID-to-con-ref
  App-Server-Info: on-network/App-Server-Info
  idms-auth-endpoint: on-network/App-Server-Info/idms-auth-endpoint
  idms-token-endpoint: on-network/App-Server-Info/idms-token-endpoint
  http-proxy: on-network/App-Server-Info/http-proxy
  gms: on-network/App-Server-Info/gms
  cms: on-network/App-Server-Info/cms
  kms: on-network/App-Server-Info/kms
  tls-tunnel-auth-method: on-network/App-Server-Info/tls-tunnel-auth-method
  mutual-authentication: on-network/App-Server-Info/tls-tunnel-auth-method/mutual-authentication
  GMS-URI: on-network/GMS-URI
  group-creation-XUI: on-network/group-creation-XUI
  GMS-XCAP-root-URI: on-network/GMS-XCAP-root-URI
  CMS-XCAP-root-URI: on-network/CMS-XCAP-root-URI
  integrity-protection-enabled: on-network/integrity-protection-enabled
  confidentiality-protection-enabled: on-network/confidentiality-protection-enabled
  off-network-Timers: off-network/Timers
  Counters: off-network/Counters
cases:
  removed: {remove: $each, expect: schema-error}
---
requirement: 7.2.2.6/schema
group: shape
readings: [other-documents]
expect: schema-error
cases:
  only-on-network: {remove: off-network, expect: accept, warn: {refuse: any}}
  only-off-network: {remove: on-network, expect: accept, warn: {refuse: any}}
  empty-root: {set: ., value: "", expect: accept, warn: {refuse: any}}
  sections-in-any-order: {swap: on-network, expect: accept, why: The schema's choice is read as a sequence.}
  no-visited-network: {remove: ["on-network/HPLMN/VPLMN[2]", on-network/HPLMN/VPLMN], expect: accept}
  visited-before-service: {swap: on-network/HPLMN/service}
  home-network-twice: {repeat: on-network/HPLMN}
  home-network-misspelt: {rename: on-network/HPLMN, value: HPLM}
  counters-before-timers: {swap: off-network/Timers}
  protection-off:
    edits:
      - {set: on-network/integrity-protection-enabled, value: "false"}
      - {set: on-network/confidentiality-protection-enabled, value: "false"}
    expect: accept
  authentication-word: {set: on-network/App-Server-Info/tls-tunnel-auth-method/mutual-authentication, value: never}
  integrity-word: {set: on-network/integrity-protection-enabled, value: "on"}
  confidentiality-upper-case: {set: on-network/confidentiality-protection-enabled, value: "TRUE"}
---
requirement: 7.2.2.6/schema
group: node
via: node
readings: [other-documents]
expect: schema-error
cases:
  timer: {set: off-network/Timers/TFG2, value: 3000, expect: accept}
  timer-above: {set: off-network/Timers/TFG4, value: 256}
  delete-visited-network: {remove: "on-network/HPLMN/VPLMN[2]", expect: accept}
  delete-counter: {remove: off-network/Counters/C205}
---
# V19 declares these for <anyExt>. The older schema does not, and so admits them in any form.
requirement: 7.2.2.6/schema
group: anyExt
readings: [other-documents]
edits:
  append: on-network
  xml: >-
    <anyExt><MCPTT-Service-Details><IPv6-Required>false</IPv6-Required><Server-URI>sip:voice@${domain}</Server-URI>
    </MCPTT-Service-Details><MCData-Service-Details><IPv6-Required>true</IPv6-Required>
    <Server-URI>sip:data@${domain}</Server-URI></MCData-Service-Details><SNSSAI SNSSAI="1-00000A">
    <NSSAA-Server>https://slice.${domain}/</NSSAA-Server><credentials><ID>patrol</ID></credentials></SNSSAI></anyExt>
expect: open
cases:
  valid: {expect: accept, warn: {refuse: any}}
  ipv6-word: {set: on-network/anyExt/MCPTT-Service-Details/IPv6-Required, value: maybe}
  no-server: {remove: on-network/anyExt/MCData-Service-Details/Server-URI}
  slice-without-name: {remove: on-network/anyExt/SNSSAI/@SNSSAI}
---
requirement: 7.2.2.6/extensions
readings: [other-documents]
expect: accept
cases:
  in-networks:
    edits:
      - {append: "on-network/HPLMN/VPLMN[1]", xml: &both '<anyExt/><x:band xmlns:x="urn:example:extension"/>'}
      - {append: on-network/HPLMN, xml: *both}
    warn: schema-error
    why: The server has the older schema, which has no room there.
  foreign-namesakes:
    edits:
      - {append: on-network/App-Server-Info, xml: '<kms xmlns="urn:example:extension">none</kms>'}
      - append: on-network/App-Server-Info/tls-tunnel-auth-method
        xml: <mutual-authentication xmlns="urn:example:extension">true</mutual-authentication>
      - {append: on-network, xml: '<HPLMN xmlns="urn:example:extension" PLMN="none"/>'}
      - {append: ., xml: '<Default-user-profile xmlns="urn:example:extension" User-ID="none"/>'}
    why: Rules match the tag as written, without its namespace.
