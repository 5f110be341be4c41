<?xml version="1.0" encoding="UTF-8"?>
<mcptt-user-profile xmlns="urn:3gpp:mcptt:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy" XUI-URI="${xui}" user-profile-index="${profile-index}">
  <Name xml:lang="en">Night shift</Name>
  <Status>true</Status>
  <ProfileName xml:lang="en">${name}</ProfileName>
  <Common index="1">
    <UserAlias>
      <alias-entry index="1" xml:lang="en">Commander1</alias-entry>
      <alias-entry index="2" xml:lang="en">Watch7</alias-entry>
    </UserAlias>
    <MCPTTUserID index="1">
      <uri-entry>${xui}</uri-entry>
      <display-name xml:lang="en">Robin Vale</display-name>
    </MCPTTUserID>
    <PrivateCall>
      <PrivateCallList index="1">
        <PrivateCallURI index="1">
          <uri-entry>sip:deputy@${domain}</uri-entry>
        </PrivateCallURI>
        <PrivateCallProSeUser index="2">
          <DiscoveryGroupID>0A1B2C</DiscoveryGroupID>
          <User-Info-ID>0A1B2C3D4E01</User-Info-ID>
        </PrivateCallProSeUser>
        <PrivateCallProSeUser index="3">
          <DiscoveryGroupID>0A1B2C</DiscoveryGroupID>
          <User-Info-ID>0A1B2C3D4E02</User-Info-ID>
        </PrivateCallProSeUser>
      </PrivateCallList>
      <EmergencyCall>
        <MCPTTPrivateRecipient>
          <entry index="1" entry-info="UsePreConfigured">
            <uri-entry>sip:dispatcher@${domain}</uri-entry>
          </entry>
          <ProSeUserID-entry index="1">
            <DiscoveryGroupID>0A1B2D</DiscoveryGroupID>
            <User-Info-ID>0A1B2C3D4E03</User-Info-ID>
          </ProSeUserID-entry>
        </MCPTTPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCPTT-group-call>
      <MaxSimultaneousCallsN6>3</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCPTTGroupInitiation>
          <entry index="1" entry-info="DedicatedGroup">
            <uri-entry>sip:command@${domain}</uri-entry>
          </entry>
        </MCPTTGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCPTTGroupInitiation>
          <entry index="1" entry-info="DedicatedGroup">
            <uri-entry>sip:command@${domain}</uri-entry>
          </entry>
        </MCPTTGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry index="1" entry-info="DedicatedGroup">
          <uri-entry>sip:command@${domain}</uri-entry>
        </entry>
      </EmergencyAlert>
      <Priority>10</Priority>
    </MCPTT-group-call>
    <ParticipantType>first responder</ParticipantType>
    <MissionCriticalOrganization>Harbour Rescue</MissionCriticalOrganization>
  </Common>
  <OnNetwork index="1">
    <MCPTTGroupInfo index="1">
      <entry index="1">
        <uri-entry>sip:command@${domain}</uri-entry>
        <anyExt>
          <RelativePresentationPriority>1</RelativePresentationPriority>
        </anyExt>
      </entry>
      <entry index="2">
        <uri-entry>sip:rescue@${domain}</uri-entry>
        <anyExt>
          <RelativePresentationPriority>2</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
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
    <MaxSimultaneousTransmissionsN7>2</MaxSimultaneousTransmissionsN7>
    <PrivateEmergencyAlert>
      <entry index="1" entry-info="UsePreConfigured">
        <uri-entry>sip:dispatcher@${domain}</uri-entry>
      </entry>
    </PrivateEmergencyAlert>
  </OnNetwork>
  <OffNetwork index="1">
    <MCPTTGroupInfo index="1">
      <entry index="1">
        <uri-entry>sip:tunnel@${domain}</uri-entry>
        <anyExt>
          <RelativePresentationPriority>1</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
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
        <allow-private-call>true</allow-private-call>
        <allow-manual-commencement>true</allow-manual-commencement>
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-offnetwork>true</allow-offnetwork>
        <anyExt>
          <allow-call-transfer>true</allow-call-transfer>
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
</mcptt-user-profile>
