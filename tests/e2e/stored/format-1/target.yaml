format: 1
label: Stored
edition: functional-alias
domain: example.org
unknown-domain: elsewhere.example
xui: sip:user@example.org
unknown-xui: sip:nobody@elsewhere.example
relay-code: "123456"
profile-index: 2
documents:
  mcptt-service-config: {auid: org.3gpp.mcptt.service-config, path: global/example.org/service-config.xml}
without: [xcap-caps]
headers: {X-Lab: one}
timeout: 20
rate: 0
