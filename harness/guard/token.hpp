// One party's access token, which all jobs share. It is obtained when first needed and put in the target's
// vault, where the adapters find it.
#pragma once

#include <mutex>
#include <optional>
#include <string>

#include "common/support/clock.hpp"
#include "harness/guard/provider.hpp"

namespace cmscheck {

// Its functions throw Error if no token can be had, and go on doing so until try_again(). For a party whose
// credentials never change, the serial number is always 0.
class Token {
 public:
  // Both have to outlive it.
  Token(const Target& target, const Party& party);

  // Sees to it that there is a token that is not about to expire, and returns its serial number.
  int ready();
  // Replaces the token of that number, unless another job has done so.
  void renew(int serial);
  // The CMS has let in a request with it.
  void worked(int serial);
  // Whether it took the place of a refused one, and has not worked yet.
  bool is_untried_replacement(int serial) const;

  // From now on there is no token, for this reason.
  void give_up(const std::string& why);
  void try_again();

 private:
  void obtain(bool refused);
  void refresh(Provider& provider);
  void take(const Grant& grant);

  const Target& target_;
  const Party& party_;
  std::optional<Provider> provider_;
  mutable std::mutex mutex_;
  int serial_ = 0;
  bool untried_replacement_ = false;
  Stopwatch age_;
  std::optional<double> due_;  // the age at which it is renewed unasked
  std::string failure_;
};

}  // namespace cmscheck
