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
    <ParticipantType>first responder</ParticipantType>
    <MissionCriticalOrganization>Harbour Rescue</MissionCriticalOrganization>
    <NotifyList>
      <entry index="1">
        <uri-entry>sip:deputy@${domain}</uri-entry>
        <display-name xml:lang="en">Deputy</display-name>
      </entry>
      <entry index="2">
        <uri-entry>sip:dispatcher@${domain}</uri-entry>
        <display-name xml:lang="en">Dispatcher</display-name>
      </entry>
    </NotifyList>
    <CatList>
      <catentry>aerial</catentry>
      <catentry>thermal</catentry>
    </CatList>
  </Common>
  <OnNetwork index="1">
    <MCVideoGroupInfo>
      <MCVideo-Group-ID index="1">
        <uri-entry>sip:command@${domain}</uri-entry>
        <display-name xml:lang="en">Command</display-name>
      </MCVideo-Group-ID>
      <GMS-App-Serv-Id>
        <entry index="1">
          <uri-entry>https://gms1.${domain}/</uri-entry>
        </entry>
        <entry index="2">
          <uri-entry>https://gms2.${domain}/</uri-entry>
        </entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint>
        <entry index="1">
          <uri-entry>https://idms1.${domain}/token</uri-entry>
        </entry>
        <entry index="2">
          <uri-entry>https://idms2.${domain}/token</uri-entry>
        </entry>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>20</RelativePresentationPriority>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID index="2">
        <uri-entry>sip:rescue@${domain}</uri-entry>
        <display-name xml:lang="en">Rescue</display-name>
      </MCVideo-Group-ID>
      <GMS-App-Serv-Id>
        <entry index="1">
          <uri-entry>https://gms1.${domain}/</uri-entry>
        </entry>
        <entry index="2">
          <uri-entry>https://gms2.${domain}/</uri-entry>
        </entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint>
        <entry index="1">
          <uri-entry>https://idms1.${domain}/token</uri-entry>
        </entry>
        <entry index="2">
          <uri-entry>https://idms2.${domain}/token</uri-entry>
        </entry>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>10</RelativePresentationPriority>
    </MCVideoGroupInfo>
    <MaxAffiliationsNc2>8</MaxAffiliationsNc2>
    <ImplicitAffiliations>
      <entry index="1">
        <uri-entry>sip:command@${domain}</uri-entry>
      </entry>
      <entry index="2">
        <uri-entry>sip:rescue@${domain}</uri-entry>
      </entry>
    </ImplicitAffiliations>
    <PresenceStatus>
      <entry index="1">
        <uri-entry>sip:deputy@${domain}</uri-entry>
      </entry>
      <entry index="2">
        <uri-entry>sip:dispatcher@${domain}</uri-entry>
      </entry>
    </PresenceStatus>
    <RemoteGroupChange>
      <entry index="1">
        <uri-entry>sip:deputy@${domain}</uri-entry>
      </entry>
      <entry index="2">
        <uri-entry>sip:diver@${domain}</uri-entry>
      </entry>
    </RemoteGroupChange>
    <DeletionPeriod>48</DeletionPeriod>
    <MaxSimultaneousVideoStreams>4</MaxSimultaneousVideoStreams>
    <MandatoryReceiveGroups>
      <entry index="1">
        <uri-entry>sip:command@${domain}</uri-entry>
      </entry>
      <entry index="2">
        <uri-entry>sip:rescue@${domain}</uri-entry>
      </entry>
    </MandatoryReceiveGroups>
    <MaxTimeSingleTransmit>120</MaxTimeSingleTransmit>
  </OnNetwork>
  <OffNetwork index="1">
    <MCVideoGroupInfo>
      <MCVideo-Group-ID index="1">
        <uri-entry>sip:tunnel@${domain}</uri-entry>
        <display-name xml:lang="en">Tunnel</display-name>
      </MCVideo-Group-ID>
      <GMS-App-Serv-Id>
        <entry index="1">
          <uri-entry>https://gms1.${domain}/</uri-entry>
        </entry>
        <entry index="2">
          <uri-entry>https://gms2.${domain}/</uri-entry>
        </entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint>
        <entry index="1">
          <uri-entry>https://idms1.${domain}/token</uri-entry>
        </entry>
        <entry index="2">
          <uri-entry>https://idms2.${domain}/token</uri-entry>
        </entry>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>40</RelativePresentationPriority>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID index="2">
        <uri-entry>sip:quay@${domain}</uri-entry>
        <display-name xml:lang="en">Quay</display-name>
      </MCVideo-Group-ID>
      <GMS-App-Serv-Id>
        <entry index="1">
          <uri-entry>https://gms1.${domain}/</uri-entry>
        </entry>
        <entry index="2">
          <uri-entry>https://gms2.${domain}/</uri-entry>
        </entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint>
        <entry index="1">
          <uri-entry>https://idms1.${domain}/token</uri-entry>
        </entry>
        <entry index="2">
          <uri-entry>https://idms2.${domain}/token</uri-entry>
        </entry>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>30</RelativePresentationPriority>
    </MCVideoGroupInfo>
    <User-Info-ID>0A1B2C3D4E5F</User-Info-ID>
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
        <allow-create-delete-user-alias>true</allow-create-delete-user-alias>
        <allow-create-group-broadcast-group>true</allow-create-group-broadcast-group>
        <allow-create-user-broadcast-group>false</allow-create-user-broadcast-group>
        <allow-modify-video>true</allow-modify-video>
        <allow-renegotiate-codec>true</allow-renegotiate-codec>
        <allow-camera-control>false</allow-camera-control>
        <allow-remote-control>true</allow-remote-control>
        <allow-display-remote-ue>true</allow-display-remote-ue>
        <allow-remote-camera>false</allow-remote-camera>
        <allow-push-video>true</allow-push-video>
        <allow-auto-send-notify>true</allow-auto-send-notify>
        <allow-request-affiliated-groups>false</allow-request-affiliated-groups>
        <allow-request-to-affiliate-other-users>true</allow-request-to-affiliate-other-users>
        <allow-recommend-to-affiliate-other-users>true</allow-recommend-to-affiliate-other-users>
        <allow-regroup>false</allow-regroup>
        <allow-presence-status>true</allow-presence-status>
        <allow-request-presence>true</allow-request-presence>
        <allow-activate-emergency-alert>false</allow-activate-emergency-alert>
        <allow-cancel-emergency-alert>true</allow-cancel-emergency-alert>
        <allow-cancel-emergency-alert-any-user>true</allow-cancel-emergency-alert-any-user>
        <allow-enable-disable-user>false</allow-enable-disable-user>
        <allow-enable-disable-UE>true</allow-enable-disable-UE>
        <allow-off-network-manual-switch>true</allow-off-network-manual-switch>
        <allow-unlimited-video-streams>false</allow-unlimited-video-streams>
        <allow-auto-recv>true</allow-auto-recv>
        <allow-auto-recv-emergency>true</allow-auto-recv-emergency>
        <allow-auto-recv-imminent-peril>false</allow-auto-recv-imminent-peril>
        <allow-request-override>true</allow-request-override>
        <allow-select-override>true</allow-select-override>
        <allow-override-group-call>false</allow-override-group-call>
        <allow-off-network>true</allow-off-network>
        <allow-private-call>true</allow-private-call>
        <allow-manual-commencement>false</allow-manual-commencement>
        <allow-automatic-commencement>true</allow-automatic-commencement>
        <allow-failure-restriction>true</allow-failure-restriction>
        <allow-emergency-group-call>false</allow-emergency-group-call>
        <allow-emergency-private-call>true</allow-emergency-private-call>
        <allow-cancel-group-emergency>true</allow-cancel-group-emergency>
        <allow-imminent-peril-call>false</allow-imminent-peril-call>
        <allow-cancel-imminent-peril>true</allow-cancel-imminent-peril>
        <allow-off-network-group-call-change-to-emergency>true</allow-off-network-group-call-change-to-emergency>
        <allow-imminent-peril-change>false</allow-imminent-peril-change>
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
