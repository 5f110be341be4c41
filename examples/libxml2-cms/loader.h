// Everything that libxml2 may load. It never opens a file, and reaches no host but 127.0.0.1.
#ifndef LIBXML2_CMS_LOADER_H
#define LIBXML2_CMS_LOADER_H

#include <libxml/xmlschemas.h>

// Compiles an embedded schema, such as "/base/mcvideo-ue-config.xsd", and leaves the guarded loader in place.
xmlSchema* load_schema(const char* path);

#endif
