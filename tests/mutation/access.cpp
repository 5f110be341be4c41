// Variants in who is let in.
#include <fmt/core.h>

#include "common/xcap/uri.hpp"
#include "tests/mutation/variant.hpp"

namespace cmscheck {
namespace {

using Test = std::function<bool(const Request&)>;

// Treats the requests that pass the test as the administrator's.
Variant letting_in(Test test) {
  return changing_requests("", [test = std::move(test)](Request& request) {
    if (!test(request)) return;
    request.credentials = Credentials::configured;
    request.identity.clear();
  });
}

bool is_ordinary(const Request& request) {
  return request.identity == "user" || request.identity == "other-user";
}

bool on_attribute(const Request& request) {
  return on_node(request) && contains(request.uri, "/@");
}

// RFC 3986 section 5.2.4, and without empty segments.
std::string resolved(const std::string& uri) {
  Strings kept;
  for (const std::string& segment : split(uri, '/')) {
    if (segment == ".." && !kept.empty()) {
      kept.pop_back();
    } else if (segment != "." && !segment.empty()) {
      kept.push_back(segment);
    }
  }
  return join(kept, "/");
}

using Rewrite = std::function<std::string(const std::string&)>;

// The ways in which servers make a plain URI of what they are sent.
std::vector<std::pair<std::string, Rewrite>> normalisations() {
  const auto replacing = [](const char* from, const char* to) {
    return [=](const std::string& uri) { return replace_all(uri, from, to); };
  };
  const auto on_document = [](const Rewrite& rewrite) {
    return [=](const std::string& uri) {
      const std::size_t end = std::min({uri.find("/~~/"), uri.find('?'), uri.size()});
      return rewrite(uri.substr(0, end)) + uri.substr(end);
    };
  };
  return {
      {"a dot segment", replacing("/./", "/")},
      {"a double slash", on_document(replacing("//", "/"))},
      {"two dots",
       on_document([](const std::string& uri) { return contains(uri, "/../") ? resolved(uri) : uri; })},
      {"escaped dots", on_document([](const std::string& uri) {
         return contains(uri, "%2e") ? resolved(percent_decode(uri).value()) : uri;
       })},
      {"escaped slashes", on_document([](const std::string& uri) {
         return contains(uri, "%2F") ? resolved(percent_decode(uri).value()) : uri;
       })},
      {"escaped letters", on_document([](const std::string& uri) {
         return contains(uri, "%67") || contains(uri, "%75") ? percent_decode(uri).value() : uri;
       })},
      {"the AUID's letter case",
       [](const std::string& uri) {
         return uri.starts_with("ORG") ? lower(uri.substr(0, uri.find('/'))) + uri.substr(uri.find('/'))
                                       : uri;
       }},
      {"the tree's letter case",
       [](const std::string& uri) {
         return replace_all(replace_all(uri, "/USERS/", "/users/"), "/GLOBAL/", "/global/");
       }},
  };
}

// The access check sees the URI as it came, finds nothing to guard there, and the store then normalises it.
Variant checking_before(const Rewrite& normalise, bool writes) {
  return changing_requests("", [=](Request& request) {
    const std::string plain = normalise(request.uri);
    if (plain == request.uri || !is_ordinary(request) || is_write(request.method) != writes) return;
    request.uri = plain;
    request.identity.clear();
  });
}

class AccessFaults {
 public:
  AccessFaults(const DocumentType& type, std::vector<Variant>& all) : type_(type), all_(all) {}

  void derive() {
    add_anonymous();
    add_writes();
    if (type_.path.starts_with("users/") && !type_.is_public) {
      for (const bool read_only : {false, true}) add_reads(read_only);
    }
  }

 private:
  Variant& add(const std::string& what, Variant variant, const char* requirement = "default-authorization") {
    variant.name = fmt::format("{} {}", type_.name, what);
    variant.document = type_.name;
    variant.requirement = fmt::format("rfc4825/{}", requirement);
    return all_.emplace_back(std::move(variant));
  }

  void add_anonymous() {
    for (const auto& [what, credentials, method] :
         {std::tuple{"is written without credentials", Credentials::none, "PUT"},
          {"is written with any token", Credentials::wrong, "PUT"},
          {"is deleted without credentials", Credentials::none, "DELETE"}}) {
      add(what, letting_in([given = credentials, verb = method](const Request& request) {
            return request.credentials == given && request.method == verb;
          }),
          "authentication");
    }
    add("believes an asserted identity", letting_in([](const Request& request) {
          return find_header(request.headers, "X-3GPP-Asserted-Identity").has_value();
        }),
        "asserted-identity")
        .only_warns = true;
    add("is written without credentials on a condition", letting_in([](const Request& request) {
          return request.credentials == Credentials::none && find_header(request.headers, "If-Match");
        }),
        "authentication");
    if (!type_.is_public) {
      // Only in a user's tree does the reading `authorization` forbid it.
      const bool personal = type_.path.starts_with("users/");
      add("is read without credentials", letting_in([](const Request& request) {
            return request.credentials == Credentials::none && request.method == "GET" &&
                   !find_header(request.headers, "X-3GPP-Asserted-Identity");
          }),
          personal ? "default-authorization" : "authentication")
          .only_warns = !personal;
      add("needs no scope", letting_in([](const Request& request) { return request.identity == "unscoped"; }),
          "token-scope")
          .only_warns = true;
    }
    add("sends no challenge",
        changing_responses("", [](const Request&, Response& response,
                                  const Verdict&) { drop_header(response.headers, "WWW-Authenticate"); }),
        "authentication")
        .only_warns = true;
  }

  void add_writes() {
    const auto by_anybody = [&](const std::string& what, const Test& test) {
      add(what, letting_in([test](const Request& request) { return is_ordinary(request) && test(request); }));
    };
    by_anybody("is written by any user",
               [](const Request& request) { return request.method == "PUT" && !on_node(request); });
    by_anybody("is deleted by any user",
               [](const Request& request) { return request.method == "DELETE" && !on_node(request); });
    by_anybody("has elements written by any user", [](const Request& request) {
      return request.method == "PUT" && on_node(request) && !on_attribute(request);
    });
    by_anybody("has attributes written by any user",
               [](const Request& request) { return request.method == "PUT" && on_attribute(request); });
    by_anybody("has elements deleted by any user",
               [](const Request& request) { return request.method == "DELETE" && on_node(request); });
    by_anybody("is written if the user's tree stands anywhere in the URI", [](const Request& request) {
      return is_write(request.method) && contains(request.uri, "=/users/");
    });
    for (const auto& [method, header] :
         {std::pair{"PUT", "If-Match"}, {"PUT", "If-None-Match"}, {"DELETE", "If-Match"}}) {
      by_anybody(fmt::format("takes any user's {} with {}", method, header),
                 [verb = method, name = header](const Request& request) {
                   return request.method == verb && find_header(request.headers, name);
                 });
    }
    add("is created by any user", {.handle = [](Request request, Inner& inner) {
          if (is_ordinary(request) && inner.send({"GET", request.uri}).status == 404)
            request.identity.clear();
          return inner.send(request);
        }});
    add("is written though the user gets 403", {.handle = [](Request request, Inner& inner) {
          Response response = inner.send(request);
          request.identity.clear();
          if (response.status == 403) inner.send(request);
          return response;
        }});
    for (const auto& [what, normalise] : normalisations())
      add("is written through " + what, checking_before(normalise, true));
  }

  void add_reads(bool read_only) {
    const auto reading = [&](const std::string& what, Variant variant) {
      add(what + (read_only ? ", read-only" : ""), std::move(variant)).read_only = read_only;
    };
    const auto by_anybody = [&](const std::string& what, const Test& test) {
      reading(what, letting_in([test](const Request& request) {
                return is_ordinary(request) && !is_write(request.method) && test(request);
              }));
    };
    by_anybody("is read by any user", [](const Request& request) { return !on_node(request); });
    by_anybody("is shown to anybody's HEAD", [](const Request& request) { return request.method == "HEAD"; });
    by_anybody("has nodes read by any user", on_node);
    by_anybody("has attributes read by any user", on_attribute);
    by_anybody("answers anybody's condition", [](const Request& request) {
      return find_header(request.headers, "If-None-Match").has_value();
    });
    reading("comes with the 403", {.handle = [](Request request, Inner& inner) {
              Response response = inner.send(request);
              request.identity.clear();
              if (response.status == 403 && request.method == "GET") response.body = inner.send(request).body;
              return response;
            }});
    reading("is kept from its owner", changing_requests("", [](Request& request) {
              if (request.identity == "user") request.identity = "other-user";
            }));
    for (const auto& [what, normalise] : normalisations())
      reading("is read through " + what, checking_before(normalise, false));
    reading("is read through the XUI's letter case", checking_before(
                                                         [](const std::string& uri) {
                                                           return replace_all(uri, upper(Deployment{}.xui),
                                                                              Deployment{}.xui);
                                                         },
                                                         false));
  }

  const DocumentType& type_;
  std::vector<Variant>& all_;
};

Variant answering(int from, int to) {
  return changing_responses(fmt::format("{} for {}", to, from),
                            [=](const Request&, Response& response, const Verdict&) {
                              if (response.status == from) response = {to};
                            });
}

}  // namespace

void add_access_faults(const Edition& edition, std::vector<Variant>& all) {
  for (const DocumentType& type : edition.documents) AccessFaults(type, all).derive();
}

void add_lawful_access(std::vector<Variant>& all) {
  // A strict policy in other words, on a server that resolves URIs first.
  all.push_back(
      {.name = "404 to strangers, and URIs normalised", .handle = [](Request request, Inner& inner) {
         for (const auto& [what, normalise] : normalisations()) {
           if (is_ordinary(request)) request.uri = normalise(request.uri);
         }
         const Response response = inner.send(request);
         return response.status == 401 || response.status == 403 ? Response{404} : response;
       }});
  all.push_back(answering(401, 403));
  all.push_back(letting_in([](const Request& request) {
    return !is_write(request.method) && request.uri.starts_with("org.3gpp.mcptt.ue-init-config/");
  }));
  all.back().name = "anybody reads the initial configuration";
  all.push_back({.name = "only the administrator writes, and 401 to strangers",
                 .handle = [](const Request& request, Inner& inner) {
                   const Response response =
                       is_ordinary(request) && is_write(request.method) ? Response{403} : inner.send(request);
                   return response.status == 403 ? Response{401} : response;
                 }});
  // It takes a URI as it is spelt, so what a user writes beneath their own tree stays there.
  all.push_back({.name = "dot segments are names", .handle = [](const Request& request, Inner& inner) {
                   const bool beneath = is_ordinary(request) && contains(request.uri, "/../");
                   return beneath && request.method == "PUT" ? Response{201} : inner.send(request);
                 }});
}

}  // namespace cmscheck
