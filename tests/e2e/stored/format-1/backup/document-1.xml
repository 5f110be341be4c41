<service-configuration-info xmlns="urn:3gpp:ns:mcvideoServiceConfig:1.0"><service-configuration-params domain="example.org"><common/></service-configuration-params></service-configuration-info>
