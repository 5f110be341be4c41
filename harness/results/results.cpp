#include "harness/results/results.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <filesystem>

#include "common/support/error.hpp"
#include "common/support/version.hpp"
#include "harness/adapters/reply.hpp"
#include "harness/results/case_json.hpp"
#include "harness/results/reproducer.hpp"

namespace cmscheck {
namespace {

constexpr int kFormat = 1;

double rounded(double seconds) {
  return std::round(seconds * 1e6) / 1e6;
}

Json exchange_json(const Exchange& exchange) {
  constexpr std::array<const char*, 3> kRoles = {"set-up", "test", "check"};
  Json object = {{"role", kRoles.at(static_cast<std::size_t>(exchange.role))},
                 {"request", request_json(exchange.request)}};
  if (const auto* none = std::get_if<NoResponse>(&exchange.reply)) {
    object["no_response"] = {{"kind", name_of(none->kind)}, {"cause", none->cause}};
    return object;
  }
  const auto& response = std::get<Response>(exchange.reply);
  Json& answer =
      object["response"] = {{"status", response.status}, {"headers", headers_json(response.headers)}};
  put_body(answer, response.body);
  if (exchange.whole_size != 0) answer["body_size"] = exchange.whole_size;
  return object;
}

void put_resends(Json& object, const std::vector<Resend>& resends) {
  for (const Resend& resend : resends) {
    Json entry = {{"method", resend.method}, {"uri", resend.uri}, {"cause", name_of(resend.cause)}};
    if (resend.status != 0) entry["status"] = resend.status;
    object["resends"].push_back(std::move(entry));
  }
}

Json result_json(const CaseResult& result, const Target& target) {
  Json object = case_json(*result.item);
  object["verdict"] = name_of(result.mark);
  put_text(object, "expected", result.expected);
  put_text(object, "actual", result.actual);
  put_text(object, "message", result.message);
  put_text(object, "known_failure", result.known_failure);
  if (result.flaky) object["flaky"] = true;
  put_resends(object, result.resends);
  object["seconds"] = rounded(result.seconds);
  for (const Exchange& exchange : result.exchanges) object["exchanges"].push_back(exchange_json(exchange));
  if (result.mark == Mark::fail || result.mark == Mark::warn) object["curl"] = curl_line(result, target);
  return object;
}

Json cause_json(const Cause& cause) {
  Json object = {{"id", cause.id},
                 {"title", cause.title},
                 {"harm", name_of(cause.harm)},
                 {"sweeping", cause.sweeping},
                 {"clauses", cause.clauses},
                 {"example", cause.example->item->id}};
  for (const CaseResult* result : cause.cases) object["cases"].push_back(result->item->id);
  return object;
}

Json selection_json(const Record& record) {
  const Selection& selection = record.options.selection;
  Json object = {{"clauses", selection.clauses},
                 {"filters", selection.filters},
                 {"skips", selection.skips},
                 {"without", selection.without}};
  if (selection.shard)
    object["shard"] = {{"index", selection.shard->index},
                       {"count", selection.shard->count},
                       {"of", record.run.in_all_shards}};
  if (selection.rerun) object["rerun"] = true;
  put_text(object, "extra_cases", record.extra_cases);
  return object;
}

Json head_json(const Record& record) {
  const auto& [suite, target, options, run, extra_cases, causes] = record;
  Json head = {
      {"format", kFormat},
      {"kind", "results"},
      {"outcome", run.outcome(suite)},
      {"summary", Json::object()},
      {"causes", Json::array()},
      {"suite", {{"version", version()}, {"digest", suite.digest}, {"cases", suite.cases.size()}}},
      {"target",
       {{"kind", name_of(target.kind)}, {"name", target.name()}, {"credentials", target.has_credentials()}}},
      {"edition", suite.deployment.edition->name},
      {"provisional", suite.deployment.edition->provisional},
      {"started", run.started},
      {"seconds", rounded(run.seconds)},
      {"requests", run.requests},
      {"strict", options.strict},
      {"selection", selection_json(record)},
      {"unrestored", run.unrestored},
      {"stale_known_failures", Json::array()}};
  for (const Mark mark : {Mark::pass, Mark::warn, Mark::observed, Mark::fail, Mark::skip, Mark::error}) {
    head["summary"][std::string(name_of(mark))] = run.count(mark);
  }
  for (const Cause& cause : causes) head["causes"].push_back(cause_json(cause));
  head["target"]["identities"] = suite.identities;
  for (const DocumentType* type : suite.deployment.types_on()) {
    if (!suite.deployment.is_writable(*type)) head["selection"]["read_only"].push_back(type->name);
    if (type->off_by_default) head["selection"]["with"].push_back(type->name);
    if (type->provisional && !has(target.without, type->name))
      head["provisional_documents"].push_back(type->name);
  }
  head["selection"]["left_off"] = suite.deployment.types_off();
  put_text(head["target"], "label", target.label);
  put_text(head, "stopped", run.stopped);
  put_resends(head, run.resends);
  if (!suite.inapplicable.empty()) head["inapplicable"] = suite.inapplicable;
  for (const StaleEntry& entry : run.stale) {
    head["stale_known_failures"].push_back({{"pattern", entry.pattern},
                                            {"reason", entry.reason},
                                            {"problem", entry.passes ? "passes" : "matches-nothing"}});
  }
  for (const UndecidedEntry& entry : run.undecided) {
    head["undecided_known_failures"].push_back({{"pattern", entry.pattern},
                                                {"reason", entry.reason},
                                                {"cases", entry.cases},
                                                {"passed", entry.passed},
                                                {"skipped", entry.skipped}});
  }
  for (const Clause& clause : suite.clauses)
    head["clauses"].push_back({{"id", clause.id}, {"title", clause.title}});
  for (const Requirement& requirement : suite.requirements)
    head["requirements"].push_back(requirement_json(requirement));
  for (const Reading& reading : suite.readings) head["readings"].push_back(reading_json(reading));
  for (const auto& [name, start] : suite.starts) {
    if (suite.deployment.is_on(*start.type)) head["documents"][name] = start.text;
  }
  return head;
}

}  // namespace

void redact(Run& run, const Target& target) {
  const auto blank = [&](std::string& text) { text = target.redact(std::move(text)); };
  blank(run.stopped);
  for (CaseResult& result : run.results) {
    blank(result.actual);
    blank(result.message);
    for (Exchange& exchange : result.exchanges) {
      for (auto& header : exchange.request.headers) blank(header.second);
      if (auto* none = std::get_if<NoResponse>(&exchange.reply)) {
        blank(none->cause);
        continue;
      }
      auto& response = std::get<Response>(exchange.reply);
      blank(response.body);
      for (auto& [name, value] : response.headers) {
        blank(name);
        blank(value);
        // A server that echoes the request, or starts a session, hands out secrets of its own.
        if (has({"authorization", "set-cookie"}, lower(name))) value = "[secret]";
      }
    }
  }
}

std::string results_json(const Record& record) {
  // The cases are written one to a line, and never held as one tree.
  std::string text = dump(head_json(record), 1);
  text.resize(text.size() - 2);
  text += ",\n \"cases\": [";
  for (const CaseResult& result : record.run.results) {
    text.append(&result == record.run.results.data() ? "\n  " : ",\n  ")
        .append(dump(result_json(result, record.target)));
  }
  return text += "\n ]\n}\n";
}

std::set<std::string> failed_in(const std::string& path, const Target& target) {
  const std::string file = std::filesystem::is_directory(path) ? path + "/results.json" : path;
  const Json results = read_versioned_json(file, kFormat);
  std::set<std::string> ids;
  try {
    // Or a forgotten flag would have the reference pass what a server failed.
    const std::string kind = results.value("/target/kind"_json_pointer, "reference");
    if (target.kind == Target::Kind::reference && kind != "reference")
      throw Error(fmt::format("{} is not of the embedded reference; give its target again", printable(file)));
    const std::string edition = results.value("edition", target.deployment.edition->name);
    if (edition != target.deployment.edition->name)
      throw Error(
          fmt::format("{} is of another edition; give --edition {}", printable(file), printable(edition)));
    for (const std::string& type : results.value("/selection/with"_json_pointer, Strings{})) {
      if (has(target.deployment.types_off(), type) && kind != "reference")
        throw Error(fmt::format("{} has one more document type; give --with {}", printable(file), type));
    }
    for (const Json& item : results.at("cases")) {
      if (item.at("verdict") == "fail" || item.at("verdict") == "error")
        ids.insert(item.at("id").get<std::string>());
    }
  } catch (const Json::exception& error) {
    throw Error(fmt::format("{}: not a results file: {}", printable(file), printable(error.what())));
  }
  return ids;
}

}  // namespace cmscheck
