#include "harness/guard/put_back.hpp"

#include <fmt/core.h>

#include <utility>

#include "common/xcap/message.hpp"
#include "harness/guard/signs.hpp"

namespace cmscheck {
namespace {

using Kind = Sighting::Kind;

// One failed write and one false reading.
constexpr int kMostTries = 3;

bool has_status(const Reply& reply, bool (*test)(int)) {
  const auto* response = std::get_if<Response>(&reply);
  return response != nullptr && test(response->status);
}

class Restorer {
 public:
  Restorer(Adapter& wire, const Target& target, const Ledger& ledger, const Saved& entry)
      : wire_(wire), target_(target), ledger_(ledger), entry_(entry), original_(ledger.document(entry)) {}

  PutBack run(const History& history) {
    // After plain refusals one look will do: it takes a faulty server and a false reply to mislead it.
    if (!history.accepted && is_as_found(glance(wire_, target_, entry_.uri))) return {};
    now_ = examine(wire_, target_, entry_.uri);
    if (now_.kind == Kind::unanswered) return {now_.doubt, false};
    const bool untouched = is_as_found(now_);
    if (untouched && !history.accepted) return {};
    if (!untouched && now_.response.status == 200) {
      if (auto spared = weigh_stranger(history)) return std::move(*spared);
    }
    remove_nodes();
    if (!entry_.nodes.empty()) remove_folder(wire_, entry_.uri, now_);
    // A server that generates the document may keep what it was sent all the same, out of sight.
    if (untouched && !absent() && !has(target_.without, "deletion") &&
        is_served_for_any_name(wire_, entry_.uri, now_.response)) {
      wire_.send({"DELETE", entry_.uri});
      now_ = examine(wire_, target_, entry_.uri);
      if (is_as_found(now_)) return {leftover()};
    }
    return write_back();
  }

 private:
  bool absent() const { return entry_.file.empty(); }

  bool is_as_found(const Sighting& sighting) const {
    return absent() ? sighting.is_empty() : shows(sighting, original_);
  }

  // A gateway that has lost its route also says that there is nothing.
  bool may_be_a_gateways_absence() {
    if (entry_.absence.empty() || look_of(now_.response) == entry_.absence) return false;
    const Reply reply = wire_.send({"GET", kCapabilities});
    const auto* response = std::get_if<Response>(&reply);
    return response == nullptr || look_of(*response) == look_of(now_.response);
  }

  // What is there may not be ours. Nothing is replaced without a copy, and some things are not replaced.
  std::optional<PutBack> weigh_stranger(const History& history) const {
    const std::string& body = now_.response.body;
    if (!entry_.only_if.empty() && content_digest(body) != entry_.only_if) {
      if (!history.accepted) return PutBack{};  // it was there all along
      if (history.spare_strangers)
        return PutBack{
            "a document is there that cmscheck did not write, so it was left alone; --again deletes it"};
    } else if (history.footprint != nullptr && history.footprint->accounts_for(body)) {
      return std::nullopt;
    } else if (history.footprint != nullptr && history.spare_strangers) {
      return PutBack{
          "the document has been changed since the run, so it was left alone; --again replaces it, and "
          "--give-up leaves it for good"};
    }
    ledger_.keep(entry_.uri, "displaced", body);
    return std::nullopt;
  }

  // Where these are nodes after all, they are of the test document, which is about to go.
  void remove_nodes() {
    const auto settles_it = [](int status) { return is_success(status) || status == 404 || status == 409; };
    for (const std::string& uri : entry_.nodes) {
      Reply reply = wire_.send({"DELETE", uri});
      if (!has_status(reply, settles_it)) reply = wire_.send({"DELETE", uri});
      if (!has_status(reply, settles_it)) undeleted_.emplace_back(uri, describe_reply("DELETE", reply));
    }
  }

  // Once the document is as it was found, a node that is no part of it has to be a document of its own.
  std::string leftover() {
    for (const auto& [uri, answer] : undeleted_) {
      const Reply reply = wire_.send({"GET", uri});
      if (has_status(reply, is_success) &&
          (absent() || !contains(original_, trim(std::get<Response>(reply).body))))
        return fmt::format("{} may still be stored: {}", uri, answer);
    }
    return {};
  }

  // A server may take no write without a condition (RFC 6585 section 3).
  Reply write(Request request) {
    Reply reply = wire_.send(request);
    if (!has_status(reply, [](int status) { return status == 428; })) return reply;
    const std::string etag = etag_in(now_.response.headers);
    const bool strong = etag.starts_with('"') && is_valid_header("x", etag);
    request.headers.emplace_back(now_.is_empty() ? "If-None-Match" : "If-Match", strong ? etag : "*");
    return wire_.send(request);
  }

  // The write is sent even where the document looks untouched, since that may be an old copy from a cache.
  PutBack write_back() {
    const char* method = absent() ? "DELETE" : "PUT";
    std::string failure;
    bool conflict = false;
    bool looked_reformatted = false;
    for (int tries = 0; tries < kMostTries; ++tries) {
      const Reply reply = write(
          {method, entry_.uri, absent() ? Headers{} : Headers{{"Content-Type", entry_.type}}, original_});
      now_ = examine(wire_, target_, entry_.uri);
      if (now_.kind == Kind::unanswered) return {now_.doubt, false};
      // Some servers answer 500 to a DELETE of what is gone. That is believed when it happens twice.
      const bool gone =
          has_status(reply, is_client_error) || (tries > 0 && std::holds_alternative<Response>(reply));
      const bool taken = has_status(reply, is_success) || (absent() && gone);
      if (taken && is_as_found(now_) && !has_status(reply, is_success) && may_be_a_gateways_absence()) {
        failure = fmt::format("{}, unlike the CMS's answer before; a gateway may have lost its route",
                              describe_reply(method, reply));
        continue;
      }
      if (taken && is_as_found(now_)) {
        // The comments and the layout are the operator's too.
        if (!absent() && now_.response.body != original_) {
          // It may also be a test document that differs only in those, and a gateway that took the PUT.
          if (!std::exchange(looked_reformatted, true) && tries + 1 < kMostTries) continue;
          ledger_.keep(entry_.uri, "original", original_);
        }
        return {leftover()};
      }
      conflict = has_status(reply, [](int status) { return status == 409; });
      failure =
          !has_status(reply, is_success) ? describe_reply(method, reply)
          : !now_.is_certain()           ? fmt::format("{} was accepted, but {}", method, now_.doubt)
          : absent()
              ? "DELETE was accepted and had no effect"
              : "PUT was accepted and had no effect, or only a part of it: GET returns another document";
    }
    return {failure, true, conflict};
  }

  Adapter& wire_;
  const Target& target_;
  const Ledger& ledger_;
  const Saved& entry_;
  std::string original_;
  Sighting now_;
  std::vector<std::pair<std::string, std::string>> undeleted_;  // node URIs, and the answers to DELETE
};

}  // namespace

PutBack put_back(Adapter& wire, const Target& target, const Ledger& ledger, const Saved& entry,
                 const History& history) {
  PutBack result = Restorer(wire, target, ledger, entry).run(history);
  if (result.failure.empty()) return result;
  const std::string copy = entry.file.empty()
                               ? "there was no document"
                               : fmt::format("the original is in {}/{}", ledger.folder(), entry.file);
  result.failure = target.redact(fmt::format("{}: {} ({})", entry.uri, result.failure, copy));
  return result;
}

void remove_folder(Adapter& wire, const std::string& uri, const Sighting& sighting) {
  const std::string location = find_header(sighting.response.headers, "Location").value_or("");
  const std::string name = uri.substr(uri.rfind('/')) + '/';
  if (sighting.response.status == 301 && location.ends_with(name)) wire.send({"DELETE", uri + '/'});
}

bool shows(const Sighting& sighting, const std::string& document) {
  const std::string& body = sighting.response.body;
  return sighting.is_certain() && sighting.response.status == 200 &&
         (body == document || content_digest(body) == content_digest(document));
}

}  // namespace cmscheck
