<?xml version="1.0" encoding="UTF-8"?>
<mcptt-UE-initial-configuration xmlns="urn:3gpp:mcptt:mcpttUEinitConfig:1.0" domain="${domain}">
  <mcptt-UE-id index="u1">
    <Instance-ID-URN>urn:gsma:imei:35104463-401722-0</Instance-ID-URN>
    <Instance-ID-URN>urn:uuid:6d2f81c4-5b7e-4a19-9c03-e8a47f1b52d6</Instance-ID-URN>
    <IMEI-range index="r1">
      <TAC>35104463</TAC>
      <SNR>401722</SNR>
      <SNR-range>
        <Low-SNR>500000</Low-SNR>
        <High-SNR>599999</High-SNR>
      </SNR-range>
    </IMEI-range>
  </mcptt-UE-id>
  <name index="n1" xml:lang="en">Patrol handset</name>
  <on-network index="o1">
    <Timers>
      <T100>2</T100>
      <T101>2</T101>
      <T103>4</T103>
      <T104>3</T104>
      <T132>3</T132>
    </Timers>
    <HPLMN PLMN="00101">
      <service>
        <MCPTT-to-con-ref>voice.home</MCPTT-to-con-ref>
        <MC-common-core-to-con-ref>core.home</MC-common-core-to-con-ref>
        <MC-ID-to-con-ref>login.home</MC-ID-to-con-ref>
      </service>
      <VPLMN PLMN="00102">
        <service>
          <MCPTT-to-con-ref>voice.north</MCPTT-to-con-ref>
          <MC-common-core-to-con-ref>core.north</MC-common-core-to-con-ref>
          <MC-ID-to-con-ref>login.north</MC-ID-to-con-ref>
        </service>
      </VPLMN>
      <VPLMN PLMN="999070">
        <service>
          <MCPTT-to-con-ref>voice.south</MCPTT-to-con-ref>
          <MC-common-core-to-con-ref>core.south</MC-common-core-to-con-ref>
          <MC-ID-to-con-ref>login.south</MC-ID-to-con-ref>
        </service>
      </VPLMN>
    </HPLMN>
    <App-Server-Info>
      <idms-auth-endpoint>https://idms.${domain}/authorize</idms-auth-endpoint>
      <idms-token-endpoint>https://idms.${domain}/token</idms-token-endpoint>
      <http-proxy>https://proxy.${domain}/</http-proxy>
      <gms>https://gms.${domain}/</gms>
      <cms>https://cms.${domain}/</cms>
      <kms>https://kms.${domain}/</kms>
      <tls-tunnel-auth-method>
        <mutual-authentication>false</mutual-authentication>
      </tls-tunnel-auth-method>
    </App-Server-Info>
    <GMS-URI>sip:gms@${domain}</GMS-URI>
    <group-creation-XUI>sip:groups@${domain}</group-creation-XUI>
    <GMS-XCAP-root-URI>https://gms.${domain}/xcap</GMS-XCAP-root-URI>
    <CMS-XCAP-root-URI>https://cms.${domain}/xcap</CMS-XCAP-root-URI>
    <integrity-protection-enabled>true</integrity-protection-enabled>
    <confidentiality-protection-enabled>true</confidentiality-protection-enabled>
  </on-network>
  <off-network index="f1">
    <Timers>
      <TFG1>150</TFG1>
      <TFG2>2000</TFG2>
      <TFG3>40</TFG3>
      <TFG4>20</TFG4>
      <TFG5>20</TFG5>
      <TFG11>1000</TFG11>
      <TFG12>1000</TFG12>
      <TFG13>2</TFG13>
      <TFG14>2</TFG14>
      <TFP1>40</TFP1>
      <TFP2>30</TFP2>
      <TFP3>40</TFP3>
      <TFP4>40</TFP4>
      <TFP5>300</TFP5>
      <TFP6>40</TFP6>
      <TFP7>2</TFP7>
      <TFB1>300</TFB1>
      <TFB2>3</TFB2>
      <TFB3>20</TFB3>
      <T201>40</T201>
      <T203>4</T203>
      <T204>2</T204>
      <T205>1</T205>
      <T230>60</T230>
      <T233>3</T233>
      <TFE1>30</TFE1>
      <TFE2>5</TFE2>
    </Timers>
    <Counters>
      <CFP1>3</CFP1>
      <CFP3>3</CFP3>
      <CFP4>3</CFP4>
      <CFP6>3</CFP6>
      <CFG11>2</CFG11>
      <CFG12>2</CFG12>
      <C201>3</C201>
      <C204>2</C204>
      <C205>4</C205>
    </Counters>
  </off-network>
</mcptt-UE-initial-configuration>
