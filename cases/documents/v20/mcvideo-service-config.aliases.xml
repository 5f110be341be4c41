<?xml version="1.0" encoding="UTF-8"?>
<service-configuration-info xmlns="urn:3gpp:ns:mcvideoServiceConfig:1.0">
  <service-configuration-params domain="${domain}">
    <common>
      <min-length-alias>3</min-length-alias>
      <broadcast-group>
        <num-levels-group-hierarchy>3</num-levels-group-hierarchy>
        <num-levels-user-hierarchy>2</num-levels-user-hierarchy>
      </broadcast-group>
    </common>
    <on-network>
      <signalling-protection>
        <confidentiality-protection>true</confidentiality-protection>
        <integrity-protection>true</integrity-protection>
      </signalling-protection>
      <protection-between-mcvideo-servers>
        <allow-signalling-protection>true</allow-signalling-protection>
        <allow-transmission-control-protection>true</allow-transmission-control-protection>
      </protection-between-mcvideo-servers>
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
            <mcvideo-user-list xml:lang="en">
              <entry index="1">
                <uri-entry>${xui}</uri-entry>
                <display-name xml:lang="en">Day shift</display-name>
              </entry>
              <entry index="2">
                <uri-entry>sip:relief@${domain}</uri-entry>
                <display-name xml:lang="en">Night shift</display-name>
              </entry>
            </mcvideo-user-list>
            <anyExt>
              <functional-alias-priority>5</functional-alias-priority>
            </anyExt>
          </functional-alias-entry>
          <functional-alias-entry>
            <functional-alias>sip:driver@${domain}</functional-alias>
            <max-simultaneous-activations>3</max-simultaneous-activations>
            <allow-takeover>false</allow-takeover>
            <mcvideo-user-list xml:lang="en">
              <entry index="1">
                <uri-entry>${xui}</uri-entry>
                <display-name xml:lang="en">Day shift</display-name>
              </entry>
              <entry index="2">
                <uri-entry>sip:relief@${domain}</uri-entry>
                <display-name xml:lang="en">Night shift</display-name>
              </entry>
            </mcvideo-user-list>
            <anyExt>
              <functional-alias-priority>4</functional-alias-priority>
            </anyExt>
          </functional-alias-entry>
        </functional-alias-list>
        <max-simultaneous-authorizations>2</max-simultaneous-authorizations>
      </anyExt>
    </on-network>
    <off-network>
      <default-prose-per-packet-priority>
        <mcvideo-private-call-signalling>4</mcvideo-private-call-signalling>
        <mcvideo-private-call-media>3</mcvideo-private-call-media>
        <mcvideo-emergency-private-call-signalling>7</mcvideo-emergency-private-call-signalling>
        <mcvideo-emergency-private-call-media>6</mcvideo-emergency-private-call-media>
      </default-prose-per-packet-priority>
      <num-levels-priority-hierarchy>8</num-levels-priority-hierarchy>
    </off-network>
  </service-configuration-params>
</service-configuration-info>
