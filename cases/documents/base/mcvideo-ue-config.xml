<?xml version="1.0" encoding="UTF-8"?>
<mcvideo-UE-configuration xmlns="urn:3gpp:mcvideo:mcvideoUEConfig:1.0" domain="${domain}" XUI-URI="${xui}">
  <mcvideo-UE-id index="u1">
    <Instance-ID-URN>urn:gsma:imei:35104463-401722-0</Instance-ID-URN>
    <Instance-ID-URN>urn:uuid:6d2f81c4-5b7e-4a19-9c03-e8a47f1b52d6</Instance-ID-URN>
    <IMEI-range index="r1">
      <TAC>35104463</TAC>
      <SNR>401722</SNR>
      <SNR>401723</SNR>
      <SNR-range>
        <Low-SNR>500000</Low-SNR>
        <High-SNR>599999</High-SNR>
      </SNR-range>
    </IMEI-range>
    <IMEI-range index="r2">
      <TAC>86731902</TAC>
      <SNR>118204</SNR>
      <SNR>118205</SNR>
      <SNR-range>
        <Low-SNR>200000</Low-SNR>
        <High-SNR>299999</High-SNR>
      </SNR-range>
    </IMEI-range>
  </mcvideo-UE-id>
  <name index="n1" xml:lang="en">Helmet camera</name>
  <common index="c1">
    <MCVIDEO-Private-Call>
      <Max-Simul-Call-Nc10>2</Max-Simul-Call-Nc10>
    </MCVIDEO-Private-Call>
    <MCVIDEO-Group-Call>
      <Max-Simul-Call-Nc4>4</Max-Simul-Call-Nc4>
      <Max-Simul-Trans-Nc5>3</Max-Simul-Trans-Nc5>
      <Prioritized-MCVIDEO-Group>
        <MCVIDEO-Group-Priority>
          <MCVIDEO-Group-ID>sip:command@${domain}</MCVIDEO-Group-ID>
          <group-priority-hierarchy>6</group-priority-hierarchy>
        </MCVIDEO-Group-Priority>
        <MCVIDEO-Group-Priority>
          <MCVIDEO-Group-ID>sip:rescue@${domain}</MCVIDEO-Group-ID>
          <group-priority-hierarchy>4</group-priority-hierarchy>
        </MCVIDEO-Group-Priority>
        <MCVIDEO-Group-Priority>
          <MCVIDEO-Group-ID>sip:logistics@${domain}</MCVIDEO-Group-ID>
          <group-priority-hierarchy>2</group-priority-hierarchy>
        </MCVIDEO-Group-Priority>
      </Prioritized-MCVIDEO-Group>
    </MCVIDEO-Group-Call>
  </common>
  <on-network index="o1">
    <IPv6Preferred>false</IPv6Preferred>
    <Relay-Service>true</Relay-Service>
    <Relayed-MCVIDEO-Group>
      <MCVIDEO-Group-ID>sip:tunnel@${domain}</MCVIDEO-Group-ID>
      <Relay-Service-Code>${relay-code}</Relay-Service-Code>
    </Relayed-MCVIDEO-Group>
  </on-network>
  <anyExt/>
</mcvideo-UE-configuration>
