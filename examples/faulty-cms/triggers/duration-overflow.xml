<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="example.org">
    <common>
      <tx-and-rx-control>
        <time-temp-data-waiting>PT2592000S</time-temp-data-waiting>
      </tx-and-rx-control>
    </common>
  </service-configuration-params>
</service-configuration-info>
