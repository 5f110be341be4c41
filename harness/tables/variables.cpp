#include "harness/tables/variables.hpp"

#include <algorithm>
#include <initializer_list>

#include "common/support/error.hpp"
#include "common/xcap/uri.hpp"
#include "harness/tables/forms.hpp"

namespace cmscheck {
namespace {

Strings names_in(std::initializer_list<const Variables*> scopes) {
  Strings names;
  for (const Variables* scope : scopes) {
    for (const auto& [name, value] : *scope) names.push_back(name);
  }
  return names;
}

// For what YAML cannot hold, such as malformed UTF-8.
std::string bytes_of(std::string_view digits) {
  if (!made_of(digits, is_hex) || digits.size() % 2 != 0)
    throw Error("the variable `bytes:` takes pairs of hexadecimal digits");
  std::string bytes;
  for (std::size_t at = 0; at < digits.size(); at += 2)
    bytes += static_cast<char>(std::stoi(std::string(digits.substr(at, 2)), nullptr, 16));
  return bytes;
}

// `name` may go on with `|TEXT` or with any number of `:FORM`.
std::string value_of(std::string_view name, const Variables& variables, const Variables& local) {
  const Variables& scope = local.contains(name) ? local : variables;
  if (const auto found = scope.find(name); found != scope.end()) {
    if (found->second == kNoRole) throw MissingRole{found->first};
    return found->second;
  }
  if (name.starts_with("bytes:")) return bytes_of(name.substr(name.find(':') + 1));
  if (const std::size_t bar = name.find('|'); bar != std::string_view::npos) {
    const std::string_view role = name.substr(0, bar);
    return has_role(variables, role) ? value_of(role, variables, local) : std::string(name.substr(bar + 1));
  }
  const std::size_t colon = name.rfind(':');
  if (const auto top = variables.find("top"); colon != std::string_view::npos && top != variables.end()) {
    const std::string value = value_of(name.substr(0, colon), variables, local);
    if (auto formed = in_form(value, name.substr(colon + 1), top->second)) return std::move(*formed);
  }
  throw Error(name.empty() ? "a dollar sign starts a variable; write $$ for the sign itself"
                           : unknown_word("variable", name, names_in({&local, &variables})));
}

}  // namespace

bool has_role(const Variables& variables, std::string_view role) {
  const auto found = variables.find(role);
  if (found == variables.end()) throw Error(unknown_word("role", role, names_in({&variables})));
  return found->second != kNoRole;
}

Variables variables_of(const Deployment& deployment, const Start& start) {
  const DocumentType& type = *start.type;
  Variables variables = {{"domain", deployment.domain},
                         {"domain-upper", upper(deployment.domain)},
                         {"unknown-domain", deployment.unknown_domain},
                         {"xui", deployment.xui},
                         {"xui-encoded", percent_encode(deployment.xui, "")},
                         {"unknown-xui", deployment.unknown_xui},
                         {"owner", deployment.context(type).xui.value_or("")},
                         {"relay-code", deployment.relay_code},
                         {"profile-index", std::to_string(deployment.profile_index)},
                         {"root", type.root},
                         {"setting", start.traits.setting[0]},
                         {"other-value", start.traits.setting[1]},
                         {"top", start.traits.top.empty() ? type.root : type.root + '/' + start.traits.top},
                         {"name", encode_segment(deployment.selector(type).back())},
                         {"directory", start.uri.substr(0, start.uri.rfind('/'))},
                         {"document", start.uri},
                         {"document-encoded", replace_all(start.uri, encode_segment(deployment.xui),
                                                          percent_encode(deployment.xui, ""))}};
  const auto add_address = [&](const DocumentType& of, const std::string& suffix) {
    const Address address = deployment.address(of);
    variables["auid" + suffix] = address.auid;
    variables["mime" + suffix] = address.mime;
    const std::string uri = deployment.uri(of);
    variables["path" + suffix] = uri.substr(uri.find('/') + 1);
    variables["namespace" + suffix] = of.ns;
  };
  add_address(type, "");
  for (const DocumentType& other : deployment.edition->documents) add_address(other, ':' + other.name);
  const Variables plain = variables;
  for (const auto& [role, text] : start.traits.roles) variables[role] = substitute(text, plain);
  return variables;
}

std::string substitute(std::string_view text, const Variables& variables, const Variables& local) {
  std::string out;
  for (std::size_t at = 0; (at = text.find('$')) != std::string_view::npos;) {
    out += text.substr(0, at);
    text.remove_prefix(at + 1);
    if (text.starts_with('$')) {
      out += '$';
      text.remove_prefix(1);
      continue;
    }
    const bool braced = text.starts_with('{') && contains(text, "}");
    const auto in_name = [](char c) { return is_alnum(c) || c == '-'; };
    const std::string_view name =
        braced ? text.substr(1, text.find('}') - 1)
               : text.substr(0, std::ranges::find_if_not(text, in_name) - text.begin());
    text.remove_prefix(name.size() + (braced ? 2 : 0));
    out += value_of(name, variables, local);
  }
  return out.append(text);
}

}  // namespace cmscheck
