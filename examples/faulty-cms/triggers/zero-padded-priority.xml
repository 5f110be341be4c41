<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="example.org">
    <on-network>
      <file-availability>
        <default-file-availability>3600</default-file-availability>
      </file-availability>
    </on-network>
    <off-network>
      <default-prose-per-packet-priority>
        <mcdata-one-to-one-call-media>000004</mcdata-one-to-one-call-media>
      </default-prose-per-packet-priority>
    </off-network>
  </service-configuration-params>
</service-configuration-info>
