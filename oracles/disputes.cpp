#include "oracles/disputes.hpp"

#include <fmt/core.h>
#include <uriparser/Uri.h>

#include <set>
#include <utility>

#include "common/support/text.hpp"
#include "common/xcap/markup.hpp"
#include "oracles/lexical.hpp"
#include "oracles/names.hpp"

namespace cmscheck {
namespace {

// Java's parser stops there by default, and libxml2 at 50,000.
constexpr std::size_t kLongestName = 1000;

bool is_all_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80;
}

// RFC 3986 section 3, so with a scheme and perhaps a fragment.
bool is_absolute_uri(std::string_view text) {
  if (text.starts_with("urn:") && is_word(text, ":.-")) return true;
  UriUriA uri;
  if (uriParseSingleUriExA(&uri, text.data(), text.data() + text.size(), nullptr) != URI_SUCCESS)
    return false;
  const bool absolute = uri.scheme.first != nullptr;
  uriFreeUriMembersA(&uri);
  return absolute;
}

// False only if there is none but the XML declaration.
bool may_hold_instruction(std::string_view bytes, const Tree& tree) {
  bool declaration = !tree.declared("version").empty();
  for (std::size_t at = 1; (at = bytes.find('?', at)) != std::string_view::npos; ++at) {
    if (bytes[at - 1] == '<' && !std::exchange(declaration, false)) return true;
  }
  return false;
}

class DisputeFinder {
 public:
  DisputeFinder(std::string_view bytes, const Tree& tree, Verdict& verdict)
      : bytes_(bytes), tree_(tree), verdict_(verdict), ascii_(is_all_ascii(bytes)) {}

  void run() {
    for (const Element& element : tree_.elements()) look_at(element);
    if (!xml_ids_.empty()) look_at_other_ids();
    if (!may_hold_instruction(bytes_, tree_)) return;
    const Markup markup(bytes_);
    markup.document().find_node([this](pugi::xml_node node) {
      if (node.type() == pugi::node_pi) look_at_instruction(node);
      return false;
    });
  }

 private:
  // A prefix is looked at where it is declared.
  void look_at(const Element& element) {
    at_ = &element;
    look_at_name(element.name);
    for (pugi::xml_attribute item = element.node.first_attribute(); !item.empty();
         item = item.next_attribute()) {
      const std::string_view spelling = item.name();
      look_at_name(local_part(spelling));
      if (!spelling.starts_with("xml")) continue;
      if (declared_prefix(spelling)) {
        look_at_namespace(item.value());
      } else {
        look_at_xml_attribute(spelling, item.value());
      }
    }
  }

  void look_at_name(std::string_view name) {
    if (name.size() > kLongestName)
      report("xml-names", Force::tolerated, "name", name, "is longer than some parsers allow");
    if (!ascii_ && !is_all_ascii(name) && !is_name_in_every_edition(name))
      report("xml-names", Force::open, "name", name, "is allowed only from the fifth edition of XML 1.0 on");
  }

  void look_at_instruction(pugi::xml_node node) {
    at_ = nullptr;
    instruction_ = node;
    const std::string_view name = node.name();
    look_at_name(name);
    if (equal_ignoring_case(name.substr(0, 3), "xml") && name != "xml-stylesheet" && name != "xml-model")
      report("xml-names", Force::tolerated, "processing instruction", name, "has a name that XML reserves");
  }

  void look_at_namespace(std::string_view name) {
    if (name.empty()) return;  // it takes the default namespace back
    if (!is_absolute_uri(name)) {
      report("namespace-name", Force::open, "namespace name", name,
             "is no absolute URI, so a parser may refuse it");
    } else if (name.size() > kLongestName || contains(name, "&") || has_unusual_authority(name)) {
      // libxml2 checks the name with "&#38;" in the place of each ampersand.
      report("namespace-name", Force::tolerated, "namespace name", name, "is a URI that some parsers refuse");
    }
  }

  void look_at_xml_attribute(std::string_view spelling, std::string_view value) {
    if (spelling == "xml:space" && value != "default" && value != "preserve") {
      report("xml-attributes", Force::open, spelling, value, "is neither default nor preserve");
    } else if (spelling == "xml:id" &&
               !(is_name_in_every_edition(trim(value)) && xml_ids_.insert(trim(value)).second)) {
      report("xml-attributes", Force::open, spelling, value, "is not a name that no other ID has");
    }
  }

  // The schemas have one attribute of the type xs:ID, the id of a rule.
  void look_at_other_ids() {
    for (const Element& element : tree_.elements()) {
      at_ = &element;
      const std::string_view id = trim(element.node.attribute("id").value());
      if (element.name == "rule" && xml_ids_.contains(id))
        report("xml-attributes", Force::open, "id", id, "is also the value of an xml:id");
    }
  }

  // `fault` is a literal, and stands for the kind.
  void report(const char* reading, Force force, std::string_view what, std::string_view value,
              std::string_view fault) {
    if (!reported_.insert(fault).second) return;
    const int line = at_ != nullptr ? tree_.line(*at_)
                                    : line_at(bytes_, static_cast<std::size_t>(instruction_.offset_debug()));
    verdict_.add({"rfc4825/well-formed", "not-well-formed", "", line,
                  fmt::format("the {} {} {}", what, quote(value), fault), force, reading,
                  fmt::format("rfc4825/{}", reading), at_ == nullptr ? "" : at_->path()});
  }

  std::string_view bytes_;
  const Tree& tree_;
  Verdict& verdict_;
  bool ascii_;
  const Element* at_ = nullptr;  // null while at an instruction
  pugi::xml_node instruction_;
  std::set<std::string_view> xml_ids_;
  std::set<std::string_view> reported_;
};

}  // namespace

void note_disputed_markup(std::string_view bytes, const Tree& tree, Verdict& verdict) {
  DisputeFinder(bytes, tree, verdict).run();
  if (const std::size_t at = find_awkward_reference(bytes); at != std::string_view::npos) {
    verdict.add({"rfc4825/well-formed", "not-well-formed", "", line_at(bytes, at),
                 "a character reference has so many leading zeros that libxml2 refuses it", Force::tolerated,
                 "lexical", "rfc4825/character-reference"});
  }
}

std::size_t find_awkward_reference(std::string_view text) {
  for (std::size_t at = 0; (at = text.find("&#x", at)) != std::string_view::npos; ++at) {
    const std::string_view digits = text.substr(at + 3);
    for (std::size_t place = 0; place < digits.size() && is_hex(digits[place]); ++place) {
      if (place % 11 == 10 && is_letter(digits[place])) return at;
    }
  }
  return std::string_view::npos;
}

}  // namespace cmscheck
