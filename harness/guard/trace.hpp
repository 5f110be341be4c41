// What happened to a link's requests on their way, besides the replies that came back.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace cmscheck {

// A request that was sent again.
struct Resend {
  enum class Cause {
    idle,       // the server had closed the connection before the request arrived
    dropped,    // it closed the connection after the request arrived
    leftover,   // an earlier reply had left bytes on the connection
    nonce,      // a Digest nonce was used up
    throttled,  // 429 or 503
    gateway,    // 502, 504, 407, a redirect or a web page
    rerun,      // the whole case was run again, since its outcome was in doubt
  };

  std::string method;
  std::string uri;
  Cause cause = Cause::idle;
  int status = 0;  // of the reply that was set aside, if there was one

  // Whether the CMS may have died on the request.
  bool is_suspect() const { return cause == Cause::dropped || (cause == Cause::gateway && status >= 500); }
};

constexpr std::string_view name_of(Resend::Cause cause) {
  constexpr std::array<std::string_view, 7> kNames = {"idle",      "dropped", "leftover", "nonce",
                                                      "throttled", "gateway", "rerun"};
  return kNames.at(static_cast<std::size_t>(cause));
}

struct Trace {
  static constexpr int kMostRounds = 4;

  std::vector<Resend> resends;
  bool written_twice = false;  // a write was answered, but an earlier sending may already have had its effect
  bool foreign = false;        // some reply was a web page or the like, and may not be the CMS's
  bool continue_withheld = false;

  // Whether a wrong answer in this round, counted from 1, has to be seen again before it counts.
  bool casts_doubt(int round) const { return written_twice || (foreign && round == 1); }
  bool has(Resend::Cause cause) const { return std::ranges::count(resends, cause, &Resend::cause) != 0; }
};

}  // namespace cmscheck
