<?xml version="1.0" encoding="UTF-8"?>
<mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" domain="${domain}" XUI-URI="${xui}">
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
  <common index="c1">
    <private-call>
      <Max-Simul-Call-N10>2</Max-Simul-Call-N10>
    </private-call>
    <MCPTT-Group-Call>
      <Max-Simul-Call-N4>4</Max-Simul-Call-N4>
      <Max-Simul-Trans-N5>3</Max-Simul-Trans-N5>
      <Prioritized-MCPTT-Group>
        <MCPTT-Group-Priority>
          <MCPTT-Group-ID>sip:command@${domain}</MCPTT-Group-ID>
          <group-priority-hierarchy>6</group-priority-hierarchy>
        </MCPTT-Group-Priority>
        <MCPTT-Group-Priority>
          <MCPTT-Group-ID>sip:rescue@${domain}</MCPTT-Group-ID>
          <group-priority-hierarchy>4</group-priority-hierarchy>
        </MCPTT-Group-Priority>
        <MCPTT-Group-Priority>
          <MCPTT-Group-ID>sip:logistics@${domain}</MCPTT-Group-ID>
          <group-priority-hierarchy>2</group-priority-hierarchy>
        </MCPTT-Group-Priority>
      </Prioritized-MCPTT-Group>
    </MCPTT-Group-Call>
  </common>
  <on-network index="o1">
    <IPv6Preferred>false</IPv6Preferred>
    <Relay-Service>true</Relay-Service>
    <Relayed-MCPTT-Group>
      <MCPTT-Group-ID>sip:tunnel@${domain}</MCPTT-Group-ID>
      <Relay-Service-Code>${relay-code}</Relay-Service-Code>
    </Relayed-MCPTT-Group>
  </on-network>
  <anyExt/>
</mcptt-UE-configuration>
