<?xml version="1.0" encoding="UTF-8"?>
<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="${domain}">
    <common>
      <tx-and-rx-control>
        <time-temp-data-waiting>PT45S</time-temp-data-waiting>
        <time-periodic-announcement>PT30S</time-periodic-announcement>
      </tx-and-rx-control>
    </common>
    <on-network>
      <tx-and-rx-control>
        <max-data-size-sds-bytes>10000</max-data-size-sds-bytes>
        <max-payload-size-sds-cplane-bytes>1000</max-payload-size-sds-cplane-bytes>
        <max-data-size-fd-bytes>50000</max-data-size-fd-bytes>
        <max-data-size-auto-recv-bytes>20000</max-data-size-auto-recv-bytes>
      </tx-and-rx-control>
      <signalling-protection>
        <confidentiality-protection>true</confidentiality-protection>
        <integrity-protection>true</integrity-protection>
      </signalling-protection>
      <protection-between-mcdata-servers>
        <allow-signalling-protection>true</allow-signalling-protection>
      </protection-between-mcdata-servers>
      <file-availability>
        <default-file-availability>3600</default-file-availability>
        <max-file-availability>7200</max-file-availability>
      </file-availability>
      <anyExt>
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
        <max-simultaneous-authorizations>2</max-simultaneous-authorizations>
        <functional-alias-list>
          <functional-alias-entry>
            <functional-alias>sip:dispatcher@${domain}</functional-alias>
            <max-simultaneous-activations>2</max-simultaneous-activations>
            <allow-takeover>true</allow-takeover>
            <mcdata-user-list xml:lang="en">
              <entry index="1">
                <uri-entry>${xui}</uri-entry>
                <display-name xml:lang="en">Day shift</display-name>
              </entry>
              <entry index="2">
                <uri-entry>sip:relief@${domain}</uri-entry>
                <display-name xml:lang="en">Night shift</display-name>
              </entry>
            </mcdata-user-list>
            <functional-alias-priority>5</functional-alias-priority>
          </functional-alias-entry>
          <functional-alias-entry>
            <functional-alias>sip:driver@${domain}</functional-alias>
            <max-simultaneous-activations>3</max-simultaneous-activations>
            <allow-takeover>false</allow-takeover>
            <mcdata-user-list xml:lang="en">
              <entry index="1">
                <uri-entry>${xui}</uri-entry>
                <display-name xml:lang="en">Day shift</display-name>
              </entry>
              <entry index="2">
                <uri-entry>sip:relief@${domain}</uri-entry>
                <display-name xml:lang="en">Night shift</display-name>
              </entry>
            </mcdata-user-list>
            <functional-alias-priority>4</functional-alias-priority>
          </functional-alias-entry>
        </functional-alias-list>
      </anyExt>
    </on-network>
    <off-network>
      <default-prose-per-packet-priority>
        <mcdata-one-to-one-call-signalling>4</mcdata-one-to-one-call-signalling>
        <mcdata-one-to-one-call-media>3</mcdata-one-to-one-call-media>
      </default-prose-per-packet-priority>
    </off-network>
  </service-configuration-params>
</service-configuration-info>
