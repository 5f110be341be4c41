// Variants that go wrong only in some circumstance: a way of sending, a size, a second document or writer, a
// write that changes nothing. Each fault is tried on every document type that has a place for it.
#include <fmt/core.h>

#include <algorithm>

#include "common/support/codec.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/message.hpp"
#include "harness/guard/sighting.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

using Handle = std::function<Response(const Request&, Inner&)>;
using Test = std::function<bool(const Request&)>;
using Requests = std::vector<Request>;
using Replies = std::vector<Reply>;

constexpr std::size_t kBuffer = 16'384;
constexpr std::size_t kColumn = 255;

Response stored(const Request& request, Inner& inner) {
  return inner.send({"GET", document_of(request.uri)});
}

void put_back(const Request& request, const Response& before, Inner& inner) {
  inner.send(
      {before.status == 200 ? "PUT" : "DELETE", document_of(request.uri), before.headers, before.body});
}

std::string etag_of(const Response& response) {
  return find_header(response.headers, "ETag").value_or("");
}

bool is_document_put(const Request& request) {
  return request.method == "PUT" && !on_node(request);
}

bool is_on_attribute(const Request& request) {
  return on_node(request) && request.uri[request.uri.rfind('/') + 1] == '@';
}

bool repeats_stored(const Request& request, Inner& inner) {
  return is_document_put(request) && stored(request, inner).body == request.body;
}

Request unconditional(Request request) {
  drop_header(request.headers, "If-Match");
  drop_header(request.headers, "If-None-Match");
  return request;
}

Test having(const std::string& name, const std::string& text = "") {
  return [=](const Request& request) {
    const auto value = find_header(request.headers, name);
    return value && contains(*value, text);
  };
}

// Changes the elements of each whole document on its way in.
Handle editing(const std::function<void(pugi::xml_node)>& change) {
  return [change](Request request, Inner& inner) {
    const Markup markup(request.body);
    if (is_document_put(request) && markup.complete()) {
      const std::vector<pugi::xml_node> elements = markup.elements();
      const std::string untouched = markup.str();
      std::for_each(elements.rbegin(), elements.rend(), change);
      // Writing it out would mend some documents that are not well-formed.
      if (markup.str() != untouched) request.body = markup.str();
    }
    return inner.send(request);
  };
}

class Faults {
 public:
  Faults(const Edition& edition, const Start& start, std::vector<Variant>& all)
      : edition_(edition), start_(start), all_(all) {}

  void add_all() {
    add_ways();
    add_sizes();
    if (contains(start_.uri, "/users/") && plays("number")) add_neighbours();
    if (plays("number")) add_races();
    add_conditions();
    add_emptiness();
  }

 private:
  bool plays(std::string_view role) const { return start_.traits.roles.contains(role); }

  // Some types have a rule on the document's name, which no name of cmscheck's own can meet.
  bool takes_other_names() const {
    const Context context{.document = start_.type, .name = "other-" + split(start_.uri, '/').back()};
    return judge(start_.text, edition_, context).violations.empty();
  }

  Variant& add(const std::string& what, const std::string& cases, Handle handle = {}) {
    return all_.emplace_back(Variant{.name = start_.name + ' ' + what,
                                     .document = start_.name,
                                     .requirement = "rfc4825/" + cases,
                                     .handle = std::move(handle)});
  }

  void skip_checks(const std::string& when, const std::string& cases, const Test& skips) {
    const auto skipping = std::make_shared<bool>();
    add("skips validation " + when, cases, [=](const Request& request, Inner& inner) {
      *skipping = skips(request);
      return inner.send(request);
    }).change_verdict = [=](Verdict& verdict) {
      if (*skipping && verdict.well_formed) verdict.violations.clear();
    };
  }

  void add_ways() {
    if (!plays("invalid")) return;
    const std::string cases = "schema-validation/sent";
    skip_checks("with a charset", cases, having("Content-Type", "charset"));
    for (const std::string name : {"If-Match", "If-None-Match", "Transfer-Encoding", "Expect"})
      skip_checks("with " + name, cases, having(name));
    skip_checks("on a node with If-Match", cases,
                [](const Request& request) { return on_node(request) && having("If-Match")(request); });
  }

  void add_sizes() {
    skip_checks("when large", "size", [](const Request& request) { return request.body.size() > kBuffer; });
    for (const std::size_t most : {kBuffer, std::size_t{65'535}}) {
      add(fmt::format("comes back cut at {} bytes", most), "size",
          [most](const Request& request, Inner& inner) {
            Response response = inner.send(request);
            response.body.resize(std::min(most, response.body.size()));
            return response;
          });
    }
    if (plays("free-text")) {
      add("has its texts cut", "size", editing([](pugi::xml_node element) {
            const std::string text = element.text().get();
            if (text.size() > kColumn) element.text() = text.substr(0, kColumn).c_str();
          }));
    }
    if (plays("free-attribute")) {
      add("has its attributes cut", "size", editing([](pugi::xml_node element) {
            for (pugi::xml_attribute attribute : element.attributes())
              attribute = std::string(attribute.value()).substr(0, kColumn).c_str();
          }));
    }
    if (plays("nth-entry")) {
      add("has its lists cut", "size", editing([](pugi::xml_node element) {
            const auto children = element.children();
            for (auto count = std::distance(children.begin(), children.end()); count > 256; --count)
              element.remove_child(element.last_child());
          }));
    }
  }

  void add_neighbours() {
    const std::string own = start_.uri;
    add("is the only document of its user", "separate-documents", [own](Request request, Inner& inner) {
      if (request.uri.starts_with(own)) request.uri.replace(0, document_of(request.uri).size(), own);
      return inner.send(request);
    });
    if (!takes_other_names()) return;
    add("takes the node writes of all its user's documents", "separate-documents",
        [own](Request request, Inner& inner) {
          if (request.uri.starts_with(own) && on_node(request))
            request.uri.replace(0, document_of(request.uri).size(), own);
          return inner.send(request);
        });
    add("is deleted with all whose names begin alike", "separate-documents",
        [written = Strings()](const Request& request, Inner& inner) mutable {
          Response response = inner.send(request);
          if (is_document_put(request)) add_once(written, request.uri);
          const bool deleted = request.method == "DELETE" && is_success(response.status);
          for (const std::string& uri : deleted ? written : Strings()) {
            if (uri.starts_with(request.uri)) inner.send({"DELETE", uri});
          }
          return response;
        });
  }

  void add_races() {
    add("has its conditions tested before any write", "simultaneous-writes").handle_at_once =
        [](const Requests& writes, Inner& inner) {
          Replies replies;
          for (const Request& write : writes) replies.emplace_back(inner.send(unconditional(write)));
          return replies;
        };
    add("keeps the write that lost", "simultaneous-writes").handle_at_once = [](const Requests& writes,
                                                                                Inner& inner) {
      Replies replies;
      for (const Request& write : writes) replies.emplace_back(inner.send(write));
      inner.send(unconditional(writes.back()));
      return replies;
    };
    add("lets none of several writes win", "simultaneous-writes").handle_at_once =
        [](const Requests& writes, Inner&) { return Replies(writes.size(), Response{412}); };
  }

  void add_insertions(bool attribute) {
    const std::string what = attribute ? "a new attribute" : "a new element";
    const auto inserts = [attribute](const Request& request, Inner& inner) {
      return request.method == "PUT" && on_node(request) && is_on_attribute(request) == attribute &&
             inner.send({"GET", request.uri}).status == 404;
    };
    add("ignores the condition on " + what, "conditional/insert", [=](const Request& request, Inner& inner) {
      return inner.send(inserts(request, inner) ? unconditional(request) : request);
    });
    add("keeps its ETag on " + what, "etag", [=](const Request& request, Inner& inner) {
      const std::string before = inserts(request, inner) ? etag_of(stored(request, inner)) : "";
      Response response = inner.send(request);
      if (!before.empty() && response.status == 201) response.headers = {{"ETag", before}};
      return response;
    });
  }

  void add_conditions() {
    if (plays("new") && plays("list-last") && plays("other-entry")) add_insertions(false);
    if (plays("new-attribute")) add_insertions(true);
    add("ignores the condition on the bytes that are stored", "conditional/same-bytes",
        [](const Request& request, Inner& inner) {
          return inner.send(repeats_stored(request, inner) ? unconditional(request) : request);
        });
    add("gives no ETag for the bytes that are stored", "etag", [](const Request& request, Inner& inner) {
      const bool repeats = repeats_stored(request, inner);
      Response response = inner.send(request);
      if (repeats) drop_header(response.headers, "ETag");
      return response;
    });
    add("gives no ETag with 304", "etag", [](const Request& request, Inner& inner) {
      const Response response = inner.send(request);
      return response.status == 304 ? Response{304} : response;
    });
  }

  void ignore_deletions(bool attribute) {
    add(fmt::format("deletes no {}", attribute ? "attribute" : "element"), "delete",
        [attribute](const Request& request, Inner& inner) {
          if (request.method != "DELETE" || !on_node(request) || is_on_attribute(request) != attribute)
            return inner.send(request);
          const Response before = stored(request, inner);
          Response response = inner.send(request);
          put_back(request, before, inner);
          return response;
        });
  }

  void add_emptiness() {
    ignore_deletions(false);
    if (plays("optional-attribute")) ignore_deletions(true);
    if (plays("free-attribute")) {
      add("finds no attribute whose value is empty", "attribute-value",
          [](const Request& request, Inner& inner) {
            const Response response = inner.send(request);
            return response.body == R"("")" ? Response{404} : response;
          });
    }
    if (plays("number")) {
      add("drops an element that holds only white space", "white-space", editing([](pugi::xml_node element) {
            const pugi::xml_node text = element.first_child();
            if (text.type() == pugi::node_pcdata && text == element.last_child() &&
                trim(text.value()).empty())
              element.parent().remove_child(element);
          }));
    }
    if (plays("section")) {
      add("gives bindings that are no XML", "namespace-selector", [](const Request& request, Inner& inner) {
        Response response = inner.send(request);
        if (media_type(response.headers) == kNamespacesType)
          response.body = replace_all(response.body, "/>", ">");
        return response;
      });
    }
  }

  const Edition& edition_;
  const Start& start_;
  std::vector<Variant>& all_;
};

// A write that changes nothing keeps the tag, and succeeds whatever If-Match says.
Response tag_by_content(Request request, Inner& inner) {
  const auto tag_of = [](const Response& document) { return '"' + sha256(document.body) + '"'; };
  const bool conditional = having("If-Match")(request) || having("If-None-Match")(request);
  if (const Response before = conditional ? stored(request, inner) : Response{}; before.status == 200) {
    for (auto& [name, value] : request.headers) value = replace_all(value, tag_of(before), etag_of(before));
    if (is_document_put(request) && request.body == before.body) drop_header(request.headers, "If-Match");
  }
  Response response = inner.send(request);
  for (auto& [name, value] : response.headers) {
    if (name == "ETag") value = tag_of(stored(request, inner));
  }
  return response;
}

Response keep_within_limits(const Request& request, Inner& inner) {
  if (request.body.size() > 4 * kBuffer) return {413};
  if (having("Transfer-Encoding")(request)) return {411};
  if (having("Expect")(request)) return {417};
  if (request.method == "PUT" && contains(request.uri, "-cmscheck-")) return {403};
  return inner.send(request);
}

// One write goes through, and each of the others is turned away in another manner.
Replies turn_away_when_busy(const Requests& writes, Inner& inner) {
  const Replies refusals = {Response{503}, Response{409}, NoResponse{}, Response{429}};
  Replies replies = {inner.send(writes[0])};
  while (replies.size() < writes.size()) replies.push_back(refusals[(replies.size() - 1) % refusals.size()]);
  return replies;
}

// A proxy sends the winner again, which then loses against itself.
Replies resend_the_first(const Requests& writes, Inner& inner) {
  inner.send(writes[0]);
  Replies replies;
  for (const Request& write : writes) replies.emplace_back(inner.send(write));
  return replies;
}

}  // namespace

void add_circumstantial_faults(const Edition& edition, std::vector<Variant>& all) {
  for (const DocumentType& type : edition.documents)
    Faults(edition, suite_for(edition, false).starts.at(type.name), all).add_all();
}

void add_lawful_circumstances(std::vector<Variant>& all) {
  all.push_back({.name = "ETags made of the content, behind a proxy that sends a write twice",
                 .handle = tag_by_content,
                 .handle_at_once = [](const Requests& writes, Inner& inner) {
                   Inner tagging{[&](const Request& request) { return tag_by_content(request, inner); }};
                   return resend_the_first(writes, tagging);
                 }});
  all.push_back({.name = "takes no large body, chunk, expectation, second document or second writer",
                 .handle = keep_within_limits,
                 .handle_at_once = turn_away_when_busy});
}

}  // namespace cmscheck
