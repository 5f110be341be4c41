// Notices a cache that answers in spite of `Cache-Control: no-cache`, also one that does not say so.
//
// A read that is just as it was before a write is held against a read with a query that no cache has seen.
#pragma once

#include <cmscheck/adapter.hpp>
#include <cstddef>
#include <map>
#include <mutex>
#include <string>

namespace cmscheck {

// The same resource under a new name: the query binds a prefix that nothing uses (RFC 4825 section 6.4).
std::string with_fresh_query(const std::string& uri);
// The same for a cache that ignores the query: some letters of the document's path are percent-encoded too.
std::string with_fresh_path(const std::string& uri);

// All jobs share it.
class CacheWatch {
 public:
  // Takes in every exchange. Returns what shows that the response is a cache's, or nothing. `line` carries
  // the reads that it takes to find out.
  std::string examine(Adapter& line, const Request& request, const Response& response);

 private:
  struct Document {
    std::size_t writes = 0;
    bool deleted = false;  // the last write was a DELETE, of it or of a node
  };
  struct Read {
    std::size_t fingerprint = 0;
    std::size_t writes = 0;  // of its document, by then
  };

  std::mutex mutex_;
  std::map<std::string, Document> documents_;
  std::map<std::string, Read> reads_;  // by URI
};

}  // namespace cmscheck
