# A profile may hold the initial configuration for a partner system, which the schema takes from 7.2.2.3.
format: 1
clauses:
  8.3.2.6: {for-each: [MCPTT], warn: accept}  # as the older schema does
  10.3.2.6: {for-each: [MCData]}
requirement: embedded-configuration
readings: [other-documents]
edits:
  append: OnNetwork
  xml: >-
    <anyExt><MigratablePartner${each}SystemInfo><Partner${each}SystemId>sip:partner.example.net</Partner${each}SystemId>
    <mcptt-UE-initial-configuration xmlns="${namespace:ue-init-config}" domain="${domain}"><on-network>
    <Timers><T100>2</T100><T101>2</T101><T103>4</T103><T104>3</T104><T132>3</T132></Timers>
    <HPLMN PLMN="00102"><service><MCPTT-to-con-ref>voice</MCPTT-to-con-ref>
    <MC-common-core-to-con-ref>core</MC-common-core-to-con-ref><MC-ID-to-con-ref>login</MC-ID-to-con-ref></service>
    </HPLMN><App-Server-Info><idms-auth-endpoint>https://partner.example.net/authorize</idms-auth-endpoint>
    <idms-token-endpoint>https://partner.example.net/token</idms-token-endpoint>
    <http-proxy>https://partner.example.net/</http-proxy><gms>https://partner.example.net/gms</gms>
    <cms>https://partner.example.net/cms</cms><kms>https://partner.example.net/kms</kms>
    <tls-tunnel-auth-method><mutual-authentication>false</mutual-authentication></tls-tunnel-auth-method>
    </App-Server-Info><GMS-URI>sip:gms@partner.example.net</GMS-URI>
    <group-creation-XUI>sip:groups@partner.example.net</group-creation-XUI>
    <GMS-XCAP-root-URI>https://partner.example.net/gms</GMS-XCAP-root-URI>
    <CMS-XCAP-root-URI>https://partner.example.net/cms</CMS-XCAP-root-URI>
    <integrity-protection-enabled>true</integrity-protection-enabled>
    <confidentiality-protection-enabled>true</confidentiality-protection-enabled>
    </on-network></mcptt-UE-initial-configuration></MigratablePartner${each}SystemInfo></anyExt>
expect: schema-error
why: The embedded document is passed over, as if it were foreign content.
cases:
  valid: {expect: accept, warn: {refuse: any}}
  left-out: {remove: "OnNetwork/anyExt/MigratablePartner${each}SystemInfo/mcptt-UE-initial-configuration"}
  no-system-id: {remove: "OnNetwork/anyExt/MigratablePartner${each}SystemInfo/Partner${each}SystemId"}
  in-profile-namespace: {rewrite: [' xmlns="${namespace:ue-init-config}"', ""]}
  no-domain: {rewrite: [' domain="${domain}"', ""]}
  timer-above: {rewrite: [<T100>2<, <T100>256<]}
  no-timer: {rewrite: [<T132>3</T132>, ""]}
  # Nothing that is known says that the rules of 7.2.2.6 reach into a profile.
  authentication-without-key: {rewrite: [<mutual-authentication>false, <mutual-authentication>true], expect: open}
  plmn-of-4: {rewrite: ['PLMN="00102"', 'PLMN="0010"'], expect: open}
---
requirement: 9.3.2/schema
group: anyExt/partner/configuration
editions: [v20]
start: mcvideo-user-profile.extensions
readings: [user-profile, other-documents]
edits:
  append: OnNetwork/anyExt
  xml: >-
    <MigratablePartnerMCVideoSystemInfo><PartnerMCVideoSystemId>sip:partner.example.net</PartnerMCVideoSystemId>
    <mcptt-UE-initial-configuration xmlns="${namespace:ue-init-config}" domain="${domain}"><name>Visitor</name>
    </mcptt-UE-initial-configuration></MigratablePartnerMCVideoSystemInfo>
cases:
  valid: {expect: accept, warn: {refuse: any}}
  left-out: {remove: OnNetwork/anyExt/MigratablePartnerMCVideoSystemInfo/mcptt-UE-initial-configuration, expect: schema-error}
  empty-section: {rewrite: [<name>Visitor</name>, <on-network/>], expect: schema-error}
