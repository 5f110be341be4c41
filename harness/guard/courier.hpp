// Gets one request through to the CMS: past a closed connection, a throttle, and a gateway's passing errors.
// Every resend goes into the trace.
#pragma once

#include <cmscheck/adapter.hpp>
#include <string>

#include "harness/adapters/passage.hpp"
#include "harness/guard/guard.hpp"
#include "harness/guard/trace.hpp"

namespace cmscheck {

// For one thread.
class Courier : public Adapter {
 public:
  // Both have to outlive it. `line` makes one exchange.
  Courier(Connected& line, Guard& guard) : line_(line), guard_(guard) {}

  // Throws NoVerdict if the obstacle outlasts the wait, or an interrupt ends it.
  Reply send(const Request& request) override;
  // Holds all jobs back. Throws NoVerdict if an interrupt ends the wait.
  void pause(double seconds);
  void note_resend(const Request& request, Resend::Cause cause, int status = 0);

  Trace trace;
  bool restoring = false;  // no interrupt ends a wait then

 private:
  struct Attempts;

  Reply deliver(const Request& request, bool& may_have_acted);
  bool is_own_error(const Request& request, const Response& response, Attempts& attempts);
  void wait(const Request& request, const Response& response, Attempts& attempts);

  Connected& line_;
  Guard& guard_;
  bool got_through_ = false;
};

}  // namespace cmscheck
