// What a Reply has no room for: how the exchange went on the connection.
#pragma once

#include <cmscheck/adapter.hpp>

namespace cmscheck {

struct Passage {
  // Why a connection that had been used before gave no reply. A new one may give it.
  enum class Loss {
    none,
    idle,      // the server had closed it before the request arrived
    taken,     // it was closed after the request arrived
    leftover,  // what came first was no reply, and may be the rest of the one before
  };

  Loss loss = Loss::none;
  bool nonce_refused = false;      // so the request went again, to fetch a new Digest challenge
  bool continue_withheld = false;  // the server waited for a body that it had not asked for
};

// An adapter that keeps connections. It never repeats a request that may have been acted on.
class Connected : public Adapter {
 public:
  // Of the last request.
  virtual Passage passage() const = 0;
};

}  // namespace cmscheck
