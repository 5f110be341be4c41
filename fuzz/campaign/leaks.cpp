#include "fuzz/campaign/leaks.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <utility>

#include "common/support/interrupt.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::string_view kHeading = "ERROR: LeakSanitizer: detected memory leaks";

// Past the first few, the frames that the quick way finds are the callers', or chance.
std::size_t depth_for(Server::Unwinding unwinding) {
  return unwinding == Server::Unwinding::quick ? 4 : 30;
}

// A lost tree whose nodes point to their parents has no direct leak, and its parts come from many places.
// What made it is the innermost function that all their stacks have, so the first stack is shown from there.
std::string stack_to_show(const Strings& stacks) {
  if (stacks[0].starts_with("Direct")) return stacks[0];
  std::vector<Frame> common = stack_in(stacks[0]).frames;
  for (const std::string& stack : stacks) {
    const std::vector<Frame> frames = stack_in(stack).frames;
    std::vector<Frame> shared = common;
    std::erase_if(shared, [&](const Frame& frame) {
      return std::ranges::count(frames, frame.function, &Frame::function) == 0;
    });
    if (!shared.empty()) common = std::move(shared);  // a deep stack is cut short, and may share none
  }
  Strings lines = split(stacks[0], '\n');
  const auto first = std::ranges::find_if(lines, [&](const std::string& line) {
    const std::vector<Frame> frames = stack_in(line).frames;
    return !frames.empty() && !common.empty() && frames[0].function == common[0].function;
  });
  if (first != lines.end()) lines.erase(lines.begin() + 1, first);
  return join(lines, "\n");
}

}  // namespace

std::vector<Leak> leaks_in(std::string_view output, std::size_t depth) {
  std::vector<Leak> leaks;
  std::size_t frames = 0;
  bool in_stack = false;
  for (const std::string& line : split(output.substr(std::min(output.find(kHeading), output.size())), '\n')) {
    // "Direct leak of 7 byte(s) in 1 object(s) allocated from:"
    if (contains(line, "irect leak of ") && contains(line, " in ")) {
      leaks.push_back({"", std::strtoull(line.c_str() + line.find(" in ") + 4, nullptr, 10), line});
      frames = 0;
      in_stack = true;
      continue;
    }
    in_stack = in_stack && trim(line).starts_with('#');
    if (!in_stack) continue;
    leaks.back().text += '\n' + line;
    if (contains(line, "<unknown module>")) frames = depth;
    // The address differs from run to run, and the module and offset after it do not.
    if (frames++ < depth)
      leaks.back().key += line.substr(std::min(line.find(' ', line.find("0x")), line.size()));
  }
  return leaks;
}

void LeakHunt::take_baseline(Unwinding unwinding) {
  if (baselines_.contains(unwinding)) return;
  server_.stop();
  server_.start(unwinding);
  const std::string output = server_.stop();
  possible_ = possible_ || contains(output, kHeading) || contains(output, "AddressSanitizer exit stats");
  auto& baseline = baselines_[unwinding];
  for (const Leak& leak : leaks_in(output, depth_for(unwinding))) baseline[leak.key] += leak.objects;
}

bool LeakHunt::is_possible() {
  take_baseline(Unwinding::quick);
  return possible_;
}

std::vector<Leak> LeakHunt::leaks_at_exit(Unwinding unwinding) {
  std::vector<Leak> leaks = leaks_in(server_.stop(), depth_for(unwinding));
  std::map<std::string, std::size_t> objects;
  for (const Leak& leak : leaks) objects[leak.key] += leak.objects;
  std::erase_if(leaks,
                [&](const Leak& leak) { return objects[leak.key] <= baselines_[unwinding][leak.key]; });
  return leaks;
}

std::optional<Fault> LeakHunt::send_all(const Strings& inputs, Unwinding unwinding) {
  server_.stop();
  server_.start(unwinding);
  const Patience patience = unwinding == Unwinding::quick ? Patience::short_of_a_hang : Patience::full;
  for (const std::string& input : inputs) {
    std::optional<Fault> fault = player_.play(input, patience).fault;
    if (fault && fault->is_silence()) return fault;
  }
  return std::nullopt;
}

std::optional<Fault> LeakHunt::trial(const std::string& input, Patience patience) {
  const Unwinding unwinding = patience == Patience::full ? Unwinding::thorough : Unwinding::quick;
  take_baseline(unwinding);
  if (!possible_) {
    throw Error(
        "a leak shows only in a server that is built with -fsanitize=address and that exits on SIGTERM, and "
        "this "
        "one is not");
  }
  if (auto fault = send_all({input}, unwinding)) return fault;
  const std::vector<Leak> leaks = leaks_at_exit(unwinding);
  if (leaks.empty()) return std::nullopt;
  if (unwinding == Unwinding::quick) {
    for (const Leak& leak : leaks) sightings_.emplace(leak.key, 1);
  }
  std::string stack = leaks[0].text;
  if (unwinding == Unwinding::thorough) {
    Strings stacks;
    for (const Leak& leak : leaks) stacks.push_back(leak.text);
    server_.symbolize(join(stacks, "\n"));  // all addresses in one look-up
    for (std::string& text : stacks) text = server_.symbolize(text);
    stack = stack_to_show(stacks);
  }
  return Fault{.kind = Fault::Kind::leak,
               .expected = "all memory is freed, or still in use, when the server exits",
               .actual = leaks[0].text.substr(0, leaks[0].text.find(" allocated from")),
               .detail = std::string(kHeading) + '\n' + stack};
}

void LeakHunt::note(const std::string& input, bool novel) {
  if (!possible_) return;
  if (std::exchange(start_of_batch_, server_.starts()) != server_.starts()) batch_.clear();
  batch_.push_back(input);
  if (novel) novel_.push_back(input);
  ++since_check_;
}

bool LeakHunt::is_due() const {
  // Batches grow while nothing new is found, so that a sound server is seldom restarted.
  return since_check_ >= std::size_t{200} << std::min<std::size_t>(quiet_checks_ / 2, 4);
}

std::optional<std::string> LeakHunt::culprit(Strings inputs, const std::string& key) {
  while (inputs.size() > 1 && !interrupted()) {
    const auto middle = inputs.begin() + std::ssize(inputs) / 2;
    send_all({inputs.begin(), middle}, Unwinding::quick);
    if (std::ranges::count(leaks_at_exit(Unwinding::quick), key, &Leak::key) > 0) {
      inputs.erase(middle, inputs.end());
    } else {
      inputs.erase(inputs.begin(), middle);
    }
  }
  return inputs.size() == 1 ? std::optional(inputs[0]) : std::nullopt;
}

void LeakHunt::check(Triage& triage, double seconds) {
  if (std::exchange(since_check_, 0) == 0) return;
  if (start_of_batch_ != server_.starts()) batch_.clear();
  Strings inputs = std::exchange(batch_, {});
  Strings waiting = std::exchange(novel_, {});
  std::erase_if(waiting, [&](const std::string& input) { return has(inputs, input); });
  // One input can leave a document on which the next one's DELETE dies, and the leaks die with the server.
  // Those before are then sent again after the rest, so that the one to blame comes last.
  int second_chances = 3;
  for (std::size_t at = 0; at < waiting.size() && !interrupted(); ++at) {
    const std::string input = waiting[at];
    const std::size_t starts = server_.starts();
    const std::optional<Fault> fault = player_.play(input, Patience::short_of_a_hang).fault;
    const bool died = (fault && fault->is_silence()) || (server_.starts() != starts && !inputs.empty());
    if (died && second_chances-- > 0) {
      waiting.insert(waiting.begin() + static_cast<std::ptrdiff_t>(at) + 1, input);
      waiting.insert(waiting.end(), inputs.begin(), inputs.end());
      server_.stop();
    }
    if (died) inputs.clear();
    if (!died) inputs.push_back(input);
  }
  // The quick way can give two leaks one key, so a known key is followed up again, ever less often.
  Strings keys;
  for (const Leak& leak : leaks_at_exit(Unwinding::quick)) add_once(keys, leak.key);
  ++quiet_checks_;
  constexpr int kMostLooks = 4;
  for (int looks = 0; looks < kMostLooks && !keys.empty(); ++looks) {
    const std::string key = *std::ranges::min_element(
        keys, {}, [&](const std::string& item) { return sightings_.contains(item) ? sightings_[item] : 0; });
    if (looks > 0 && sightings_.contains(key)) return;
    const std::size_t seen = ++sightings_[key];
    if (std::has_single_bit(seen) && seen != 2) look_into(inputs, key, triage, seconds);
  }
}

void LeakHunt::look_into(const Strings& inputs, const std::string& key, Triage& triage, double seconds) {
  const auto input = culprit(inputs, key);
  if (!input || !trial(*input, Patience::short_of_a_hang)) return;
  std::optional<Fault> fault = trial(*input, Patience::full);
  if (!fault) return;
  const std::size_t before = triage.count();
  triage.settle(*input, std::move(*fault), seconds,
                [this](const std::string& other, Patience patience) { return trial(other, patience); });
  if (triage.count() > before) quiet_checks_ = 0;
}

}  // namespace cmscheck::fuzz
