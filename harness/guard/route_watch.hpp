// Notices a gateway that has lost its route to the CMS, or shuts the client out, and says so with a status
// that a CMS might use too: 403, 404, or 200 without XML.
//
// Such a gateway gives its answer to every request. So a reply of a new look is held against a read of
// xcap-caps, whose look was noted while the CMS was known to answer.
#pragma once

#include <cmscheck/adapter.hpp>
#include <mutex>
#include <set>
#include <string>

namespace cmscheck {

// All jobs share it. `line` carries the reads that it takes to find out.
class RouteWatch {
 public:
  // Takes in every exchange. True if the response may be a gateway's, and none like it has been vouched for.
  bool is_strange(Adapter& line, const Request& request, const Response& response);
  // Whether xcap-caps now gets a reply like this one, unlike before.
  bool is_lost(Adapter& line, const Response& response);
  // From now on replies like this one are not strange.
  void vouch_for(const Response& response);

 private:
  void learn(Adapter& line);

  std::mutex mutex_;
  std::string usual_;  // the look of xcap-caps; empty while that is not known
  int lessons_ = 0;
  std::set<std::string> vouched_;
};

}  // namespace cmscheck
