#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/json.hpp"
#include "common/support/limits.hpp"
#include "common/support/parallel.hpp"
#include "common/support/pasted.hpp"
#include "common/support/paths.hpp"
#include "harness/target/host_name.hpp"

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

// One file's part of the output.
struct Item {
  std::string file;
  bool in_folder = false;
  std::string output{};
  std::string error{};  // why it could not be read
  Verdict::Kind kind = Verdict::Kind::accept;
  bool unjudged = false;
};

std::vector<Item> items_for(const Strings& paths) {
  std::vector<Item> items;
  for (const std::string& path : paths.empty() ? Strings{"-"} : paths) {
    std::error_code unknown;
    if (path == "-" || !std::filesystem::is_directory(path, unknown)) {
      items.push_back({path});
      continue;
    }
    const std::size_t before = items.size();
    for (const std::string& file : files_under(path)) {
      const bool hidden = file.starts_with('.') || contains(file, "/.");
      const std::filesystem::path whole = std::filesystem::path(path) / file;
      // A link that leads nowhere may have been meant for a folder of documents.
      if (!hidden && (lower(file).ends_with(".xml") || (!whole.has_extension() && is_dangling_link(whole))))
        items.push_back({whole, true});
    }
    if (items.size() == before)
      items.push_back({.file = path, .error = printable(path) + ": the folder holds no .xml file"});
  }
  return items;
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

int validate(const Arguments& arguments) {
  const Edition& edition = edition_named(arguments.edition);
  const Context context{.domains = domains_in(arguments.domains), .relay_code = arguments.relay_code};
  std::vector<Item> items = items_for(arguments.paths);
  if (std::ranges::count(items, "-", &Item::file) > 1) throw Error("standard input can be given only once");

  // A thread compiles the schemas for itself, which pays only from some dozens of files on.
  const std::size_t jobs = arguments.jobs > 0 ? arguments.jobs : std::min(core_count(), items.size() / 64);
  in_parallel(items.size(), jobs, [&](std::size_t at) {
    if (items[at].error.empty()) check(items[at], arguments, edition, context);
  });

  int status = 0;
  for (const Item& item : items) {
    print(item.output);
    if (!item.error.empty()) {
      std::fflush(stdout);
      fmt::print(stderr, "cmscheck: {}\n", item.error);
    }
    status = std::max(status, !item.error.empty() ? 2 : item.kind == Verdict::Kind::refuse ? 1 : 0);
  }
  const auto named_in_vain = [](const Item& item) { return item.unjudged && !item.in_folder; };
  return status == 0 && std::ranges::any_of(items, named_in_vain) ? 2 : status;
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
