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
