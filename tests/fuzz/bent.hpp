// The reference CMS with something bent, for the fuzzer to notice.
#pragma once

#include <functional>

#include "fuzz/referee/referee.hpp"
#include "harness/reference/cms.hpp"
#include "harness/tables/suite.hpp"

namespace cmscheck::fuzz {

// The starting UE configuration with one text replaced.
inline std::string ue_config(std::string_view from = "<anyExt/>", std::string_view to = "<anyExt/>") {
  static const std::string start = load_suite({}, {.tables = false}).starts.at("mcvideo-ue-config").text;
  return replace_all(start, from, to);
}

class Answering : public Adapter {
 public:
  explicit Answering(std::function<Reply(const Request&)> answer) : answer_(std::move(answer)) {}
  Reply send(const Request& request) override { return answer_(request); }

 private:
  std::function<Reply(const Request&)> answer_;
};

// A judge that sees the document only after `misread` has been at it.
inline ReferenceCms::Judge misreading(std::function<std::string(std::string_view)> misread) {
  return
      [misread = std::move(misread)](std::string_view bytes, const Edition& edition, const Context& context) {
        return judge(misread(bytes), edition, context);
      };
}

inline std::optional<Fault> fault_of(Adapter& cms, const std::string& input, const Strings& without = {}) {
  const Deployment deployment;
  return referee(cms, parse_script(input, *deployment.edition), deployment, without, Store::lasting).fault;
}

}  // namespace cmscheck::fuzz
