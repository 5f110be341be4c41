#include "harness/guard/guard.hpp"

#include "harness/guard/admission.hpp"

namespace cmscheck {

Guard::Guard(Target target, Backup* backup)
    : target_(std::move(target)), pacer_(target_.rate), backup_(backup) {
  for (const Party* party : target_.parties()) {
    if (!party->name.empty() || target_.has_credentials())
      admissions_.emplace(party->name, std::make_unique<Admission>(target_, *party));
  }
}

Guard::~Guard() = default;

Reply Guard::admit(Adapter& line, const Request& request) {
  const auto found = admissions_.find(request.identity);
  if (request.credentials != Credentials::configured || found == admissions_.end()) return line.send(request);
  try {
    return found->second->send(line, request);
  } catch (const Error& error) {
    throw NoVerdict(target_.redact(error.what()));
  }
}

void Guard::try_again() {
  front_.out_of_patience = false;
  for (const auto& [name, admission] : admissions_) admission->try_again();
}

}  // namespace cmscheck
