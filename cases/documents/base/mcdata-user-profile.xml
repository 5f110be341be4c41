<?xml version="1.0" encoding="UTF-8"?>
<mcdata-user-profile xmlns="urn:3gpp:ns:mcdata:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy" XUI-URI="${xui}" user-profile-index="${profile-index}">
  <Name xml:lang="en">Night shift</Name>
  <Status>true</Status>
  <ProfileName xml:lang="en">${name}</ProfileName>
  <Common index="1">
    <UserAlias>
      <alias-entry index="1" xml:lang="en">Commander1</alias-entry>
      <alias-entry index="2" xml:lang="en">Watch7</alias-entry>
    </UserAlias>
    <MCDataUserID index="1">
      <uri-entry>${xui}</uri-entry>
      <display-name xml:lang="en">Robin Vale</display-name>
    </MCDataUserID>
    <MCDataUserID-KMSURI index="1">
      <uri-entry>https://kms.${domain}/</uri-entry>
    </MCDataUserID-KMSURI>
    <ParticipantType>first responder</ParticipantType>
    <MissionCriticalOrganization>Harbour Rescue</MissionCriticalOrganization>
    <FileDistribution>
      <FD-Cancel-List-Entry index="1">
        <MCData-ID index="1">
          <uri-entry>sip:deputy@${domain}</uri-entry>
        </MCData-ID>
        <MCData-ID-KMSURI index="1">
          <uri-entry>https://kms.${domain}/</uri-entry>
        </MCData-ID-KMSURI>
      </FD-Cancel-List-Entry>
    </FileDistribution>
    <TxRxControl>
      <MaxData1To1>65000</MaxData1To1>
      <MaxTime1To1>PT600S</MaxTime1To1>
      <TxReleaseList>
        <entry index="1">
          <uri-entry>sip:deputy@${domain}</uri-entry>
        </entry>
      </TxReleaseList>
    </TxRxControl>
    <GroupEmergencyAlert>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:command@${domain}</uri-entry>
      </entry>
    </GroupEmergencyAlert>
    <One-to-One-Communication>
      <One-to-One-CommunicationListEntry index="1">
        <MCData-ID index="1">
          <uri-entry>sip:deputy@${domain}</uri-entry>
        </MCData-ID>
        <ProSeUserID-entry index="1">
          <DiscoveryGroupID>0A1B2C</DiscoveryGroupID>
          <User-Info-ID>0A1B2C3D4E01</User-Info-ID>
        </ProSeUserID-entry>
        <MCData-ID-KMSURI index="1">
          <uri-entry>https://kms.${domain}/</uri-entry>
        </MCData-ID-KMSURI>
      </One-to-One-CommunicationListEntry>
    </One-to-One-Communication>
  </Common>
  <OnNetwork index="1">
    <MCDataGroupInfo>
      <MCData-Group-ID index="1">
        <uri-entry>sip:command@${domain}</uri-entry>
      </MCData-Group-ID>
      <GMS-App-Serv-Id index="1">
        <uri-entry>https://gms.${domain}/</uri-entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint index="1">
        <uri-entry>https://idms.${domain}/token</uri-entry>
      </IdMS-Token-Endpoint>
      <GroupKMSURI index="1">
        <uri-entry>https://kms.${domain}/</uri-entry>
      </GroupKMSURI>
      <RelativePresentationPriority>1</RelativePresentationPriority>
    </MCDataGroupInfo>
    <MCDataGroupInfo>
      <MCData-Group-ID index="1">
        <uri-entry>sip:rescue@${domain}</uri-entry>
      </MCData-Group-ID>
      <GMS-App-Serv-Id index="1">
        <uri-entry>https://gms.${domain}/</uri-entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint index="1">
        <uri-entry>https://idms.${domain}/token</uri-entry>
      </IdMS-Token-Endpoint>
      <GroupKMSURI index="1">
        <uri-entry>https://kms.${domain}/</uri-entry>
      </GroupKMSURI>
      <RelativePresentationPriority>2</RelativePresentationPriority>
    </MCDataGroupInfo>
    <MaxAffiliationsN2>4</MaxAffiliationsN2>
    <ImplicitAffiliations>
      <entry index="1">
        <uri-entry>sip:command@${domain}</uri-entry>
        <display-name xml:lang="en">Command</display-name>
      </entry>
      <entry index="2">
        <uri-entry>sip:rescue@${domain}</uri-entry>
        <display-name xml:lang="en">Rescue</display-name>
      </entry>
    </ImplicitAffiliations>
    <PresenceStatus>
      <entry index="1">
        <uri-entry>sip:dispatcher@${domain}</uri-entry>
      </entry>
    </PresenceStatus>
    <RemoteGroupChange>
      <entry index="1">
        <uri-entry>sip:deputy@${domain}</uri-entry>
      </entry>
    </RemoteGroupChange>
    <ConversationManagement>
      <MCDataGroupHangTime>
        <MCData-Group-ID index="1">
          <uri-entry>sip:command@${domain}</uri-entry>
        </MCData-Group-ID>
        <Hang-Time>PT30S</Hang-Time>
      </MCDataGroupHangTime>
      <DeliveredDisposition>
        <entry index="1">
          <uri-entry>sip:deputy@${domain}</uri-entry>
        </entry>
      </DeliveredDisposition>
      <ReadDisposition>
        <entry index="1">
          <uri-entry>sip:deputy@${domain}</uri-entry>
        </entry>
      </ReadDisposition>
    </ConversationManagement>
    <One-To-One-EmergencyAlert>
      <entry index="1" entry-info="UsePreConfigured">
        <uri-entry>sip:dispatcher@${domain}</uri-entry>
      </entry>
    </One-To-One-EmergencyAlert>
  </OnNetwork>
  <OffNetwork index="1">
    <MCDataGroupInfo>
      <MCData-Group-ID index="1">
        <uri-entry>sip:tunnel@${domain}</uri-entry>
      </MCData-Group-ID>
      <GMS-App-Serv-Id index="1">
        <uri-entry>https://gms.${domain}/</uri-entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint index="1">
        <uri-entry>https://idms.${domain}/token</uri-entry>
      </IdMS-Token-Endpoint>
      <GroupKMSURI index="1">
        <uri-entry>https://kms.${domain}/</uri-entry>
      </GroupKMSURI>
      <RelativePresentationPriority>1</RelativePresentationPriority>
    </MCDataGroupInfo>
    <User-Info-ID>0A1B2C3D4E5F</User-Info-ID>
  </OffNetwork>
  <cp:ruleset>
    <cp:rule id="duty">
      <cp:conditions>
        <cp:identity>
          <cp:one id="${xui}"/>
        </cp:identity>
      </cp:conditions>
      <cp:actions>
        <allow-transmit-data>true</allow-transmit-data>
        <allow-request-presence>true</allow-request-presence>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
        <allow-off-network>true</allow-off-network>
        <anyExt>
          <allow-store-comms-in-msgstore>true</allow-store-comms-in-msgstore>
        </anyExt>
      </cp:actions>
    </cp:rule>
    <cp:rule id="standby">
      <cp:conditions>
        <cp:identity>
          <cp:one id="sip:deputy@${domain}"/>
        </cp:identity>
      </cp:conditions>
      <cp:actions>
        <allow-regroup>true</allow-regroup>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcdata-user-profile>
