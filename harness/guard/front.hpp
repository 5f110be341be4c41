// What stands in front of the CMS, as far as its replies show: a login page, a redirect, a cache, a proxy.
#pragma once

#include <atomic>
#include <cmscheck/adapter.hpp>
#include <mutex>
#include <string>

#include "harness/guard/cache_watch.hpp"
#include "harness/guard/route_watch.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

class Courier;

struct ProxySign {
  std::string header;      // with its value; empty if nothing shows a proxy
  bool announced = false;  // otherwise only `Server` gives it away
};

// All jobs share it.
class Front {
 public:
  // The target has to outlive it.
  explicit Front(const Target& target) : target_(target) {}

  // Sends the request down `line`, which ends in `courier`. Throws NoVerdict if a login page, a redirect or a
  // cache answers in place of the CMS.
  Reply send(Adapter& line, Courier& courier, const Request& request);
  // Throws NoVerdict if every read gets a web page or redirect with this status.
  void rule_out_wall(Adapter& line, const Request& request, const Response& response);
  // Throws NoVerdict if xcap-caps has begun to get a reply like this one too.
  void rule_out_lost_route(Adapter& line, const Request& request, const Response& response);
  // May take one request.
  ProxySign proxy(Adapter& line);
  // A read that tells whether the CMS answers anything else, and that no cache has.
  std::string neighbour_of(const Request& request) const;

  // One wait was in vain, so the other jobs, and the other documents, do not wait again.
  std::atomic<bool> out_of_patience = false;

 private:
  Reply by_route(Adapter& line, Courier& courier, const Request& request);
  Reply past_pages(Adapter& line, Courier& courier, const Request& request);
  void note(const Request& request, const Response& response);

  const Target& target_;
  RouteWatch route_;
  CacheWatch cache_;
  std::atomic<bool> cached_ = false;
  std::mutex mutex_;
  std::string landmark_;  // where a document was last read
  std::string announcement_;
  std::string server_;  // a proxy's name on a reply that only an XCAP server gives
  bool asked_ = false;
};

}  // namespace cmscheck
