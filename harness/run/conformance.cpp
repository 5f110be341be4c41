#include <cmscheck/conformance.hpp>

#include "common/support/error.hpp"
#include "harness/adapters/connect.hpp"
#include "harness/guard/link.hpp"
#include "harness/run/explain.hpp"
#include "harness/tables/selection.hpp"

namespace cmscheck {

struct Conformance::State {
  AdapterFactory factory;
  Target target;
  Suite suite;
  bool strict;
  std::optional<Guard> guard{};
  std::optional<Link> link{};
  std::optional<Session> session{};
  std::map<const Case*, CaseResult> served{};

  std::string reason_to_skip(const Case& item) const {
    return cmscheck::reason_to_skip(item, {.without = target.without});
  }

  // Cases come in any order, so those on served documents are run now, before anything is written.
  void open() {
    session.emplace(suite, link.emplace(with_headers(factory(), target), guard.emplace(target)));
    for (const Case& item : suite.cases) {
      if (item.given == Case::Given::served && reason_to_skip(item).empty())
        served[&item] = session->run(item);
    }
  }
};

Conformance::Conformance(AdapterFactory factory, const Options& options) {
  Target target = load_config(options.config);
  if (!options.edition.empty()) target.deployment.edition = &edition_named(options.edition);
  for (const std::string& feature : options.without) target.declare_lacking(feature);
  for (const std::string& type : options.with) target.deployment.turn_on(type);
  Suite suite = load_suite(target.deployment, load_options_for(target, options.cases));
  // NOLINTNEXTLINE(modernize-make-unique): Clang 14 cannot make an aggregate through parentheses
  state_.reset(new State{std::move(factory), std::move(target), std::move(suite), options.strict});
}

Conformance::~Conformance() = default;

std::vector<std::string> Conformance::ids() const {
  Strings all;
  for (const Case& item : state_->suite.cases) all.push_back(item.id);
  return all;
}

Result Conformance::run(const std::string& id) {
  State& state = *state_;
  const Case* item = state.suite.find(id);
  if (item == nullptr) throw Error(unknown_word("case", id, ids()));
  if (std::string reason = state.reason_to_skip(*item); !reason.empty()) return {"skip", std::move(reason)};
  if (!state.session) state.open();
  CaseResult result = state.served.contains(item) ? state.served[item] : state.session->run(*item);
  if (state.strict) result.make_strict();
  return {std::string(name_of(result.mark)),
          result.mark == Mark::pass ? "" : state.target.redact(explain(result))};
}

}  // namespace cmscheck
