<?xml version="1.0" encoding="UTF-8"?>
<mcvideo-user-profile xmlns="urn:3gpp:ns:mcvideo:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy" XUI-URI="${xui}" user-profile-index="${profile-index}">
  <Name xml:lang="en">Night shift</Name>
  <Status>true</Status>
  <ProfileName xml:lang="en">${name}</ProfileName>
  <Common index="1">
    <UserAlias>
      <alias-entry index="1" xml:lang="en">Commander1</alias-entry>
      <alias-entry index="2" xml:lang="en">Watch7</alias-entry>
    </UserAlias>
    <MCVideoUserID index="1">
      <uri-entry>${xui}</uri-entry>
      <display-name xml:lang="en">Robin Vale</display-name>
    </MCVideoUserID>
    <PrivateCall>
      <PrivateCallList>
        <PrivateCallOnNetwork>
          <PrivateCallURI index="1">
            <uri-entry>sip:deputy@${domain}</uri-entry>
          </PrivateCallURI>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI index="1">
              <uri-entry>https://kms.${domain}/</uri-entry>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOnNetwork>
        <PrivateCallOnNetwork>
          <PrivateCallURI index="2">
            <uri-entry>sip:dispatcher@${domain}</uri-entry>
          </PrivateCallURI>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI index="1">
              <uri-entry>https://kms.${domain}/</uri-entry>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOnNetwork>
        <PrivateCallOffNetwork>
          <PrivateCallProSeUser index="1">
            <DiscoveryGroupID>1A2B3C</DiscoveryGroupID>
            <User-Info-ID>0A1B2C3D4E51</User-Info-ID>
          </PrivateCallProSeUser>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI index="1">
              <uri-entry>https://kms.${domain}/</uri-entry>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOffNetwork>
        <PrivateCallOffNetwork>
          <PrivateCallProSeUser index="2">
            <DiscoveryGroupID>1A2B3C</DiscoveryGroupID>
            <User-Info-ID>0A1B2C3D4E52</User-Info-ID>
          </PrivateCallProSeUser>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI index="1">
              <uri-entry>https://kms.${domain}/</uri-entry>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOffNetwork>
      </PrivateCallList>
      <EmergencyCall>
        <MCVideoPrivateRecipient>
          <entry index="1" entry-info="UsePreConfigured">
            <uri-entry>sip:dispatcher@${domain}</uri-entry>
          </entry>
          <ProSeUserID-entry index="1">
            <DiscoveryGroupID>1A2B3C</DiscoveryGroupID>
            <User-Info-ID>0A1B2C3D4E52</User-Info-ID>
          </ProSeUserID-entry>
        </MCVideoPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCVideo-group-call>
      <MaxSimultaneousCallsN6>3</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCVideoGroupInitiation>
          <entry index="1" entry-info="DedicatedGroup">
            <uri-entry>sip:command@${domain}</uri-entry>
          </entry>
        </MCVideoGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCVideoGroupInitiation>
          <entry index="1" entry-info="DedicatedGroup">
            <uri-entry>sip:command@${domain}</uri-entry>
          </entry>
        </MCVideoGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry index="1" entry-info="DedicatedGroup">
          <uri-entry>sip:command@${domain}</uri-entry>
        </entry>
      </EmergencyAlert>
      <Priority>50</Priority>
    </MCVideo-group-call>
    <ParticipantType>first responder</ParticipantType>
    <MissionCriticalOrganization>Harbour Rescue</MissionCriticalOrganization>
  </Common>
  <OnNetwork index="1">
    <MCVideoGroupInfo>
      <MCVideo-Group-ID index="1">
        <uri-entry>sip:command@${domain}</uri-entry>
        <display-name xml:lang="en">Command</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id index="1">
        <uri-entry>https://gms.${domain}/</uri-entry>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint index="1">
        <uri-entry>https://idms.${domain}/token</uri-entry>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>20</RelativePresentationPriority>
      <GroupKMSURI index="1">
        <uri-entry>https://kms.${domain}/</uri-entry>
      </GroupKMSURI>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID index="2">
        <uri-entry>sip:rescue@${domain}</uri-entry>
        <display-name xml:lang="en">Rescue</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id index="1">
        <uri-entry>https://gms.${domain}/</uri-entry>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint index="1">
        <uri-entry>https://idms.${domain}/token</uri-entry>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>10</RelativePresentationPriority>
      <GroupKMSURI index="1">
        <uri-entry>https://kms.${domain}/</uri-entry>
      </GroupKMSURI>
    </MCVideoGroupInfo>
    <MaxAffiliationsN2>8</MaxAffiliationsN2>
    <ImplicitAffiliations>
      <entry index="1">
        <uri-entry>sip:command@${domain}</uri-entry>
      </entry>
      <entry index="2">
        <uri-entry>sip:rescue@${domain}</uri-entry>
      </entry>
    </ImplicitAffiliations>
    <MaxSimultaneousVideoStreams>4</MaxSimultaneousVideoStreams>
    <PrivateEmergencyAlert>
      <entry index="1" entry-info="UsePreConfigured">
        <uri-entry>sip:dispatcher@${domain}</uri-entry>
      </entry>
    </PrivateEmergencyAlert>
    <RemoteGroupSelectionURIList>
      <entry index="1">
        <uri-entry>sip:deputy@${domain}</uri-entry>
      </entry>
      <entry index="2">
        <uri-entry>sip:diver@${domain}</uri-entry>
      </entry>
    </RemoteGroupSelectionURIList>
  </OnNetwork>
  <OffNetwork index="1">
    <MCVideoGroupInfo>
      <MCVideo-Group-ID index="1">
        <uri-entry>sip:tunnel@${domain}</uri-entry>
        <display-name xml:lang="en">Tunnel</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id index="1">
        <uri-entry>https://gms.${domain}/</uri-entry>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint index="1">
        <uri-entry>https://idms.${domain}/token</uri-entry>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>40</RelativePresentationPriority>
      <GroupKMSURI index="1">
        <uri-entry>https://kms.${domain}/</uri-entry>
      </GroupKMSURI>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID index="2">
        <uri-entry>sip:quay@${domain}</uri-entry>
        <display-name xml:lang="en">Quay</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id index="1">
        <uri-entry>https://gms.${domain}/</uri-entry>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint index="1">
        <uri-entry>https://idms.${domain}/token</uri-entry>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>30</RelativePresentationPriority>
      <GroupKMSURI index="1">
        <uri-entry>https://kms.${domain}/</uri-entry>
      </GroupKMSURI>
    </MCVideoGroupInfo>
  </OffNetwork>
  <cp:ruleset>
    <cp:rule id="duty">
      <cp:conditions>
        <cp:identity>
          <cp:one id="${xui}"/>
          <cp:one id="sip:deputy@${domain}"/>
        </cp:identity>
      </cp:conditions>
      <cp:actions>
        <allow-presence-status>true</allow-presence-status>
        <allow-request-presence>true</allow-request-presence>
        <allow-query-availability-for-private-calls>false</allow-query-availability-for-private-calls>
        <allow-enable-disable-user>true</allow-enable-disable-user>
        <allow-enable-disable-UE>true</allow-enable-disable-UE>
        <allow-private-call>false</allow-private-call>
        <allow-manual-commencement>true</allow-manual-commencement>
        <allow-automatic-commencement>true</allow-automatic-commencement>
        <allow-force-auto-answer>false</allow-force-auto-answer>
        <allow-failure-restriction>true</allow-failure-restriction>
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-emergency-private-call>false</allow-emergency-private-call>
        <allow-cancel-group-emergency>true</allow-cancel-group-emergency>
        <allow-cancel-private-emergency-call>true</allow-cancel-private-emergency-call>
        <allow-imminent-peril-call>false</allow-imminent-peril-call>
        <allow-cancel-imminent-peril>true</allow-cancel-imminent-peril>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
        <allow-cancel-emergency-alert>false</allow-cancel-emergency-alert>
        <allow-offnetwork>true</allow-offnetwork>
        <allow-imminent-peril-change>true</allow-imminent-peril-change>
        <allow-private-call-media-protection>false</allow-private-call-media-protection>
        <allow-request-affiliated-groups>true</allow-request-affiliated-groups>
        <allow-request-to-affiliate-other-users>true</allow-request-to-affiliate-other-users>
        <allow-recommend-to-affiliate-other-users>false</allow-recommend-to-affiliate-other-users>
        <allow-private-call-to-any-user>true</allow-private-call-to-any-user>
        <allow-regroup>true</allow-regroup>
        <allow-private-call-participation>false</allow-private-call-participation>
        <allow-manual-off-network-switch>true</allow-manual-off-network-switch>
        <allow-off-network-group-call-change-to-emergency>true</allow-off-network-group-call-change-to-emergency>
        <allow-revoke-transmit>false</allow-revoke-transmit>
        <allow-create-group-broadcast-group>true</allow-create-group-broadcast-group>
        <allow-create-user-broadcast-group>true</allow-create-user-broadcast-group>
      </cp:actions>
    </cp:rule>
    <cp:rule id="standby">
      <cp:conditions>
        <cp:identity>
          <cp:many domain="${domain}">
            <cp:except id="${xui}"/>
            <cp:except id="sip:deputy@${domain}"/>
          </cp:many>
        </cp:identity>
      </cp:conditions>
      <cp:actions>
        <allow-private-call>false</allow-private-call>
        <allow-regroup>false</allow-regroup>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcvideo-user-profile>
