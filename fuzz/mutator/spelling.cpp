#include "fuzz/mutator/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <vector>

#include "common/support/text.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"
#include "oracles/disputes.hpp"

namespace cmscheck::fuzz {
namespace {

// Raw character data as its characters and references. CR LF is one, since a parser reads it as one.
std::vector<std::string_view> units_of(std::string_view raw) {
  std::vector<std::string_view> units;
  while (!raw.empty()) {
    std::size_t length = raw.starts_with("\r\n") ? 2 : std::max<std::size_t>(utf8_length(raw), 1);
    if (raw[0] == '&') length = std::min(raw.find(';'), raw.size() - 1) + 1;
    units.push_back(raw.substr(0, length));
    raw.remove_prefix(length);
  }
  return units;
}

unsigned code_point(std::string_view character) {
  const auto byte = [&](std::size_t at) {
    return static_cast<unsigned>(static_cast<unsigned char>(character[at]));
  };
  unsigned code = character.size() == 1 ? byte(0) : byte(0) & (0x7FU >> character.size());
  for (std::size_t at = 1; at < character.size(); ++at) code = (code << 6U) | (byte(at) & 0x3FU);
  return code;
}

std::string with_references(std::string_view raw, Random& random) {
  const std::vector<std::string_view> units = units_of(raw);
  const std::size_t chosen = random.below(units.size());
  const bool all = units.size() < 200 && random.percent(30);
  const std::size_t width = !all && random.percent(25) ? random.magnitude(7) : 1;
  const std::size_t style = random.below(3);
  std::string text;
  for (std::size_t at = 0; at < units.size(); ++at) {
    const std::string_view unit = units[at];
    // A parser normalises literal line ends and tabs, and not references to them.
    if ((!all && at != chosen) || contains("&\r\n\t", unit.substr(0, 1))) {
      text += unit;
    } else {
      const char* pattern = style == 0 ? "&#{:0{}};" : style == 1 ? "&#x{:0{}x};" : "&#x{:0{}X};";
      std::string reference = fmt::format(fmt::runtime(pattern), code_point(unit), width);
      // A respelling has to keep the verdict.
      while (find_awkward_reference(reference) == 0) reference.insert(3, "0");
      text += reference;
    }
  }
  return text;
}

// Markup that a parser has to pass over, whatever it looks like inside.
std::string aside(Random& random) {
  const std::string inside =
      random.percent(10)
          ? std::string(random.magnitude(12), 'c')
          : random.one_of({"", " c ", " c ", ">", "<a>", "</a>", "- ", "&", "]]>", "'", "\"", "0", "\u20AC"});
  return random.percent(70) ? "<!--" + inside + "-->" : "<?note " + inside + "?>";
}

std::string_view without_declaration(std::string_view document) {
  if (document.starts_with(kUtf8Bom)) document.remove_prefix(kUtf8Bom.size());
  const std::size_t end = document.find("?>");
  const bool declared = document.starts_with("<?xml") && end != std::string_view::npos &&
                        contains(kSpace, document.substr(5, 1));
  return declared ? document.substr(end + 2) : document;
}

bool is_text(pugi::xml_node node) {
  return node.type() == pugi::node_cdata || (node.type() == pugi::node_pcdata && !trim(node.value()).empty());
}

class Speller {
 public:
  Speller(const Markup& markup, std::optional<std::size_t> focus, Random& random)
      : markup_(markup), elements_(markup.elements()), random_(random) {
    element_ =
        focus && *focus < elements_.size() && random.percent(75) ? elements_[*focus] : random.pick(elements_);
  }

  void reference() {
    if (!element_.first_attribute().empty() &&
        (element_.first_child().type() != pugi::node_pcdata || random_.percent(40))) {
      pugi::xml_attribute attribute = some_attribute();
      attribute = with_references(attribute.value(), random_).c_str();
    } else if (pugi::xml_node text = some_text()) {
      text.set_value(with_references(text.value(), random_).c_str());
    }
  }

  void cdata() {
    pugi::xml_node text = some_text();
    const std::string raw = text.value();
    if (text.empty() || raw.find_first_of("\r]") != std::string::npos) return;
    const bool whole = random_.percent(50);
    const std::size_t start = whole ? 0 : cut(raw);
    const std::size_t end = whole || random_.percent(50) ? raw.size() : start + cut(raw.substr(start));
    std::string inside = raw.substr(start, end - start);
    if (contains(inside, "&#") || contains(inside, "&apos;") || contains(inside, "&quot;")) return;
    inside = replace_all(replace_all(replace_all(inside, "&lt;", "<"), "&gt;", ">"), "&amp;", "&");
    text.set_value((raw.substr(0, start) + "<![CDATA[" + inside + "]]>" + raw.substr(end)).c_str());
  }

  void aside_in_value() {
    pugi::xml_node text = some_text();
    std::string raw = text.value();
    const std::size_t at = cut(raw);
    text.set_value(raw.insert(at, aside(random_)).c_str());
  }

  void aside_between() {
    const pugi::xml_node next = random_.percent(70) ? element_ : pugi::xml_node();
    insert_raw(element_.parent(), next,
               repeated(aside(random_), random_.percent(90) ? 1 : random_.magnitude(4)));
  }

  void white_space() {
    const std::string space = random_.one_of({"\n", "\r\n", "\r", "\t", "\n  "});
    const bool everywhere = random_.percent(50);
    for (const pugi::xml_node element : everywhere ? elements_ : std::vector{element_}) {
      // Beside text it would be part of a value.
      if (!element.parent().find_child(is_text).empty()) continue;
      insert_raw(element.parent(), element, everywhere ? space : repeated(space, random_.magnitude(9)));
    }
  }

  // Gives the element, and perhaps all below it that shares its namespace, a prefix that nothing else uses.
  void prefix() {
    pugi::xml_node top = random_.percent(40) ? markup_.root() : element_;
    const std::string old(prefix_of(top.name()));
    const std::string declaration = old.empty() ? "xmlns" : "xmlns:" + old;
    pugi::xml_node owner = top;
    while (!owner.empty() && owner.attribute(declaration.c_str()).empty()) owner = owner.parent();
    const std::string ns = owner.attribute(declaration.c_str()).value();
    if (ns.empty() || old == "xml") return;  // no other prefix may stand for that one
    const std::string fresh = unused_prefix();
    (random_.percent(50) ? top : markup_.root()).append_attribute(("xmlns:" + fresh).c_str()) = ns.c_str();
    rename(top, old, declaration, fresh, fresh.size() < 20 && random_.percent(70));
  }

  // Declarations that change nothing: unused ones, or one that is in force already.
  void declare() {
    if (random_.percent(50)) {
      const std::string stem = unused_prefix();
      for (std::size_t count = stem.size() < 20 && random_.percent(50) ? random_.magnitude(6) : 1; count > 0;
           --count) {
        element_.prepend_attribute(fmt::format("xmlns:{}{}", stem, count).c_str()) = "urn:example:unused";
      }
      return;
    }
    for (pugi::xml_node scope = element_; !scope.empty(); scope = scope.parent()) {
      const pugi::xml_attribute found = scope.attribute("xmlns");
      if (found.empty()) continue;
      if (scope != element_) element_.append_copy(found);
      return;
    }
  }

  // Quotes, order and white space inside the tags, and both forms of an empty element.
  void tags() {
    const auto gap = [&] { return random_.one_of({"", "", " ", "\n", "\t", "\r\n"}); };
    std::vector<pugi::xml_attribute> attributes(element_.attributes_begin(), element_.attributes_end());
    if (random_.percent(50)) std::reverse(attributes.begin(), attributes.end());
    std::string text = fmt::format("<{}", element_.name());
    for (const pugi::xml_attribute attribute : attributes) {
      const bool single = random_.percent(50);
      std::string value = replace_all(attribute.value(), "&gt;", ">");
      if (single) value = replace_all(replace_all(value, "'", "&apos;"), "&quot;", "\"");
      text.append(random_.word(1, kSpace)).append(attribute.name()).append(gap()).append("=").append(gap());
      text += fmt::format("{0}{1}{0}", single ? '\'' : '"', value);
    }
    text.append(gap()).append(">");
    for (const pugi::xml_node child : element_.children()) text += markup_of(child);
    text += fmt::format("</{}{}>", element_.name(), gap());
    insert_raw(element_.parent(), element_, text);
    element_.parent().remove_child(element_);
  }

 private:
  pugi::xml_attribute some_attribute() {
    std::vector<pugi::xml_attribute> all(element_.attributes_begin(), element_.attributes_end());
    return random_.pick(all);
  }

  // The text of the chosen element, or of the next that has nothing but text; empty if none has.
  pugi::xml_node some_text() const {
    const auto start = static_cast<std::size_t>(std::ranges::find(elements_, element_) - elements_.begin());
    for (std::size_t step = 0; step < elements_.size(); ++step) {
      const pugi::xml_node element = elements_[(start + step) % elements_.size()];
      const pugi::xml_node text = element.first_child();
      const bool leaf =
          element.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; }).empty();
      if (leaf && text.type() == pugi::node_pcdata && !trim(text.value()).empty()) return text;
    }
    return {};
  }

  std::size_t cut(std::string_view raw) {
    const std::vector<std::string_view> units = units_of(raw);
    const std::size_t at = random_.percent(30) ? random_.below(3) : random_.between(0, units.size());
    return at >= units.size() ? raw.size() : static_cast<std::size_t>(units[at].data() - raw.data());
  }

  std::string unused_prefix() {
    std::string fresh = random_.percent(10) ? std::string(random_.magnitude(9), 'q')
                                            : random_.one_of({"q", "ns1", "s.c", "_", "common"});
    const std::string text = markup_.str();
    while (contains(text, "xmlns:" + fresh)) fresh += 'z';
    return fresh;
  }

  static void rename(pugi::xml_node node, const std::string& old, const std::string& declaration,
                     const std::string& fresh, bool deep) {
    if (prefix_of(node.name()) == old)
      node.set_name(fmt::format("{}:{}", fresh, local_part(node.name())).c_str());
    for (const pugi::xml_node child : node.children()) {
      const bool same_scope =
          child.type() == pugi::node_element && child.attribute(declaration.c_str()).empty();
      if (deep && same_scope) rename(child, old, declaration, fresh, deep);
    }
  }

  const Markup& markup_;
  std::vector<pugi::xml_node> elements_;
  Random& random_;
  pugi::xml_node element_;
};

std::string with_another_start(std::string_view document, Random& random) {
  std::string start = random.percent(40) ? std::string(kUtf8Bom) : "";
  start += random.one_of({"", R"(<?xml version="1.0"?>)", "<?xml version='1.0' encoding='utf-8'?>\r\n",
                          "<?xml  version = \"1.0\"\tencoding = \"UTF-8\" standalone=\"yes\" ?>\n"});
  return start.append(without_declaration(document));
}

}  // namespace

std::string respell(std::string_view document, std::optional<std::size_t> focus, Random& random) {
  struct Choice {
    std::size_t weight;
    void (Speller::*make)();
  };
  static constexpr std::array<Choice, 8> kChoices = {{{5, &Speller::reference},
                                                      {4, &Speller::cdata},
                                                      {5, &Speller::aside_in_value},
                                                      {2, &Speller::aside_between},
                                                      {1, &Speller::white_space},
                                                      {3, &Speller::prefix},
                                                      {2, &Speller::declare},
                                                      {3, &Speller::tags}}};
  if (random.percent(6)) return with_another_start(document, random);
  const Markup markup(document);
  if (!markup.complete()) return std::string(document);
  Speller speller(markup, focus, random);
  (speller.*random.weighted(kChoices).make)();
  return markup.str();
}

std::string reencode(std::string_view document, Random& random) {
  const std::string encoding =
      random.one_of({"UTF-16", "UTF-16BE", "UTF-16LE", "UTF-32", "ISO-8859-1", "US-ASCII"});
  const std::string label = random.percent(80)   ? encoding
                            : random.percent(50) ? "UTF-8"
                                                 : std::string(random.magnitude(9), 'E');
  std::string text =
      fmt::format(R"(<?xml version="1.0" encoding="{}"?>{})", label, without_declaration(document));
  if (random.percent(50)) text += "<!--\u00E9-->";
  return random.percent(25) ? text : transcode(text, "UTF-8", encoding.c_str()).value_or(text);
}

std::string with_doctype(std::string_view document, Random& random) {
  const Markup markup(without_declaration(document));
  if (!markup.complete()) return std::string(document);
  const std::vector<pugi::xml_node> elements = markup.elements();
  const pugi::xml_node element = random.pick(elements);
  pugi::xml_node text = element.first_child();
  std::string subset = fmt::format("<!ENTITY e0 \"{}\">", text.value());
  const std::size_t levels = random.below(4);
  for (std::size_t level = 1; level <= levels; ++level) {
    const std::string inner = fmt::format("&e{};", random.percent(90) ? level - 1 : level);
    subset += fmt::format("<!ENTITY e{} \"{}\">", level, repeated(inner, random.between(1, 3)));
  }
  if (random.percent(30))
    subset += fmt::format("<!ATTLIST {} index CDATA \"1\"><!ELEMENT e ANY>", element.name());
  if (text.type() == pugi::node_pcdata) text.set_value(fmt::format("&e{};", levels).c_str());
  return fmt::format("<!DOCTYPE {} [{}]>{}", markup.root().name(), subset, markup.str());
}

}  // namespace cmscheck::fuzz
