#include "harness/run/abridge.hpp"

#include <fmt/core.h>

namespace cmscheck {
namespace {

constexpr std::size_t kKeptBytes = 65'536;
constexpr std::size_t kKeptBytesOfRepetition = 1024;

}  // namespace

void abridge(Exchange& exchange, const Case& item) {
  std::size_t kept = kKeptBytes;
  for (const Step& step : item.steps) {
    const std::string whole = step.repeated.text();
    if (whole.size() <= kKeptBytesOfRepetition) continue;
    const std::string note =
        fmt::format("{}[and so on: {} times, {} in all]", Repetition{step.repeated.unit, 1}.text(),
                    step.repeated.count, counted(whole.size(), "byte"));
    exchange.request.body = replace_all(exchange.request.body, whole, note);
    kept = item.start->text.size() + kKeptBytesOfRepetition;
  }
  auto* response = std::get_if<Response>(&exchange.reply);
  if (response == nullptr || response->body.size() <= kept) return;
  exchange.whole_size = response->body.size();
  response->body = response->body.substr(0, kept);
}

}  // namespace cmscheck
