// Field faults in what a server remembers: caches of answers and of parsed documents, and entity tags.
#include <map>

#include "tests/mutation/field_parts.hpp"

namespace cmscheck::field {
namespace {

bool is_plain_node_get(const Request& request) {
  return request.method == "GET" && on_node(request) && request.credentials == Credentials::configured &&
         !find_header(request.headers, "If-Match") && !find_header(request.headers, "If-None-Match");
}

// A cache of the answers to node GETs. It is right as long as all parts have their defaults.
struct NodeCache {
  int status = 200;  // of the answers that it keeps
  std::function<std::string(const Request&)> key = [](const Request& get) {
    return get.identity + ' ' + get.uri;
  };
  std::function<bool(const Request&, const std::string&)> evicts = [](const Request&, const std::string&) {
    return true;
  };
  std::map<std::string, std::map<std::string, Response>> answers{};  // by document, then by key

  Response operator()(const Request& request, Inner& inner) {
    auto& kept = answers[document_of(request)];
    const bool cacheable = is_plain_node_get(request);
    if (cacheable && kept.contains(key(request))) return kept.at(key(request));
    Response response = inner.send(request);
    if (cacheable && response.status == status) kept[key(request)] = response;
    if (is_write(request.method) && is_success(response.status))
      std::erase_if(kept, [&](const auto& entry) { return evicts(request, entry.first); });
    return response;
  }
};

// It edits the cached tree in place, and a failed validation only keeps it from saving.
struct EditedInPlace {
  std::map<std::string, std::map<std::string, std::string>> refused{};  // bodies by document, then by URI

  Response operator()(const Request& request, Inner& inner) {
    auto& edits = refused[document_of(request)];
    Response response = inner.send(request);
    if (puts_element(request) && !inner.last.violations.empty()) edits[request.uri] = request.body;
    if (is_write(request.method) && is_success(response.status)) edits.clear();
    if (request.method == "GET" && response.status == 200 && edits.contains(request.uri))
      response.body = edits.at(request.uri);
    return response;
  }
};

// Gives the entity tag of a document from its selector and the answer to a GET of it.
using Tagger = std::function<std::string(const std::string&, const Response&)>;

// Shows the tagger's tags in place of the reference's, and takes them back in conditions.
Variant tagging(std::string name, Tagger tagger) {
  return {.name = std::move(name), .handle = [tagger = std::move(tagger)](const Request& sent, Inner& inner) {
            Request request = sent;
            const Response before = stored_document(request, inner);
            const std::string shown = tagger(document_of(request), before);
            const auto real = find_header(before.headers, "ETag");
            for (auto& header : request.headers) {
              if (real && lower(header.first).starts_with("if-"))
                header.second = replace_all(header.second, shown, *real);
            }
            Response response = inner.send(request);
            const std::string now = tagger(document_of(request), stored_document(request, inner));
            for (auto& [header, value] : response.headers) {
              if (header == "ETag") value = now;
            }
            return response;
          }};
}

// The version column of the document's row, which goes when the row does.
struct RowVersion {
  std::map<std::string, Strings> versions{};  // the reference's tags, by document

  std::string operator()(const std::string& document, const Response& stored) {
    Strings& seen = versions[document];
    const auto tag = find_header(stored.headers, "ETag");
    if (tag) add_once(seen, *tag);
    if (!tag) seen.clear();
    return "\"v" + std::to_string(seen.size()) + '"';
  }
};

std::string sum_of_bytes(const std::string& /*document*/, const Response& stored) {
  std::size_t sum = 0;
  for (const char byte : stored.body) sum += static_cast<unsigned char>(byte);
  return "\"s" + std::to_string(stored.body.size()) + '-' + std::to_string(sum) + '"';
}

void compare_weakly(Request& request) {
  for (auto& [header, value] : request.headers) {
    if (equal_ignoring_case(header, "If-Match")) value = replace_all(value, "W/\"", "\"");
  }
}

Request from(std::string identity, Request request) {
  request.identity = std::move(identity);
  return request;
}

// A HEAD handler of its own looks the document up, and does not evaluate the selector.
Response head_of_document(const Request& request, Inner& inner) {
  Request whole = request;
  if (request.method == "HEAD" && on_node(request)) whole.uri = document_of(request);
  return inner.send(whole);
}

}  // namespace

std::vector<FieldFault> cache_faults(const Samples& samples) {
  const Sample& profile = samples.profile;
  const Request status = profile.get("Status");
  const std::string noted_aliases =
      R"(<UserAlias note="a"><alias-entry index="1" xml:lang="en">Diver</alias-entry></UserAlias>)";
  const auto if_match = [&](const std::string& tag) { return with_header(profile.put(), "If-Match", tag); };
  return {
      // RFC 4825 8.3 and 8.4: the nodes of a document that was deleted get a 404.
      {{.name = "serves-cached-nodes-of-a-deleted-document",
        .handle =
            NodeCache{.evicts = [](const Request& write,
                                   const std::string&) { return write.method == "PUT" || on_node(write); }}},
       {profile.put(), status, profile.erase(), status},
       {404}},
      // RFC 4825 8.2.7: a PUT creates the resources of all the nodes inside what was put.
      {{.name = "remembers-a-missing-node-after-its-element-is-put",
        .handle = NodeCache{.status = 404,
                            .evicts =
                                [](const Request& write, const std::string& key) {
                                  return !on_node(write) || key.ends_with(write.uri);
                                }}},
       {profile.put(), profile.get("Common/UserAlias/@note"), profile.put("Common/UserAlias", noted_aliases),
        profile.get("Common/UserAlias/@note")},
       {200}},
      // RFC 4825 6.4 and 8.3: what a prefix selects depends on the query.
      {{.name = "caches-nodes-without-the-query",
        .handle = NodeCache{.key =
                                [](const Request& get) {
                                  return get.identity + ' ' + get.uri.substr(0, get.uri.find('?'));
                                }}},
       {profile.put(), profile.get("p:ruleset", "xmlns(p=urn:ietf:params:xml:ns:common-policy)"),
        profile.get("p:ruleset", "xmlns(p=urn:example:x)")},
       {404}},
      // RFC 4825 5.7 and 8: each request is authorized, and a user does not read another's documents.
      {{.name = "serves-cached-nodes-before-it-authorizes",
        .handle = NodeCache{.key = [](const Request& get) { return get.uri; }}},
       {profile.put(), from("user", status), from("other-user", status)},
       {403}},
      // RFC 4825 8.2.5: a change that fails validation is not performed.
      {{.name = "leaves-a-refused-element-in-its-cached-tree", .handle = EditedInPlace{}},
       {profile.put(), profile.put("Status", "<Status>perhaps</Status>"), status},
       {200, "true"}},
      // RFC 2616 3.11 and RFC 4825 8.5: a tag is unique among all the versions that a resource ever had.
      {tagging("counts-tags-anew-after-a-delete", RowVersion{}),
       {profile.erase(), profile.put(), profile.erase(), put_participant(profile, "diver"),
        if_match(tag_of_answer(1))},
       {412}},
      // RFC 4825 8.5: a document that changes gets a new tag, also when characters only change places.
      {tagging("tags-with-a-checksum-that-ignores-order", sum_of_bytes),
       {put_participant(profile, "unit 12"), put_participant(profile, "unit 21"), if_match(tag_of_answer(0))},
       {412}},
      // RFC 2616 14.24: If-Match uses the strong comparison.
      {changing_requests("compares-if-match-weakly", compare_weakly),
       {profile.put(), if_match("W/" + tag_of_answer(0))},
       {412}},
      // RFC 2616 9.4 and RFC 4825 8.3: HEAD is answered as GET is, so a selector without a match gets a 404.
      {{.name = "answers-head-of-a-node-for-its-document", .handle = head_of_document},
       {profile.put(), {"HEAD", profile.get(kNote).uri}},
       {404}},
  };
}

}  // namespace cmscheck::field
