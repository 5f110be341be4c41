# cmscheck's own fuzz targets. Each is the binary fuzz-NAME, with its inputs in corpus/seeds/NAME.
set(CMSCHECK_FUZZ_TARGETS parser uri requests readers mcptt-service-config mcvideo-ue-config mcvideo-user-profile
                          mcvideo-service-config mcdata-service-config)
