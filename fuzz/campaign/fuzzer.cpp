#include "fuzz/campaign/fuzzer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>
#include <utility>

#include "common/support/clock.hpp"
#include "common/support/error.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::size_t kKeptBytes = 65'536;
constexpr double kStartSeconds = 120;

// The user's own options come last, and so win.
std::string sanitizer_options(const char* variable, std::string_view ours) {
  const char* theirs = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe): nothing sets variables
  return fmt::format("{}=symbolize=0:handle_abort=1:handle_sigill=1:handle_sigtrap=1:{}:{}", variable, ours,
                     theirs == nullptr ? "" : theirs);
}

Strings environment_for(const Plan& plan, Settings::Mode mode, const std::string& profile) {
  const bool trial = mode == Settings::Mode::trial;
  const Target& target = plan.target;
  Settings settings{mode, target.deployment, plan.left_out(),
                    target.access(Credentials::configured).all_headers(), plan.secrets()};
  if (target.kind == Target::Kind::plugin) settings.plugin = target.location;
  settings.timeout = target.timeout;
  settings.only = mode == Settings::Mode::trial ? plan.kinds_in_trials() : plan.only;
  settings.aids = plan.aids;
  if (mode == Settings::Mode::campaign) settings.dictionary = words_file(plan);
  // A small quarantine keeps forks quick. Only a trial's report has to say where a block came from.
  const std::string asan = fmt::format(
      "detect_leaks={}:leak_check_at_exit=0:quarantine_size_mb=1:thread_local_quarantine_size_kb=256:"
      "max_allocation_size_mb=2048:print_legend=0:malloc_context_size={}",
      trial ? 1 : 0, trial ? 12 : 0);
  return {fmt::format("{}={}", kSettingsVariable, encode_settings(settings)), "LLVM_PROFILE_FILE=" + profile,
          sanitizer_options("ASAN_OPTIONS", asan),
          sanitizer_options("UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1")};
}

Strings command_for(const Plan& plan, const Strings& arguments) {
  // The driver keeps the time and watches memory, and the sanitizers take the signals.
  Strings command = {fuzzer_binary(plan),
                     "-detect_leaks=0",
                     "-rss_limit_mb=0",
                     "-handle_abrt=0",
                     "-handle_ill=0",
                     "-handle_fpe=0",
                     "-exact_artifact_path=/dev/null",
                     "-report_slow_units=100000",
                     "-print_funcs=0"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return command;
}

// From where the report starts to where libFuzzer adds its own account.
std::string_view report_in(std::string_view output) {
  std::size_t start = std::string_view::npos;
  for (const std::string_view mark :
       {"ERROR: ", "runtime error: ", "terminate called", "Assertion", "    #0 "})
    start = std::min(start, output.find(mark));
  if (start == std::string_view::npos)
    return output.substr(output.size() - std::min<std::size_t>(output.size(), 2000));
  output.remove_prefix(output.rfind('\n', start) + 1);
  return output.substr(0, std::min(output.find("\nShadow bytes"), output.find("\nMS: ")));
}

// Each stack only as far as the call into the CMS; the rest is the driver's. The inside of the sanitizer's
// allocator is left out too.
std::string without_driver(std::string_view report) {
  Strings lines;
  bool in_driver = false;
  for (std::string& line : split(report, '\n')) {
    in_driver = trim(line).starts_with('#') &&
                (in_driver || contains(line, "::enter_cms_") || contains(line, "::PluginAdapter::"));
    const bool in_allocator = contains(line, " in __asan::") || contains(line, " in __sanitizer::");
    if (!in_driver && !in_allocator) lines.push_back(std::move(line));
  }
  return join(lines, "\n");
}

// The functions of each frame by its number, the outermost first. There are several where calls were inlined.
std::map<std::string, Strings> functions_by_frame(std::string_view stack) {
  std::map<std::string, Strings> frames;
  for (const std::string& whole : split(stack, '\n')) {
    const std::string_view line = trim(whole);
    const std::size_t name = line.find(" in ");
    if (!line.starts_with('#') || name == std::string_view::npos) continue;
    Strings& functions = frames[std::string(line.substr(0, line.find(' ')))];
    functions.emplace(functions.begin(), line.substr(name, line.rfind(' ') - name));
  }
  return frames;
}

// A function that is inlined into the loop shows at only some of its places, and is not where the hang is.
std::string from_the_loop_on(const std::string& report) {
  const std::size_t mark = report.find(kPlacesInLoop);
  if (mark == std::string::npos) return report;
  std::string stack = report.substr(0, mark);
  const Strings innermost = functions_by_frame(stack)["#0"];
  std::size_t shared = innermost.size();
  for (const auto& [number, functions] : functions_by_frame(report.substr(mark))) {
    const auto same =
        static_cast<std::size_t>(std::ranges::mismatch(innermost, functions).in1 - innermost.begin());
    if (same > 0) shared = std::min(shared, same);
  }
  for (; shared < innermost.size(); ++shared) stack.erase(0, stack.find('\n') + 1);
  return stack;
}

}  // namespace

Fuzzer::Fuzzer(const Plan& plan, Settings::Mode mode, const Strings& arguments, Symbolizer& symbolizer,
               const std::string& profile)
    : plan_(plan),
      symbolizer_(symbolizer),
      pipe_(command_for(plan, arguments), environment_for(plan, mode, profile), Pipe::Listen::errors) {}

std::optional<Event> Fuzzer::next_event(double patience) {
  const Stopwatch watch;
  while (const auto line = pipe_.next_line(patience - watch.seconds())) {
    if (auto event = decode_event(*line)) {
      event->resize(std::max<std::size_t>(event->size(), 4));
      if (event->front() == "error") throw Error(plan_.target.redact(event->at(1)));
      said_before_ = std::exchange(said_, "");
      return event;
    }
    const std::size_t coverage = line->find(" cov: ");
    if (line->starts_with('#') && coverage != std::string::npos) {
      edges_ = static_cast<std::size_t>(parse_integer(split(line->substr(coverage + 6), ' ')[0]).value_or(0));
    } else if (!line->empty()) {
      said_.append(*line).append("\n");
      if (said_.size() > 2 * kKeptBytes) said_.erase(0, said_.find('\n', said_.size() - kKeptBytes) + 1);
    }
    if (watch.seconds() > patience) break;
  }
  return std::nullopt;
}

std::optional<Fault> Fuzzer::fault_of(const Event& event) {
  if (event[0] == "fault") {
    Fault fault = fault_in(event);
    if (fault.kind == Fault::Kind::leak) fault.detail = without_driver(symbolizer_.symbolize(fault.detail));
    return fault;
  }
  if (event[0] != "died" && event[0] != "hung") return std::nullopt;
  Fault fault{.expected = "an answer",
              .detail = without_driver(from_the_loop_on(symbolizer_.symbolize(report_in(said_before_))))};
  if (event[0] == "hung") {
    fault.kind = Fault::Kind::hang;
    fault.actual = fmt::format("none within {} s", plan_.target.timeout);
  } else {
    fault.actual = "the process " + describe_exit(static_cast<int>(parse_integer(event[2]).value_or(0)));
  }
  return fault;
}

void Fuzzer::check_exit() {
  const int status = pipe_.process().wait();
  if (status == 0) return;
  throw Error(fmt::format(
      "the fuzzer {}; its last output:\n{}", describe_exit(status),
      printable_lines(plan_.target.redact(symbolizer_.symbolize(report_in(said_before_ + said_))))));
}

std::string words_file(const Plan& plan) {
  return plan.out + "/engine/words.dict";
}

Trial trial_in_fuzzer(const Plan& plan, Symbolizer& symbolizer, std::function<void(double)> busy) {
  const auto fuzzer = std::make_shared<std::optional<Fuzzer>>();
  return [&plan, &symbolizer, fuzzer, busy = std::move(busy)](const std::string& input,
                                                              Patience patience) -> std::optional<Fault> {
    // -runs=0 ends a libFuzzer binary that does not have the driver.
    Fuzzer& running =
        *fuzzer ? **fuzzer : fuzzer->emplace(plan, Settings::Mode::trial, Strings{"-runs=0"}, symbolizer);
    running.send(encode_field(input) + (patience == Patience::full ? "\n" : " hasty\n"));
    std::optional<Fault> fault;
    while (const auto event = running.next_event(6 * plan.target.timeout + kStartSeconds)) {
      if (event->front() == "busy") {
        busy(static_cast<double>(parse_integer(event->at(1)).value_or(0)) / 1e6);
        return fault;
      }
      fault = running.fault_of(*event);
    }
    if (running.ended()) running.check_exit();
    throw Error(fmt::format(
        "{} does not answer as a fuzzer with cmscheck's driver would; build it with cmscheck_add_fuzzer",
        printable(fuzzer_binary(plan))));
  };
}

}  // namespace cmscheck::fuzz
