// `list`, `show` and `export`: the suite, without running it.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "cli/options.hpp"
#include "common/support/error.hpp"
#include "harness/results/case_json.hpp"
#include "harness/results/export.hpp"

namespace cmscheck {
namespace {

struct Arguments {
  TargetOptions target;
  SuiteOptions suite;
  bool json = false;
  bool requirements = false;
  bool readings = false;
  bool editions = false;
  std::string operand;
};

// A row of a Markdown table, which also reads well enough on a terminal.
void print_row(Strings cells) {
  for (std::string& cell : cells) cell = replace_all(printable(cell), "|", "\\|");
  print(fmt::format("| {} |\n", join(cells, " | ")));
}

void print_head(const Strings& titles) {
  print_row(titles);
  print_row(Strings(titles.size(), "---"));
}

// Element names as code, so that Markdown does not take them for HTML.
std::string with_code(const std::string& text) {
  Strings words = split(text, ' ');
  for (std::string& word : words) {
    const std::size_t close = word.rfind('>');
    if (!contains(word, "<") || close == std::string::npos || contains(word, "`")) continue;
    const std::size_t end = word.find_last_not_of(".,;:)\"") + 1;
    word.insert(end, "`").insert(word.find_first_not_of("(\""), "`");
  }
  return join(words, " ");
}

void print_json_list(const std::vector<Json>& items) {
  Strings lines;
  for (const Json& item : items) lines.push_back(dump(item));
  print(fmt::format("[\n{}\n]\n", join(lines, ",\n")));
}

void list_requirements(const Suite& suite, const Arguments& arguments) {
  std::set<std::string> clauses;
  std::set<const Requirement*> matched;
  for (const Case* item : select_cases(suite, arguments.suite.selection).cases) {
    clauses.insert(item->requirement->clause);
    matched.insert(item->requirement);
  }
  std::vector<Json> items;
  if (!arguments.json) print_head({"requirement", "level", "cases", "statement"});
  for (const Requirement& requirement : suite.requirements) {
    if (arguments.suite.selection.filters.empty() ? !clauses.contains(requirement.clause)
                                                  : !matched.contains(&requirement))
      continue;
    items.push_back(requirement_json(requirement));
    std::string statement = requirement.summary;
    if (!requirement.phrase.empty()) statement += fmt::format(" Phrase: \"{}\".", requirement.phrase);
    if (requirement.provisional) statement += " Provisional.";
    if (!requirement.unobservable.empty()) statement += " Not observable: " + requirement.unobservable;
    if (requirement.unobservable.empty() && requirement.cases == 0)
      statement += " Its cases need credentials or identities.";
    if (!arguments.json)
      print_row({requirement.id, requirement.level, std::to_string(requirement.cases), with_code(statement)});
  }
  if (arguments.json) print_json_list(items);
}

void list_readings(const Suite& suite, bool json) {
  std::vector<Json> items;
  if (!json) print_head({"reading", "point", "what cmscheck takes it to mean"});
  for (const Reading& reading : suite.readings) {
    items.push_back(reading_json(reading));
    if (!json) print_row({reading.id, with_code(reading.point), with_code(reading.text)});
  }
  if (json) print_json_list(items);
}

// The number of cases of each clause in each edition.
void list_editions(Target target, const Arguments& arguments) {
  Strings titles = {"clause"};
  std::vector<Strings> rows;
  std::vector<Json> items;
  target.deployment = target.deployment.with_every_type();
  for (const Edition& edition : editions()) {
    target.deployment.edition = &edition;
    const Suite suite = arguments.suite.load(target);
    titles.push_back(edition.name + (edition.provisional ? " (provisional)" : ""));
    items.push_back(
        {{"name", edition.name}, {"provisional", edition.provisional}, {"cases", Json::object()}});
    rows.resize(suite.clauses.size() + 1, Strings{"total"});
    for (std::size_t at = 0; at < suite.clauses.size(); ++at) {
      const Clause& clause = suite.clauses[at];
      const auto count = std::ranges::count(suite.cases, clause.id,
                                            [](const Case& item) { return item.requirement->clause; });
      items.back()["cases"][clause.id] = count;
      rows[at][0] = clause.id + ' ' + clause.title;
      rows[at].push_back(std::to_string(count));
    }
    rows.back().push_back(std::to_string(suite.cases.size()));
  }
  if (arguments.json) return print_json_list(items);
  print_head(titles);
  for (const Strings& row : rows) print_row(row);
}

void list_cases(const Suite& suite, const Arguments& arguments) {
  std::vector<Json> items;
  for (const Case* item : select_cases(suite, arguments.suite.selection).cases) {
    if (!arguments.json) {
      print(item->id + '\n');
      continue;
    }
    Json& object = items.emplace_back(case_json(*item));
    object["features"] = item->features;
    object["expected"] = describe(item->steps.back().expect, item->steps.back().warn);
  }
  if (arguments.json) print_json_list(items);
}

int list(const Arguments& arguments) {
  if (static_cast<int>(arguments.requirements) + static_cast<int>(arguments.readings) +
          static_cast<int>(arguments.editions) >
      1) {
    throw Error("give only one of --requirements, --readings and --editions");
  }
  const Target target = arguments.target.resolve(Secrets::unread);
  if (arguments.editions) {
    list_editions(target, arguments);
  } else if (arguments.readings) {
    list_readings(arguments.suite.load(target), arguments.json);
  } else if (arguments.requirements) {
    list_requirements(arguments.suite.load(target), arguments);
  } else {
    list_cases(arguments.suite.load(target), arguments);
  }
  return 0;
}

void print_case(const Case& item, const Suite& suite) {
  const auto line = [](std::string_view label, const std::string& text) {
    if (!text.empty()) print(fmt::format("  {:<13}{}\n", label, printable(text)));
  };
  print(item.id + '\n');
  line("requirement:",
       fmt::format("{} ({}): {}", item.requirement->id, item.requirement->level, item.requirement->summary));
  if (item.start->type->provisional && item.given != Case::Given::anything)
    line("provisional:", "the schema and the rules of this document type are known only at second hand");
  line("table:", item.place);
  line("starts from:", item.given == Case::Given::anything ? ""
                       : item.given == Case::Given::served ? "what the server holds"
                                                           : item.start->name);
  line("change:", item.change());
  line("why:", item.why);
  for (const Reading& reading : suite.readings) {
    if (has(item.readings, reading.id)) line("reading:", fmt::format("{}: {}", reading.id, reading.text));
  }
  for (const Step& step : item.steps) {
    print(fmt::format("\n{} {}\n", step.head.method,
                      step.head.uri + (step.pick == Step::Pick::none ? "" : "/~~/...")));
    for (const auto& [name, value] : step.head.headers)
      print(printable(fmt::format("{}: {}", name, value)) + '\n');
    if (step.body.size() > 0) print('\n' + printable_lines(trim(step.body.text())) + '\n');
    print("\n");
    line("expected:", describe(step.expect));
    line("warns on:", describe(step.warn));
  }
}

// A case of a later edition can be shown without naming the edition.
int show(const Arguments& arguments) {
  Target target = arguments.target.resolve(Secrets::unread);
  target.deployment = target.deployment.with_every_type();
  const bool any_edition = arguments.target.edition.empty() && arguments.target.config.empty();
  Strings ids;
  for (const Edition& edition : editions()) {
    if (!any_edition && &edition != target.deployment.edition) continue;
    target.deployment.edition = &edition;
    const Suite suite = load_suite(target.deployment, {.extra_folder = arguments.suite.folder,
                                                       .credentials = true,
                                                       .identities = {"user", "other-user", "unscoped"},
                                                       .without = target.without});
    if (const Case* item = suite.find(arguments.operand)) {
      print_case(*item, suite);
      return 0;
    }
    for (const Case& item : suite.cases) ids.push_back(item.id);
  }
  throw Error(unknown_word("case", arguments.operand, ids) + " (`cmscheck list` prints the IDs)");
}

int export_all(const Arguments& arguments) {
  const Target target = arguments.target.resolve(Secrets::unread);
  const Suite suite = arguments.suite.load(target);
  std::vector<const Case*> cases = select_cases(suite, arguments.suite.selection).cases;
  print(describe_types(target));
  const std::size_t served =
      std::erase_if(cases, [](const Case* item) { return item->given == Case::Given::served; });
  if (served > 0)
    print(fmt::format("Left out, since their requests depend on what a server holds: {}\n",
                      counted(served, "case")));
  if (cases.empty()) throw Error("no case is left to export");
  export_cases(suite, cases, arguments.operand);
  print(fmt::format("Wrote {} to {}/cases.json\n", counted(cases.size(), "case"),
                    printable(arguments.operand)));
  return 0;
}

}  // namespace

void add_list_commands(CommandLine& line) {
  const auto arguments = std::make_shared<Arguments>();
  Command listing = line.add("list", "List the cases, requirements, readings or editions",
                             [arguments] { return list(*arguments); });
  arguments->target.add_deployment_to(listing);
  arguments->target.add_types_to(listing);
  arguments->suite.add_to(listing);
  listing.flag("--requirements", arguments->requirements, "The requirements, with their case counts");
  listing.flag("--readings", arguments->readings, "How unclear points of the specification are read");
  listing.flag("--editions", arguments->editions, "The case counts of each edition");
  listing.flag("--json", arguments->json, "As a JSON array");

  Command showing = line.add("show", "Print a case: its requirement, requests and outcomes",
                             [arguments] { return show(*arguments); });
  showing.option("CASE", arguments->operand, "Its ID", Need::required);
  arguments->target.add_deployment_to(showing);
  showing.option("--cases DIR", arguments->suite.folder, "Add the case tables in this folder");

  Command exporting = line.add("export", "Write the cases as plain requests, for other tools",
                               [arguments] { return export_all(*arguments); });
  exporting.option("DIR", arguments->operand, "Where to", Need::required);
  arguments->target.add_deployment_to(exporting);
  arguments->target.add_types_to(exporting);
  arguments->suite.add_to(exporting);
}

}  // namespace cmscheck
