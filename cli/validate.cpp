#include <fmt/core.h>

#include <algorithm>
#include <condition_variable>
#include <cstdio>
#include <filesystem>
#include <map>
#include <mutex>

#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/json.hpp"
#include "common/support/limits.hpp"
#include "common/support/parallel.hpp"
#include "common/support/pasted.hpp"
#include "common/support/paths.hpp"
#include "harness/target/host_name.hpp"
#include "oracles/schema.hpp"

namespace cmscheck {
namespace {

struct Arguments {
  Strings paths;
  Strings domains;
  std::string edition = "base";
  std::string relay_code{kDefaultRelayCode};
  bool json = false;
  int jobs = 0;
};

// A file to check.
struct Input {
  enum class Origin { named, in_folder, empty_folder };
  std::string file;
  Origin origin = Origin::named;
};

// One file's part of the output.
struct Item {
  std::string file;
  bool in_folder = false;
  std::string output{};
  std::string error{};  // why it could not be read
  Verdict::Kind kind = Verdict::Kind::accept;
  bool unjudged = false;
};

std::vector<Input> inputs_for(const Strings& paths) {
  std::vector<Input> inputs;
  for (const std::string& path : paths) {
    std::error_code unknown;
    if (path == "-" || !std::filesystem::is_directory(path, unknown)) {
      inputs.push_back({path});
      continue;
    }
    const std::size_t before = inputs.size();
    for (const std::string& file : files_under(path)) {
      const bool hidden = file.starts_with('.') || contains(file, "/.");
      const std::filesystem::path whole = std::filesystem::path(path) / file;
      // A link that leads nowhere may have been meant for a folder of documents.
      if (!hidden && (lower(file).ends_with(".xml") || (!whole.has_extension() && is_dangling_link(whole))))
        inputs.push_back({whole, Input::Origin::in_folder});
    }
    if (inputs.size() == before) inputs.push_back({path, Input::Origin::empty_folder});
  }
  if (paths.empty()) inputs.push_back({"-"});
  return inputs;
}

// The other editions in which the document fares better. One that merely does not know the rule that it
// breaks counts too: the document is valid there.
Strings better_editions(std::string_view bytes, const Verdict& verdict, const Edition& edition,
                        const Context& context) {
  Strings names;
  if (verdict.kind() == Verdict::Kind::accept || !verdict.well_formed || verdict.document == nullptr)
    return names;
  for (const Edition& other : editions()) {
    if (&other != &edition && judge(bytes, other, context).kind() == Verdict::Kind::accept)
      names.push_back(other.name);
  }
  return names;
}

Json violations_json(const std::vector<Violation>& violations) {
  const auto or_null = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
  Json list = Json::array();
  for (const Violation& violation : violations) {
    list.push_back({{"requirement", violation.requirement},
                    {"error", violation.error},
                    {"phrase", or_null(violation.phrase)},
                    {"line", violation.line},
                    {"message", violation.message},
                    {"reading", or_null(violation.reading)}});
  }
  return list;
}

bool has_provisional_type(const Verdict& verdict) {
  return verdict.document != nullptr && verdict.document->provisional;
}

std::string as_json(const std::string& file, const Verdict& verdict, const Edition& edition,
                    const Strings& better) {
  return dump({{"file", file},
               {"document", verdict.document == nullptr ? Json() : Json(verdict.document->name)},
               {"verdict", name_of(verdict.kind())},
               {"violations", violations_json(verdict.violations)},
               {"doubts", violations_json(verdict.doubts)},
               {"edition", edition.name},
               {"provisional", edition.provisional || has_provisional_type(verdict)},
               {"accepted_in", better}}) +
         '\n';
}

// Sixteen lines that each say "<a> lacks <b>" read worse than one that lists them.
std::vector<Violation> with_gaps_joined(std::vector<Violation> violations) {
  constexpr std::string_view kLacks = " lacks ";
  std::vector<Violation> joined;
  for (Violation& item : violations) {
    const std::size_t at = item.message.find(kLacks);
    const std::string start = at == std::string::npos ? "" : item.message.substr(0, at + kLacks.size());
    Violation* last = joined.empty() ? nullptr : &joined.back();
    if (last != nullptr && !start.empty() && last->line == item.line && last->rule == item.rule &&
        last->message.starts_with(start) && last->message.size() < 1000) {
      last->message += ", " + item.message.substr(start.size());
    } else {
      joined.push_back(std::move(item));
    }
  }
  return joined;
}

std::string as_text(const std::string& file, Verdict verdict, const Edition& edition, const Strings& better) {
  const std::string name = printable(file);
  const Verdict::Kind kind = verdict.kind();
  const bool binding = verdict.must_refuse();
  std::vector<Violation>& all = verdict.violations;
  all.insert(all.end(), verdict.doubts.begin(), verdict.doubts.end());
  std::ranges::stable_sort(all, {}, &Violation::line);
  std::string text;
  for (const Violation& item : with_gaps_joined(std::move(all))) {
    const char* level = refuses(item.force) ? "error" : item.force == Force::open ? "open" : "note";
    const std::string answer = !refuses(item.force)  ? ""
                               : item.phrase.empty() ? ", " + item.error
                                                     : fmt::format(", {} \"{}\"", item.error, item.phrase);
    text +=
        fmt::format("{}:{}: {}: {} [{}{}]\n", name, item.line, level, item.message, item.requirement, answer);
  }
  if (!better.empty())
    text += fmt::format("{}:1: note: --edition {} accepts this document\n", name, alternatives(better));
  const bool second_hand = has_provisional_type(verdict);
  constexpr std::string_view kSecondHand = "its schema and rules are known only at second hand";
  if (kind == Verdict::Kind::refuse && second_hand) {
    text += fmt::format("{}:1: note: the verdict on this {} is provisional: {}{}\n", name,
                        verdict.document->title, kSecondHand,
                        binding ? "" : ", and a server that accepts it only gets a warning");
  }
  if (kind == Verdict::Kind::refuse) return text;
  return text +
         fmt::format("{}: {} ({}, edition {}{})\n", name,
                     kind == Verdict::Kind::accept ? "valid" : "open: a server may accept or refuse it",
                     verdict.document == nullptr ? "unknown type" : verdict.document->title, edition.name,
                     second_hand           ? fmt::format(", provisional: {}", kSecondHand)
                     : edition.provisional ? ", provisional"
                                           : "");
}

std::string unjudged_json(const std::string& file, const UnjudgedType& type, const Edition& edition) {
  return dump({{"file", file},
               {"document", type.name},
               {"verdict", "not-judged"},
               {"violations", Json::array()},
               {"doubts", Json::array()},
               {"edition", edition.name},
               {"provisional", edition.provisional},
               {"accepted_in", Json::array()}}) +
         '\n';
}

std::string unjudged_text(const Item& item, const UnjudgedType& type) {
  return fmt::format("{}: {}not judged ({}): cmscheck has no schema for this type of document\n",
                     item.file == "-" ? "<stdin>" : printable(item.file), item.in_folder ? "note: " : "",
                     type.title);
}

void check(Item& item, const Arguments& arguments, const Edition& edition, const Context& context) {
  try {
    const bool piped = item.file == "-";
    const std::string bytes =
        piped ? read_standard_input(limits::kDocumentBytes) : read_file(item.file, limits::kDocumentBytes);
    Verdict verdict = judge(bytes, edition, context);
    if (const UnjudgedType* type =
            verdict.document == nullptr && verdict.well_formed ? recognise_unjudged(bytes) : nullptr) {
      item.unjudged = true;
      item.output = arguments.json ? unjudged_json(item.file, *type, edition) : unjudged_text(item, *type);
      return;
    }
    item.kind = verdict.kind();
    for (Violation& violation : verdict.violations)
      violation.message = with_pasted_hint(std::move(violation.message));
    const Strings better = better_editions(bytes, verdict, edition, context);
    item.output = arguments.json
                      ? as_json(item.file, verdict, edition, better)
                      : as_text(piped ? "<stdin>" : item.file, std::move(verdict), edition, better);
  } catch (const Error& error) {
    item.error = error.what();
  } catch (const std::bad_alloc&) {
    item.error = printable(item.file) + ": out of memory";
  } catch (const std::exception& error) {  // the files after this one are waiting for its turn to end
    item.error = fmt::format("{}: {}", printable(item.file), error.what());
  }
}

Strings domains_in(const Strings& values) {
  Strings domains;
  for (const std::string& value : values) {
    for (const std::string& part : split(value, ',')) {
      if (!is_host_name(domains.emplace_back(trim(part))))
        throw Error(fmt::format("--domain: {} is no host name such as example.org", quote(part)));
    }
  }
  return domains;
}

// Prints the items in the order of their numbers, as they are finished by any thread. A thread that is too
// far ahead waits, so that only so many outputs are held at a time.
class Printer {
 public:
  void add(std::size_t number, Item item) {
    constexpr std::size_t kMostHeld = 256;
    std::unique_lock lock(mutex_);
    printed_.wait(lock, [&] { return number < next_ + kMostHeld; });
    held_.emplace(number, std::move(item));
    const std::size_t before = next_;
    for (; !held_.empty() && held_.begin()->first == next_; ++next_)
      show(held_.extract(held_.begin()).mapped());
    if (next_ != before) printed_.notify_all();
  }

  int exit_status() const { return status_ == 0 && named_in_vain_ ? 2 : status_; }

 private:
  void show(const Item& item) {
    std::fwrite(item.output.data(), 1, item.output.size(), stdout);
    if (!item.error.empty()) {
      std::fflush(stdout);
      std::fputs(("cmscheck: " + item.error + '\n').c_str(), stderr);
    }
    status_ = std::max(status_, !item.error.empty() ? 2 : item.kind == Verdict::Kind::refuse ? 1 : 0);
    named_in_vain_ = named_in_vain_ || (item.unjudged && !item.in_folder);
  }

  std::mutex mutex_;
  std::condition_variable printed_;
  std::map<std::size_t, Item> held_;
  std::size_t next_ = 0;
  int status_ = 0;
  bool named_in_vain_ = false;
};

int validate(const Arguments& arguments) {
  const Edition& edition = edition_named(arguments.edition);
  const Context context{.domains = domains_in(arguments.domains), .relay_code = arguments.relay_code};
  std::vector<Input> inputs;
  // Looking up thousands of names takes as long as starting the parser.
  const bool many = arguments.paths.size() >= 1000 && arguments.jobs != 1;
  in_parallel(many ? 2 : 1, 2, [&](std::size_t part) {
    if (part == 0) inputs = inputs_for(arguments.paths);
    if (part == 1) parse_without_schema("<a/>");
  });
  if (std::ranges::count(inputs, "-", &Input::file) > 1) throw Error("standard input can be given only once");

  // A thread compiles the schemas for itself, which pays only from some dozens of files on.
  const std::size_t jobs = arguments.jobs > 0 ? arguments.jobs : std::min(core_count(), inputs.size() / 64);
  Printer printer;
  in_parallel(inputs.size(), jobs, [&](std::size_t at) {
    const auto& [file, origin] = inputs[at];
    Item item{file, origin == Input::Origin::in_folder};
    if (origin == Input::Origin::empty_folder)
      item.error = printable(file) + ": the folder holds no .xml file";
    if (item.error.empty()) check(item, arguments, edition, context);
    printer.add(at, std::move(item));
  });
  return printer.exit_status();
}

}  // namespace

void add_validate_command(CommandLine& line) {
  const auto arguments = std::make_shared<Arguments>();
  Command command = line.add("validate", "Check configuration documents, offline",
                             [arguments] { return validate(*arguments); });
  command.option("FILE", arguments->paths, "Files, or folders of .xml files; - or none for standard input");
  command.option("--edition NAME", arguments->edition, "base (default), functional-alias or v20");
  command.option("--domain NAME", arguments->domains,
                 "A known domain, or several with commas; without any, every well-formed one is");
  command.option("--relay-code CODE", arguments->relay_code,
                 "A relay service code that is known to be valid");
  command.flag("--json", arguments->json, "A line of JSON for each file");
  command.number("--jobs N", arguments->jobs, 1, 1024, "How many threads (default: one for each core)");
}

}  // namespace cmscheck
