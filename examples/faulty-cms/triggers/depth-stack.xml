<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="example.org">
    <common>
      <anyExt>
        <a><a><a><a><a><a><a><a><a></a></a></a></a></a></a></a></a></a>
      </anyExt>
    </common>
  </service-configuration-params>
</service-configuration-info>
