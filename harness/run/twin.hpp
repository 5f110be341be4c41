// A scratch document that takes over some of the cases of a test document, so that two jobs can share them.
//
// Cases on one URI cannot overlap, and the protocol cases make one document's lane much the longest. A twin
// is used only beside a document whose name is ours already, so that the server can treat neither specially.
#pragma once

#include <optional>

#include "harness/guard/link.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck {

class Twin {
 public:
  // Nothing unless the server keeps a second document apart from the first, and can delete it again.
  static std::optional<Twin> beside(const Start& start, Link& link);

  // Whether the case concerns nothing but the administrator and that one document.
  bool can_take(const Case& item) const;
  // The same case on the twin. It points into this object.
  Case moved(const Case& item) const;

 private:
  explicit Twin(const Start& original);

  const Start* original_;
  Start start_;
};

}  // namespace cmscheck
