// Faults of the kinds that XML libraries, stores and HTTP containers bring into a server. They were written
// without sight of the cases, so that they can measure the suite. Each comes with requests that show it.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tests/mutation/variant.hpp"

namespace cmscheck {

// What the specification asks of an answer.
struct RightAnswer {
  int status = 0;
  std::string holds{};  // a part of its body
};

struct FieldFault {
  Variant variant;
  std::vector<Request> witness;  // for a newly built server, in this order
  RightAnswer right;             // to the last of them
};

std::vector<FieldFault> field_faults(const Edition& edition);

// In a header of a witness request, it stands for the entity tag in an earlier answer, counted from 0.
std::string tag_of_answer(std::size_t index);

}  // namespace cmscheck
