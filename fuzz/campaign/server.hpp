// The server that --launch starts, as an adapter. It is started by the first request, and again by the first
// after it has died or hung. It stands below the guard, so the backup can use it too.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "fuzz/campaign/feedback.hpp"
#include "fuzz/campaign/instance.hpp"
#include "fuzz/campaign/plan.hpp"
#include "fuzz/campaign/stack.hpp"
#include "harness/adapters/passage.hpp"

namespace cmscheck::fuzz {

// For one thread.
class Server {
 public:
  // How AddressSanitizer finds the stack of each allocation. The quick way stops in a library that has no
  // frame pointers.
  enum class Unwinding { quick, thorough };

  explicit Server(const Plan& plan);
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  ~Server();

  // It may not outlive the server.
  std::unique_ptr<Adapter> adapter();

  // Unless it runs. Throws Error if another server has the port, or this one does not come up.
  void start(Unwinding unwinding = Unwinding::quick);
  // By SIGTERM. Returns what it printed on its way out.
  std::string stop();
  std::size_t starts() const { return starts_; }

  // Around each input. Between inputs it has full patience.
  void begin_input(Patience patience);
  // Returns the first death or hang since then, whichever request it came at. Failing that, `seen` with what
  // the server printed about it.
  std::optional<Fault> end_input(std::optional<Fault> seen);

  Feedback& feedback() { return feedback_; }
  std::string symbolize(std::string_view report) { return symbolizer_.symbolize(report); }

 private:
  struct Line;

  Reply send(const Request& request, Passage& passage);
  bool answers();
  // Records the death or hang. The next request starts another instance.
  NoResponse bury(const Request& request);

  const Plan& plan_;
  std::unique_ptr<Adapter> http_;
  Feedback feedback_;
  Symbolizer symbolizer_;
  std::optional<Instance> instance_;
  std::size_t starts_ = 0;
  Patience patience_ = Patience::full;
  // Short of a hang. They grow with what the server is seen to need for requests that it does answer.
  Effort limits_{0.2, 1};
  std::optional<Fault> incident_;
};

}  // namespace cmscheck::fuzz
