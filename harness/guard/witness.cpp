#include "harness/guard/witness.hpp"

#include "common/xcap/message.hpp"

namespace cmscheck {
namespace {

// Null if the answer says nothing about the sender.
const Response* telling(const Reply& reply) {
  const auto* response = std::get_if<Response>(&reply);
  if (response == nullptr) return nullptr;
  const int status = response->status;
  return status >= 500 || status == 407 || status == 408 || status == 429 ? nullptr : response;
}

}  // namespace

bool turns_away(const Response& response) {
  const int status = response.status;
  return status == 401 || status == 403 || (status / 100 == 3 && status != 304);
}

void Witnesses::suggest(const std::string& uri) {
  const std::lock_guard lock(mutex_);
  suggestion_ = uri;
}

// The party's own documents and the global ones, which every policy lets it read.
Strings Witnesses::candidates() const {
  Deployment own = target_.deployment;
  if (party_.name == kOtherUser) own.xui = own.other_xui;
  const std::lock_guard lock(mutex_);
  Strings uris;
  if (!witness_.empty()) uris.push_back(witness_);
  for (const DocumentType& type : own.edition->documents) {
    if (own.is_on(type) && !has(target_.without, type.name)) add_once(uris, own.read_uri(type));
  }
  if (!suggestion_.empty()) add_once(uris, suggestion_);
  if (!has(target_.without, "xcap-caps")) add_once(uris, "xcap-caps/global/index");
  return uris;
}

std::optional<bool> Witnesses::keeps_others_out(Adapter& line, const std::string& uri, int status) {
  std::unique_lock lock(mutex_);
  if (const auto known = guarded_.find({uri, status}); known != guarded_.end()) return known->second;
  lock.unlock();
  // A wrong password could lock the account.
  const Reply reply = line.send({.method = "GET",
                                 .uri = uri,
                                 .credentials = party_.password ? Credentials::none : Credentials::wrong,
                                 .identity = party_.name});
  const Response* response = telling(reply);
  if (response == nullptr) return std::nullopt;
  lock.lock();
  return guarded_[{uri, status}] =
             turns_away(*response) || (is_success(status) && !is_success(response->status));
}

Standing Witnesses::ask(Adapter& line) {
  int refusals = 0;
  int open_documents = 0;
  bool challenged = false;
  bool doubt = false;
  for (const std::string& uri : candidates()) {
    const Reply reply = line.send({.method = "GET", .uri = uri, .identity = party_.name});
    if (std::holds_alternative<NoResponse>(reply)) return Standing::unanswered;
    const Response* response = telling(reply);
    if (response != nullptr && turns_away(*response)) {
      ++refusals;
      challenged = challenged || response->status == 401;
      continue;
    }
    const auto guarded = response == nullptr ? std::nullopt : keeps_others_out(line, uri, response->status);
    if (guarded.value_or(false)) {
      const std::lock_guard lock(mutex_);
      witness_ = uri;
      return Standing::let_in;
    }
    doubt = doubt || !guarded;
    open_documents += guarded && is_success(response->status) ? 1 : 0;
  }
  if (refusals == 0) return doubt ? Standing::unanswered : Standing::unchecked;
  // A server that is open to all may still close one document, even to the administrator.
  const std::lock_guard lock(mutex_);
  const bool merely_closed =
      party_.name.empty() && witness_.empty() && !challenged && refusals < open_documents;
  return merely_closed ? Standing::unchecked : Standing::shut_out;
}

}  // namespace cmscheck
