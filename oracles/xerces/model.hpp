#pragma once

#include <xercesc/framework/psvi/XSModel.hpp>

#include "oracles/schema_model.hpp"

namespace cmscheck {

void copy_model(xercesc::XSModel& from, SchemaModel& to);

}  // namespace cmscheck
