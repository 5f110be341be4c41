# These rules are known at second hand, so accepting a breach only warns.
format: 1
requirement: 7.2.2.6/authentication-neither
readings: [other-documents]
set: on-network/App-Server-Info/tls-tunnel-auth-method
expect: {refuse: mutual authentication enabled without a X.509 certificate or pre-shared key}
warn: [accept, refusal]
cases:
  certificate:
    xml: <mutual-authentication>true</mutual-authentication><x509>Y2VydA==</x509>
    expect: accept
    warn: {refuse: any}
  key:
    xml: <mutual-authentication>true</mutual-authentication><key>00112233</key>
    expect: accept
    warn: {refuse: any}
  neither: {xml: <mutual-authentication>true</mutual-authentication>}
  spelt-as-one: {xml: <mutual-authentication>1</mutual-authentication>, why: Only the word is taken for true.}
  prefixed: {xml: <mutual-authentication>true</mutual-authentication>, respell: prefixed}
  foreign-key:
    xml: <mutual-authentication>true</mutual-authentication><key xmlns="urn:example:extension">00112233</key>
    why: The key is found by its local name.
  by-node: {via: node, set: on-network/App-Server-Info/tls-tunnel-auth-method/mutual-authentication, value: "true"}
  key-deleted:
    steps:
      - xml: <mutual-authentication>true</mutual-authentication><key>44556677</key>
        expect: accept
        warn: {refuse: any}
      - {via: node, remove: on-network/App-Server-Info/tls-tunnel-auth-method/key}
---
requirement: 7.2.2.6/authentication-both
readings: [other-documents]
set: on-network/App-Server-Info/tls-tunnel-auth-method
expect: {refuse: mutual authentication enabled with both a X.509 certificate and a pre-shared key}
warn: [accept, refusal]
cases:
  both: {xml: <mutual-authentication>true</mutual-authentication><x509>Y2VydA==</x509><key>00112233</key>}
  spelt-as-one: {xml: <mutual-authentication>1</mutual-authentication><x509>Y2VydA==</x509><key>00112233</key>}
  turned-off:
    xml: <mutual-authentication>false</mutual-authentication><x509>Y2VydA==</x509><key>00112233</key>
    expect: accept
    warn: {refuse: any}
  by-node:
    via: node
    xml: <mutual-authentication>true</mutual-authentication><x509>Y2VydA==</x509><key>00112233</key>
---
requirement: 7.2.2.6/plmn
readings: [other-documents]
set: on-network/HPLMN/@PLMN
expect: refusal
warn: accept
cases:
  five-digits: {value: "99970", expect: accept, warn: {refuse: any}}
  six-digits: {value: "001001", expect: accept, warn: {refuse: any}}
  four-digits: {value: "0010"}
  seven-digits: {value: "0010011"}
  letter: {value: 0010A}
  empty: {value: ""}
  left-out: {remove: on-network/HPLMN/@PLMN, expect: [schema-error, {refuse: any}]}
  by-node: {via: node, value: home}
---
requirement: 7.2.2.6/kms-uri
readings: [other-documents]
set: on-network/App-Server-Info/kms
expect: {refuse: any}
warn: [accept, refusal]
cases:
  port-and-path: {value: "https://kms.${domain}:8443/keys", expect: accept}
  words: {value: key server}
  empty: {value: ""}
  by-node: {via: node, value: key server}
---
requirement: 7.2.2.6/likely-rules
readings: [other-documents]
expect: open
cases:
  visited-plmn-of-4: {set: "on-network/HPLMN/VPLMN[1]/@PLMN", value: "0010"}
  http-proxy-empty: {set: on-network/App-Server-Info/http-proxy, value: ""}
  gms-uri-words: {set: on-network/GMS-URI, value: group server}
