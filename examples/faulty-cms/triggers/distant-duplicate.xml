<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="example.org">
    <on-network>
      <file-availability>
        <default-file-availability>60</default-file-availability>
      </file-availability>
      <anyExt>
        <normal-resource-priority>
          <resource-priority-namespace>mcpttp</resource-priority-namespace>
          <resource-priority-priority>1</resource-priority-priority>
        </normal-resource-priority>
        <emergency-resource-priority>
          <resource-priority-namespace>mcpttp</resource-priority-namespace>
          <resource-priority-priority>9</resource-priority-priority>
        </emergency-resource-priority>
        <imminent-peril-resource-priority>
          <resource-priority-namespace>mcpttp</resource-priority-namespace>
          <resource-priority-priority>5</resource-priority-priority>
        </imminent-peril-resource-priority>
        <normal-resource-priority>
          <resource-priority-namespace>mcpttp</resource-priority-namespace>
          <resource-priority-priority>1</resource-priority-priority>
        </normal-resource-priority>
      </anyExt>
    </on-network>
  </service-configuration-params>
</service-configuration-info>
