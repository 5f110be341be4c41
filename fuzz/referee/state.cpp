#include "fuzz/referee/state.hpp"

#include <fmt/core.h>

#include "harness/run/round_trip.hpp"

namespace cmscheck::fuzz {
namespace {

std::string change_between(const Held& first, const Held& second, const DocumentType& type,
                           const Latitude& latitude) {
  if (first == second) return "";
  if (!first || !second) return second ? "there is a document" : "there is no document";
  if (is_same_markup(*first, *second)) return "";
  Start start;
  start.type = &type;
  start.traits.defaults = latitude.defaults;
  start.traits.omissible = latitude.omissible;
  return difference(*first, *second, start);
}

Fault wrong_state(std::string title, std::string expected, int status, const std::string& change) {
  return {.kind = Fault::Kind::wrong_state,
          .answer = std::move(title),
          .expected = std::move(expected),
          .actual = fmt::format("{}, and a GET then shows that {}", status, change),
          .status = status};
}

std::string_view without_declaration(std::string_view document) {
  for (const std::string_view usual :
       {R"(<?xml version="1.0" encoding="UTF-8"?>)", R"(<?xml version="1.0"?>)"}) {
    if (document.starts_with(usual)) return trim(document.substr(usual.size()));
  }
  return document.substr(0, document.find_last_not_of(kSpace) + 1);
}

}  // namespace

bool is_same_markup(std::string_view one, std::string_view other) {
  const std::string_view markup = without_declaration(one);
  // No declaration may follow another.
  return one == other || (markup == without_declaration(other) && !markup.starts_with("<?xml"));
}

std::optional<Fault> changed_by_refusal(int status, const Held& before, const Held& after,
                                        const DocumentType& type) {
  const std::string change = change_between(before, after, type, {});
  if (change.empty()) return std::nullopt;
  return wrong_state("a refused write changes what is stored", "a refused request changes nothing", status,
                     change);
}

std::optional<Fault> read_back_otherwise(const Step& step, int status, const Held& intended,
                                         const Held& after, const DocumentType& type,
                                         const Latitude& latitude) {
  const std::string change = change_between(intended, after, type, latitude);
  if (change.empty()) return std::nullopt;
  return wrong_state(fmt::format("an accepted {} reads back differently", step.method),
                     "a GET returns what the request asked for", status, change);
}

}  // namespace cmscheck::fuzz
