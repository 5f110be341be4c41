// How the backup makes sure, before the first write to a URI, that it can be undone.
#include "harness/guard/claim.hpp"

#include <fmt/core.h>
#include <utility>

#include "common/xcap/message.hpp"
#include "harness/guard/put_back.hpp"
#include "harness/guard/signs.hpp"

namespace cmscheck {
namespace {

using Kind = Sighting::Kind;

constexpr int kMostTries = 3;

int status_of(const Reply& reply) {
  const auto* response = std::get_if<Response>(&reply);
  return response == nullptr ? 0 : response->status;
}

// The server may be objecting to the condition itself, which is ours and not the case's.
bool may_dislike_conditions(int status) {
  return status == 400 || status == 500 || status == 501;
}

Obstacle left_alone(const Claim& claim, const std::string& why) {
  const std::string mend = claim.type == nullptr ? "Skip the cases that write there, or remove the document"
                                                 : fmt::format(
                                                       "Mend or remove the document, test another `path`, or "
                                                       "give `access: read-only` under `documents: {}`",
                                                       claim.type->name);
  return {fmt::format("{} was left alone, because it might not be possible to put it back: {}. {}", claim.uri,
                      why, mend)};
}

Request put_of(const std::string& uri, const std::string& type, const std::string& document) {
  return {"PUT", uri, {{"Content-Type", type}}, document};
}

}  // namespace

// Finds out what is there and enters it in the ledger. The claim is locked.
std::optional<Obstacle> Backup::stake(Adapter& wire, Claim& claim, const Request& first) {
  Claim::State& state = claim.state;
  for (int tries = 1;; ++tries) {
    state.found = examine(wire, target_, claim.uri);
    const Response& found = state.found.response;
    if (!state.found.is_certain()) {
      return Obstacle{.cause = fmt::format("nothing was written, because no backup of {} could be read: {}",
                                           claim.uri, state.found.doubt),
                      .passing = state.found.kind == Kind::unanswered};
    }
    if (state.found.is_empty()) {
      state.unproven = state.found.kind == Kind::absent;
      state.entry = ledger_.add({.uri = claim.uri,
                                 .status = found.status,
                                 .only_if = state.unproven ? content_digest(first.body) : "",
                                 .absence = state.unproven ? look_of(found) : ""},
                                std::nullopt);
      return std::nullopt;
    }
    const std::string type =
        claim.type != nullptr ? target_.deployment.address(*claim.type).mime : media_type(found.headers);
    state.alias = claim.type == nullptr && is_ours(found.body);
    if (!state.alias && tries == 1) {
      if (auto obstacle = try_beside(wire, claim, type)) return obstacle;
    }
    if (!state.entry) state.entry = ledger_.add({.uri = claim.uri, .type = type, .status = 200}, found.body);
    bool stale = false;
    auto obstacle = state.alias ? std::nullopt : rehearse(wire, claim, stale);
    if (obstacle && !state.accepted) {
      release(claim);
    }
    if (!stale || tries == kMostTries) return obstacle;
  }
}

// Stores a copy under a scratch name, where a server that takes only a part of it does no harm. Many servers
// take no other name, and that says nothing.
std::optional<Obstacle> Backup::try_beside(Adapter& wire, Claim& claim, const std::string& type) {
  const std::string document = claim.state.found.response.body;
  Claim& scratch = claim_on(scratch_uri(claim.uri));
  const Request put = put_of(scratch.uri, type, document);
  bool whole = true;
  bool astray = false;
  for (int tries = 0; tries < 2; ++tries) {
    const auto reply = write_scratch(wire, scratch, put);
    if (!reply || !is_success(status_of(*reply))) break;
    const Sighting copy = examine(wire, target_, scratch.uri);
    astray = copy.is_empty();
    // A server may write the name into the document.
    whole = copy.kind != Kind::document || shows(copy, document) ||
            contains(copy.response.body, scratch.uri.substr(scratch.uri.rfind('/') + 1));
    if (whole) break;
  }
  // A copy that was taken and is not there may have gone to the document itself, and so may its DELETE.
  if (astray) claim.state.entry = ledger_.add({.uri = claim.uri, .type = type, .status = 200}, document);
  undo(wire, scratch);
  if (astray && examine(wire, target_, claim.uri).is_empty()) {
    record(wire, claim, put_of(claim.uri, type, document));
    claim.state.accepted = true;
    return left_alone(claim, "a DELETE of another name removed it, and it had to be stored again");
  }
  if (whole) return std::nullopt;
  return left_alone(claim, "a copy of it, stored under another name, came back changed");
}

// Nothing if the name is not plainly free, or a document could not be deleted there again.
std::optional<Reply> Backup::write_scratch(Adapter& wire, Claim& scratch, const Request& request) {
  if (!scratch.state.entry) {
    const Sighting there = examine(wire, target_, scratch.uri);
    if (there.response.status != 404) return std::nullopt;
    const int deleted = status_of(wire.send({"DELETE", scratch.uri, {{"If-None-Match", "*"}}}));
    if (deleted != 404 && deleted != 412 && !is_success(deleted)) return std::nullopt;
    scratch.state.entry = ledger_.add({.uri = scratch.uri, .status = 404}, std::nullopt);
  }
  return record(wire, scratch, request);
}

// Puts the document over itself, on the condition that it is what is there, and reads it back. `stale` is set
// if the condition fails.
std::optional<Obstacle> Backup::rehearse(Adapter& wire, Claim& claim, bool& stale) {
  Claim::State& state = claim.state;
  const std::string document = state.found.response.body;
  const std::string served_as = media_type(state.found.response.headers);
  Saved entry = ledger_.at(*state.entry);
  Sighting now = state.found;
  bool conditional = !has(target_.without, "etags");
  Reply reply;
  int refusals = 0;
  for (int tries = 0; tries < 2 * kMostTries && refusals < 2; ++tries) {
    Request put = put_of(claim.uri, entry.type, document);
    const std::string etag = etag_in(now.response.headers);
    if (conditional && is_entity_tag(etag) && !etag.starts_with("W/") && is_valid_header("x", etag))
      put.headers.emplace_back("If-Match", etag);
    reply = record(wire, claim, put);
    const int status = status_of(reply);
    if (status == 412 && !state.accepted) {
      stale = true;
      return left_alone(claim,
                        "the server refuses the ETag that GET gives, so either a cache answers with an old "
                        "copy or If-Match is broken (then give --without etags)");
    }
    now = examine(wire, target_, claim.uri);
    if (!shows(now, document)) {
      if (!state.accepted) return left_alone(claim, "it changed while it was being saved");
      if (tries > 0 || !now.is_certain()) break;
      continue;
    }
    if (is_success(status)) return std::nullopt;
    state.accepted = false;  // whatever became of that PUT, the document is in place
    if (status == 415 && entry.type != served_as && is_word(served_as, "/.+-_")) {
      entry.type = served_as;
      ledger_.update(*state.entry, entry);
    } else if (conditional && may_dislike_conditions(status)) {
      conditional = false;
    } else {
      ++refusals;
    }
  }
  if (state.accepted) return left_alone(claim, "a PUT of that very document did not come back whole");
  Obstacle obstacle =
      left_alone(claim, fmt::format("the server does not take the very document that it serves ({})",
                                    describe_reply("PUT", reply)));
  if (const auto* refusal = std::get_if<Response>(&reply)) obstacle.refusal = *refusal;
  obstacle.document = document;
  return obstacle;
}

// Where no document was seen, the server itself is asked to refuse the write if there is one.
Reply Backup::write_if_absent(Adapter& wire, Claim& claim, const Request& request) {
  Claim::State& state = claim.state;
  const auto confirm = [&] {
    Saved entry = ledger_.at(*state.entry);
    entry.only_if.clear();
    ledger_.update(*state.entry, entry);
    state.unproven = false;
  };
  if (Saved entry = ledger_.at(*state.entry);
      request.method == "PUT" && entry.only_if != content_digest(request.body) && !state.accepted) {
    entry.only_if = content_digest(request.body);
    ledger_.update(*state.entry, entry);
  }
  const bool own_condition =
      find_header(request.headers, "If-Match") || find_header(request.headers, "If-None-Match");
  Request careful = request;
  if (!own_condition) careful.headers.emplace_back("If-None-Match", "*");
  Reply reply = record(wire, claim, careful);
  const int status = status_of(reply);
  if (is_success(status)) confirm();
  if (own_condition || (status != 412 && !may_dislike_conditions(status))) return reply;

  const Sighting now = examine(wire, target_, claim.uri);
  if (now.kind == Kind::document && content_digest(now.response.body) == ledger_.at(*state.entry).only_if) {
    state.accepted = true;  // by an earlier sending of the same request
  } else if (!now.is_empty() && status != 412) {
    return reply;
  } else if (status == 412) {
    // Does it say so of any name?
    Claim& scratch = claim_on(scratch_uri(claim.uri));
    careful.uri = scratch.uri + request.uri.substr(claim.uri.size());
    const auto beside = now.is_empty() ? write_scratch(wire, scratch, careful) : std::nullopt;
    undo(wire, scratch);
    if (!beside || status_of(*beside) != 412) {
      release(claim);
      if (now.kind == Kind::document) return write(wire, claim, request);
      state.obstacle = left_alone(claim,
                                  "GET finds no document there, yet the server says that there is one; a "
                                  "cache or gateway may be answering");
      return NoResponse{NoResponse::Kind::unreachable, state.obstacle->cause};
    }
  }
  reply = record(wire, claim, request);
  if (state.accepted) confirm();
  return reply;
}

}  // namespace cmscheck
