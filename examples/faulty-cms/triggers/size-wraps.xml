<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="example.org">
    <on-network>
      <file-availability>
        <default-file-availability>18446744073709551616</default-file-availability>
      </file-availability>
    </on-network>
  </service-configuration-params>
</service-configuration-info>
