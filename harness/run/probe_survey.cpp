// The part of the probe that only reads.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "common/support/yaml.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/tree.hpp"
#include "harness/guard/signs.hpp"
#include "harness/run/probe_look.hpp"
#include "harness/run/probe_names.hpp"

namespace cmscheck {
namespace {

using Kind = Sight::Kind;

bool is_denied(const Response& response) {
  return response.status == 401 || response.status == 403;
}

bool has_scratch_name(const DocumentType& type) {
  return contains(type.path, "cmscheck");
}

// Why answers of which none came from a CMS that lets us in are a dead end.
DeadEnd turned_away(const Sight& sight, const Target& target) {
  const Response& response = sight.response;
  const char* verb = target.has_credentials() ? "check the" : "add";
  if (sight.kind == Kind::web_page) {
    return {"authorised",
            fmt::format("GET got a web page, such as a login page, and no document; check the XCAP "
                        "root, and {} `credentials` in the configuration",
                        verb)};
  }
  if (is_denied(response)) {
    const auto challenge = find_header(response.headers, "WWW-Authenticate");
    return {"authorised", fmt::format("GET got {}{}; {} `credentials` in the configuration", response.status,
                                      challenge ? " asking for " + quote(*challenge) : "", verb)};
  }
  const std::string_view advice = advice_on(response.status);
  return {"reachable", fmt::format("{}; {}", got("GET", response),
                                   !advice.empty()                    ? advice
                                   : is_client_error(response.status) ? "check the XCAP root"
                                                                      : "see the server's log")};
}

class Surveyor {
 public:
  Surveyor(Link& link, Probe& probe) : link_(link), probe_(probe), found_(probe.found.deployment) {}

  void run() {
    for (const DocumentType& type : found_.edition->documents) {
      if (!has(probe_.given.without, type.name) && found_.is_on(type)) probe_.types.push_back({&type});
    }
    read_capabilities();
    check_reach();
    if (probe_.aim == Aim::complete) add_types_that_are_off();
    search_all();
    // The domain may name an organisation's folder, or be part of the user's name.
    if (learn_domain()) search_all();
    if (!is_given("domain") && !probe_.reasons.contains("domain")) guess_domain();
    std::erase_if(probe_.types, [&](const TypeFinding& finding) { return !turn_on_if_found(finding); });
    for (TypeFinding& finding : probe_.types) settle(finding);
    check_access();
  }

 private:
  bool is_given(const char* key) const { return has(probe_.given_keys, key); }

  // What the configuration says of the type, without the defaults.
  Address given_address(const DocumentType& type) const {
    const auto& addresses = probe_.given.deployment.addresses;
    return addresses.contains(type.name) ? addresses.at(type.name) : Address{};
  }

  // Whether text from the target can go into a configuration.
  bool is_public(const std::string& text) const { return probe_.given.redact(text) == text; }

  std::string uri_of(const DocumentType& type, const Address& address) const {
    Deployment deployment = found_;
    deployment.addresses[type.name] = address;
    return deployment.read_uri(type);
  }

  const Sight& see(const DocumentType& type, const std::string& uri) {
    if (!seen_.contains(uri)) seen_[uri] = look(link_, type, uri);
    return seen_.at(uri);
  }

  const Sight& see_configured(const DocumentType& type) { return see(type, found_.read_uri(type)); }

  void read_capabilities() {
    const Response response = ask(link_, {"GET", kCapabilities});
    const Tree tree(response.body);
    probe_.has_capabilities =
        response.status == 200 && tree.root() != nullptr && tree.root()->name == "xcap-caps";
    if (!probe_.has_capabilities) {
      // The cases on it fail, as they should. Only a 401 would leave them without a verdict.
      if (response.status == 401) probe_.lacks["xcap-caps"] = got("GET", response);
      return;
    }
    for (const Element& element : tree.elements()) {
      if (element.name == "auid" && is_public(element.text())) add_once(auids_, trim(element.text()));
    }
  }

  void add_types_that_are_off() {
    const Deployment whole = found_.with_every_type();
    for (const DocumentType* type : whole.types_on()) {
      if (!found_.is_on(*type) && !has(probe_.given.without, type->name)) probe_.types.push_back({type});
    }
  }

  // False for a type that stays off, since the server neither serves nor lists it.
  bool turn_on_if_found(const TypeFinding& finding) {
    const DocumentType& type = *finding.type;
    if (found_.is_on(type)) return true;
    const std::string auid = finding.served ? finding.served_at.auid : found_.address(type).auid;
    const auto has_it = [&](const DocumentType* other) { return found_.address(*other).auid == auid; };
    if ((!finding.served && !has(auids_, auid)) || std::ranges::any_of(found_.types_on(), has_it))
      return false;
    found_.turn_on(type.name);
    probe_.reasons[type.name] =
        finding.served ? "The server serves one." : "The server's xcap-caps lists it.";
    return true;
  }

  // Before many names are tried on something that is no CMS.
  void check_reach() {
    const auto may_be_a_cms = [&](const TypeFinding& finding) {
      const Sight& sight = see_configured(*finding.type);
      return sight.kind == Kind::other
                 ? is_client_error(sight.response.status) && sight.response.status != 401
                 : sight.kind != Kind::web_page;
    };
    if (!probe_.types.empty() && std::ranges::none_of(probe_.types, may_be_a_cms))
      throw turned_away(see_configured(*probe_.types[0].type), probe_.given);
  }

  // A server may answer 404 for the types that it lacks before it looks at the credentials.
  void check_access() {
    const Sight* denied = nullptr;
    for (const TypeFinding& finding : probe_.types) {
      const Sight& sight = see_configured(*finding.type);
      if (finding.served && !finding.type->is_public) return;
      if (denied == nullptr && is_denied(sight.response)) denied = &sight;
    }
    const auto is_open = [&](const TypeFinding& finding) {
      return !finding.type->is_public && see_configured(*finding.type).shows_absence();
    };
    const bool global_denied = std::ranges::any_of(seen_, [](const auto& entry) {
      return contains(entry.first, "/global/") && is_denied(entry.second.response);
    });
    if (denied != nullptr && (global_denied || std::ranges::none_of(probe_.types, is_open)))
      throw turned_away(*denied, probe_.given);
  }

  Strings folders() const {
    Strings names{"<domain>"};
    const std::string host = probe_.given.kind == Target::Kind::http ? host_of(probe_.given.location) : "";
    const bool named = std::ranges::any_of(host, is_letter) && contains(host, ".");
    for (const std::string& name :
         {domain_of_user(found_.xui), named ? host.substr(host.find('.') + 1) : ""}) {
      if (is_domain_name(name) && name != found_.domain) add_once(names, name);
    }
    return names;
  }

  void search(TypeFinding& finding) {
    const DocumentType& type = *finding.type;
    const Address given = given_address(type);
    Address address = probe_.given.deployment.address(type);
    Strings auids = given.auid.empty() ? auids_for(type, auids_) : Strings{};
    if (auids.empty() || has(auids, address.auid)) auids = {address.auid};
    // Where the configuration gives a name, no other is taken in its place.
    Strings paths = candidate_paths(type, folders());
    if (!given.path.empty() || !given.read_path.empty()) paths = {address.read_path};
    if (is_given("profile-index") && contains(type.path, "<index>"))
      std::erase_if(paths, [&](const std::string& path) { return path != paths[0] && index_in(type, path); });
    if (auids[0] != address.auid) found_.addresses[type.name].auid = auids[0];
    for (const std::string& auid : auids) {
      for (const std::string& path : paths) {
        address.auid = auid;
        address.read_path = path;
        const Sight& sight = see(type, uri_of(type, address));
        if (sight.response.status == 0) return;  // each further name might cost a timeout
        if (sight.kind != Kind::document) continue;
        finding.served = sight.response;
        finding.served_at = address;
        return;
      }
    }
  }

  // The number that makes the type's default path this one.
  static std::optional<int> index_in(const DocumentType& type, const std::string& path) {
    for (int index = 0; index <= 255 && contains(type.path, "<index>"); ++index) {
      if (replace_all(type.path, "<index>", std::to_string(index)) == path) return index;
    }
    return std::nullopt;
  }

  // 2 if the user's tree holds a document, 1 if it is open to us, 0 if not.
  int search_as(const std::string& xui) {
    found_.xui = xui;
    int standing = 1;
    for (TypeFinding& finding : probe_.types) {
      finding = {finding.type};
      search(finding);
      const std::string& path = finding.served ? finding.served_at.read_path : finding.type->path;
      if (!contains(path, "<xui>") || standing == 2 || finding.type->is_public) continue;
      // A server may turn away any request for a type that it lacks.
      if (!finding.served && !found_.is_on(*finding.type)) continue;
      const int status = see_configured(*finding.type).response.status;
      standing = finding.served ? 2 : status == 401 || status == 403 || status == 409 ? 0 : standing;
    }
    return standing;
  }

  std::vector<Guess> users_of(const std::string& identity) {
    // A token from a command or a provider is fetched for the first request.
    if (!identity.empty()) ask(link_, {.method = "GET", .uri = kCapabilities, .identity = identity});
    std::vector<Guess> users = named_users(probe_.given, identity, found_.domain);
    std::erase_if(users,
                  [&](const Guess& user) { return equal_ignoring_case(user.value, found_.unknown_xui); });
    return users;
  }

  bool has_other_user() const { return has(probe_.given.identity_names(), kOtherUser); }

  void search_all() {
    // The identity `user` is by definition the one who is `xui`; without it, the administrator may be.
    const bool has_user = has(probe_.given.identity_names(), kUser);
    std::vector<Guess> users;
    if (!is_given("xui")) users = users_of(has_user ? std::string(kUser) : "");
    std::erase_if(users, [&](const Guess& user) {
      return equal_ignoring_case(user.value, found_.other_xui) && has_other_user();
    });
    if (has_user && !users.empty() && users[0].claimed) {
      search_as(users[0].value);
      probe_.reasons["xui"] = users[0].source;
      return;
    }
    // A login name is a weaker sign than a token's claim: it counts only where it does better than the
    // default.
    const auto claims_end = std::ranges::find_if(users, [](const Guess& user) { return !user.claimed; });
    users.insert(claims_end, {probe_.given.deployment.xui, ""});
    const Guess* best = users.data();
    int best_standing = -1;
    for (const Guess& user : users) {
      const int standing = best_standing == 2 ? -1 : search_as(user.value);
      if (standing > best_standing) best = &user;
      best_standing = std::max(standing, best_standing);
    }
    search_as(best->value);
    probe_.reasons.erase("xui");
    if (!best->source.empty()) probe_.reasons["xui"] = best->source;
  }

  // True if it is another than was assumed so far.
  bool learn_domain() {
    if (is_given("domain")) return false;
    for (const TypeFinding& finding : probe_.types) {
      if (!finding.served) continue;
      const Tree tree(finding.served->body);
      for (const Element& element : tree.elements()) {
        const auto attribute = element.index < 2 ? element.attribute("", "domain") : std::nullopt;
        const std::string domain(attribute ? trim(attribute->value) : "");
        if (!can_be_domain(domain)) continue;
        probe_.reasons["domain"] = fmt::format("The served {} names this domain.", finding.type->title);
        return std::exchange(found_.domain, domain) != domain;
      }
    }
    return false;
  }

  bool can_be_domain(const std::string& name) const {
    return is_domain_name(name) && is_public(name) && !equal_ignoring_case(name, found_.unknown_domain);
  }

  void guess_domain() {
    for (const std::string& name : folders()) {
      if (can_be_domain(name)) probe_.other_domains.push_back(name);
    }
  }

  // Makes the address in `found` the one that serves the document, and says what a run could do by reading.
  void settle(TypeFinding& finding) {
    const DocumentType& type = *finding.type;
    if (!finding.served) return explain_absence(finding);
    // An earlier profile may have changed the index since this one was found.
    if (const int searched = probe_.given.deployment.profile_index; searched != found_.profile_index)
      finding.served_at.read_path =
          replace_all(finding.served_at.read_path, "<index>", std::to_string(searched));
    finding.use = TypeFinding::Use::read_only;
    finding.any_name = see(type, made_up_sibling(uri_of(type, finding.served_at))).kind == Kind::document;
    if (finding.any_name) read_as_a_ue(finding);
    examine(link_, probe_, uri_of(type, finding.served_at), *finding.served);

    Address& address = found_.addresses[type.name];
    if (finding.served_at.auid != found_.address(type).auid) address.auid = finding.served_at.auid;
    const std::string& path = finding.served_at.read_path;
    if (path != found_.address(type).read_path) {
      // The first profile found gives the index. One with another index is only read, since a profile that is
      // written has to bear the name for its index. A scratch name stays the place to write.
      const auto index = index_in(type, path);
      if (index && !probe_.reasons.contains("profile-index")) found_.profile_index = *index;
      if (index != found_.profile_index)
        (index || has_scratch_name(type) ? address.read_path : address.path) = path;
    }
    if (contains(found_.address(type).read_path, "<index>"))
      probe_.reasons.emplace("profile-index", fmt::format("The user's {} has this index.", type.title));
    // A generic type is a fault for the run to report, not a name to go by.
    const std::string mime = media_type(finding.served->headers);
    if (given_address(type).mime.empty() && mime != lower(type.mime) &&
        mime.starts_with("application/vnd.") && is_word(mime, "/.+-_") && is_public(mime))
      address.mime = mime;
  }

  // A document that is made for our scratch name may be invalid only because that is no instance ID.
  void read_as_a_ue(TypeFinding& finding) {
    const DocumentType& type = *finding.type;
    const Address given = given_address(type);
    if (!has_scratch_name(type) || !given.read_path.empty() || finding.served_at.read_path != type.path)
      return;
    Address address = finding.served_at;
    address.read_path = kAnyUe;
    const Sight& sight = see(type, uri_of(type, address));
    if (sight.kind != Kind::document) return;
    finding.served = sight.response;
    finding.served_at = address;
  }

  void explain_absence(TypeFinding& finding) {
    const Sight& sight = see_configured(*finding.type);
    finding.placeholder = sight.kind == Kind::placeholder;
    if (sight.shows_absence()) {
      finding.use = TypeFinding::Use::read_only;
      return;
    }
    finding.refused = true;
    finding.why = sight.kind == Kind::web_page ? "GET got a web page" : got("GET", sight.response);
    if (is_denied(sight.response) && contains(found_.address(*finding.type).read_path, "<xui>")) {
      finding.why += fmt::format(
          " in the tree of {}; set `xui` to a user whose documents these credentials may read", found_.xui);
    } else if (const std::string_view advice = advice_on(sight.response.status); !advice.empty()) {
      finding.why += fmt::format("; {}", advice);
    }
  }

  Link& link_;
  Probe& probe_;
  Deployment& found_;
  Strings auids_;                      // as xcap-caps lists them
  std::map<std::string, Sight> seen_;  // by URI
};

}  // namespace

Probe survey(Link& link, const Target& target, Aim aim, Strings given_keys) {
  const Yaml config = parse_yaml_document(target.config_text, target.config_path);
  for (const Yaml& member : config.members()) add_once(given_keys, member.key());
  Probe probe{aim, target, std::move(given_keys), target};
  try {
    Surveyor(link, probe).run();
  } catch (const DeadEnd& end) {
    const bool never_reached = target.kind == Target::Kind::http && !link.ever_answered();
    probe.give_up(
        end.subject,
        end.text + (!never_reached ? ""
                    : contains(end.text, "certificate")
                        ? "; give your CA, or a client certificate, under `tls` in the configuration"
                        : "; check the scheme, host and port of the XCAP root"));
  } catch (const NoVerdict& error) {
    probe.give_up("authorised", error.what());
  }
  return probe;
}

}  // namespace cmscheck
