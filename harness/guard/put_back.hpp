// Makes one URI what it was, and proves it by reading back.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string>

#include "harness/guard/ledger.hpp"
#include "harness/guard/sighting.hpp"
#include "harness/guard/tenancy.hpp"

namespace cmscheck {

// What is known of the writes to it.
struct History {
  bool accepted = true;                  // false if each of them was plainly refused
  const Footprint* footprint = nullptr;  // null if it is lost
  bool spare_strangers = false;  // a document that the footprint does not account for is left in place
};

struct PutBack {
  std::string failure{};  // empty if it is as it was found
  bool answering = true;  // false if trying the next URI is of no use
  bool conflict = false;  // the write was refused with 409
};

PutBack put_back(Adapter& wire, const Target& target, const Ledger& ledger, const Saved& entry,
                 const History& history);

// Whether the sighting is of that document, reformatted or not.
bool shows(const Sighting& sighting, const std::string& document);

// A WebDAV server takes a node's URI for a path, and makes a folder where the missing document belongs. This
// removes such a folder, if the sighting shows one. It is only for a URI that was seen to be no folder
// before.
void remove_folder(Adapter& wire, const std::string& uri, const Sighting& sighting);

}  // namespace cmscheck
