<?xml version="1.0" encoding="UTF-8"?>
<service-configuration-info xmlns="urn:3gpp:ns:mcpttServiceConfig:1.0">
  <service-configuration-params domain="${domain}">
    <common>
      <min-length-alias>3</min-length-alias>
      <broadcast-group>
        <num-levels-group-hierarchy>3</num-levels-group-hierarchy>
        <num-levels-user-hierarchy>2</num-levels-user-hierarchy>
      </broadcast-group>
    </common>
    <on-network>
      <emergency-call>
        <private-cancel-timeout>PT30S</private-cancel-timeout>
        <group-time-limit>PT50S</group-time-limit>
      </emergency-call>
      <private-call>
        <hang-time>PT20S</hang-time>
        <max-duration-with-floor-control>PT55S</max-duration-with-floor-control>
        <max-duration-without-floor-control>PT45S</max-duration-without-floor-control>
      </private-call>
      <num-levels-priority-hierarchy>8</num-levels-priority-hierarchy>
      <transmit-time>
        <time-limit>PT30S</time-limit>
        <time-warning>PT5S</time-warning>
      </transmit-time>
      <hang-time-warning>PT5S</hang-time-warning>
      <floor-control-queue>
        <depth>4</depth>
        <max-user-request-time>PT15S</max-user-request-time>
      </floor-control-queue>
      <fc-timers-counters>
        <T1-end-of-rtp-media>PT4S</T1-end-of-rtp-media>
        <T3-stop-talking-grace>PT3S</T3-stop-talking-grace>
        <T7-floor-idle>PT2S</T7-floor-idle>
        <T8-floor-revoke>PT1S</T8-floor-revoke>
        <T11-end-of-RTP-dual>PT4S</T11-end-of-RTP-dual>
        <T12-stop-talking-dual>PT30S</T12-stop-talking-dual>
        <T15-conversation>PT30S</T15-conversation>
        <T16-map-group-to-bearer>PT1S</T16-map-group-to-bearer>
        <T17-unmap-group-to-bearer>PT1S</T17-unmap-group-to-bearer>
        <T20-floor-granted>PT1S</T20-floor-granted>
        <T55-connect>PT2S</T55-connect>
        <T56-disconnect>PT2S</T56-disconnect>
        <C7-floor-idle>10</C7-floor-idle>
        <C17-unmap-group-to-bearer>3</C17-unmap-group-to-bearer>
        <C20-floor-granted>3</C20-floor-granted>
        <C55-connect>3</C55-connect>
        <C56-disconnect>3</C56-disconnect>
      </fc-timers-counters>
      <signalling-protection>
        <confidentiality-protection>true</confidentiality-protection>
        <integrity-protection>true</integrity-protection>
      </signalling-protection>
      <protection-between-mcptt-servers>
        <allow-signalling-protection>true</allow-signalling-protection>
        <allow-floor-control-protection>true</allow-floor-control-protection>
      </protection-between-mcptt-servers>
      <emergency-resource-priority>
        <resource-priority-namespace>mcpttp</resource-priority-namespace>
        <resource-priority-priority>7</resource-priority-priority>
      </emergency-resource-priority>
      <imminent-peril-resource-priority>
        <resource-priority-namespace>mcpttp</resource-priority-namespace>
        <resource-priority-priority>5</resource-priority-priority>
      </imminent-peril-resource-priority>
      <normal-resource-priority>
        <resource-priority-namespace>mcpttp</resource-priority-namespace>
        <resource-priority-priority>3</resource-priority-priority>
      </normal-resource-priority>
      <anyExt>
        <functional-alias-list>
          <functional-alias-entry>
            <functional-alias>sip:dispatcher@${domain}</functional-alias>
            <max-simultaneous-activations>2</max-simultaneous-activations>
            <allow-takeover>true</allow-takeover>
            <mcptt-user-list xml:lang="en">
              <entry index="1">
                <uri-entry>${xui}</uri-entry>
                <display-name xml:lang="en">Day shift</display-name>
              </entry>
              <entry index="2">
                <uri-entry>sip:relief@${domain}</uri-entry>
                <display-name xml:lang="en">Night shift</display-name>
              </entry>
            </mcptt-user-list>
            <anyExt>
              <functional-alias-priority>5</functional-alias-priority>
            </anyExt>
          </functional-alias-entry>
          <functional-alias-entry>
            <functional-alias>sip:driver@${domain}</functional-alias>
            <max-simultaneous-activations>3</max-simultaneous-activations>
            <allow-takeover>false</allow-takeover>
            <mcptt-user-list xml:lang="en">
              <entry index="1">
                <uri-entry>${xui}</uri-entry>
                <display-name xml:lang="en">Day shift</display-name>
              </entry>
              <entry index="2">
                <uri-entry>sip:relief@${domain}</uri-entry>
                <display-name xml:lang="en">Night shift</display-name>
              </entry>
            </mcptt-user-list>
            <anyExt>
              <functional-alias-priority>4</functional-alias-priority>
            </anyExt>
          </functional-alias-entry>
        </functional-alias-list>
        <max-simultaneous-authorizations>2</max-simultaneous-authorizations>
      </anyExt>
    </on-network>
    <off-network>
      <emergency-call>
        <private-cancel-timeout>PT30S</private-cancel-timeout>
        <group-time-limit>PT50S</group-time-limit>
      </emergency-call>
      <private-call>
        <hang-time>PT20S</hang-time>
        <max-duration-with-floor-control>PT55S</max-duration-with-floor-control>
      </private-call>
      <num-levels-priority-hierarchy>8</num-levels-priority-hierarchy>
      <transmit-time>
        <time-limit>PT30S</time-limit>
        <time-warning>PT5S</time-warning>
      </transmit-time>
      <hang-time-warning>PT5S</hang-time-warning>
      <default-prose-per-packet-priority>
        <mcptt-private-call-signalling>4</mcptt-private-call-signalling>
        <mcptt-private-call-media>3</mcptt-private-call-media>
        <mcptt-emergency-private-call-signalling>7</mcptt-emergency-private-call-signalling>
        <mcptt-emergency-private-call-media>6</mcptt-emergency-private-call-media>
      </default-prose-per-packet-priority>
      <allow-log-metadata>true</allow-log-metadata>
    </off-network>
  </service-configuration-params>
</service-configuration-info>
