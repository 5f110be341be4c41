#include "fuzz/campaign/causes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "common/xcap/markup.hpp"
#include "common/xcap/selector.hpp"
#include "fuzz/campaign/stack.hpp"
#include "fuzz/mutator/node.hpp"
#include "fuzz/referee/referee.hpp"
#include "oracles/values.hpp"

namespace cmscheck::fuzz {
namespace {

constexpr std::string_view kComment = "<!---->";

// Rewrites each comment, CDATA section, processing instruction or reference that starts with `open`.
template <typename Rewrite>
std::string rewrite_each(std::string_view text, std::string_view open, const Rewrite& rewrite) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kSpans = {
      {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?xml ", "?>"}, {"<?", "?>"}, {"&#", ";"}}};
  std::string out;
  bool in_tag = false;
  while (!text.empty()) {
    const auto* span =
        std::ranges::find_if(kSpans, [&](const auto& item) { return text.starts_with(item.first); });
    const std::size_t end =
        span == kSpans.end() ? std::string_view::npos : text.find(span->second, span->first.size());
    const std::size_t length = end == std::string_view::npos ? 1 : end + span->second.size();
    const std::string_view piece = text.substr(0, length);
    if (piece == "<" || piece == ">") in_tag = piece == "<";
    out += length > 1 && span->first == open ? rewrite(piece, in_tag) : std::string(piece);
    text.remove_prefix(length);
  }
  return out;
}

// These put `mark` where the construct divided the text.
std::string without_cdata(const Step& step, std::string_view mark) {
  return rewrite_each(step.body, "<![CDATA[", [&](std::string_view piece, bool /*in_tag*/) {
    return fmt::format("{0}{1}{0}", mark, escape_text(piece.substr(9, piece.size() - 12)));
  });
}

std::string without_references(const Step& step, std::string_view mark) {
  return rewrite_each(step.body, "&#", [&](std::string_view piece, bool in_tag) {
    const auto character = parse_attribute_value(fmt::format("\"{}\"", piece));
    if (!character || *character == "'") return std::string(piece);
    return in_tag ? escape_attribute(*character) : fmt::format("{0}{1}{0}", mark, escape_text(*character));
  });
}

std::string without_instructions(const Step& step, std::string_view mark) {
  return rewrite_each(step.body, "<?",
                      [&](std::string_view /*piece*/, bool /*in_tag*/) { return std::string(mark); });
}

std::string without_comments(const Step& step, std::string_view /*mark*/) {
  return rewrite_each(step.body, "<!--",
                      [](std::string_view /*piece*/, bool /*in_tag*/) { return std::string(); });
}

template <typename Change>
void change_all(Node& node, const Change& change) {
  change(node);
  for (Node& child : node.children) change_all(child, change);
}

// The body written out afresh, after a change to each of its elements.
template <typename Change>
std::string rewritten(const Step& step, const Change& change) {
  std::optional<Node> root = read_node(step.body);
  if (!root) return step.body;
  change_all(*root, change);
  // The body of a node PUT may not have an XML declaration.
  return step.on_node() || root->name.ns.empty() ? render_element(*root).bytes : render_document(*root).bytes;
}

bool is_foreign(const Name& name) {
  const auto& types = editions().front().documents;
  const bool standard = name.ns == "urn:ietf:params:xml:ns:common-policy" || name.ns == kXmlNamespace;
  return !name.ns.empty() && !standard && std::ranges::count(types, name.ns, &DocumentType::ns) == 0;
}

struct Spelling {
  std::string_view name;
  std::string_view title;
  bool divides;  // it divides the text that it stands in, as a comment does
  std::string (*remove)(const Step& step, std::string_view mark);
};

constexpr std::array<Spelling, 8> kSpellings = {{
    {"cdata", "a CDATA section", true, without_cdata},
    {"reference", "a character reference", true, without_references},
    {"instruction", "a processing instruction", true, without_instructions},
    {"comment", "a comment, or the like dividing a value,", false, without_comments},
    {"layout", "the form of the tags, white space or declarations", false,
     [](const Step& step, std::string_view /*mark*/) { return rewritten(step, [](Node& /*node*/) {}); }},
    {"foreign-element", "an element of another namespace", false,
     [](const Step& step, std::string_view /*mark*/) {
       return rewritten(step, [](Node& node) {
         std::erase_if(node.children, [](const Node& child) { return is_foreign(child.name); });
       });
     }},
    {"foreign-attribute", "an attribute of another namespace", false,
     [](const Step& step, std::string_view /*mark*/) {
       return rewritten(step, [](Node& node) {
         std::erase_if(node.attributes, [](const Property& item) { return is_foreign(item.name); });
       });
     }},
    {"prefix", "a namespace prefix", false,
     [](const Step& step, std::string_view /*mark*/) {
       return rewritten(step, [](Node& node) { node.name.prefix.clear(); });
     }},
}};

// What follows "refused: not well-formed: ", or "refused: " alone.
std::string_view parser_complaint(std::string_view expected) {
  const std::size_t at = expected.rfind("formed: ");
  return expected.substr(expected.find(':', at == std::string_view::npos ? 0 : at) + 1);
}

std::string place_of(const CrashSite& site) {
  return site.place.empty() ? site.function : fmt::format("{} ({})", site.function, site.place);
}

bool is_beyond_16_bits(std::string_view value) {
  const std::int64_t number = parse_integer(value).value_or(0);
  return number > 0xFFFF || number < -0xFFFF;
}

// A server that checks nothing takes these too; one whose numbers wrap around does not.
bool needs_large_number(Shrinker& shrinker, const Fault& fault) {
  for (const char* plain : {"x", "-1", "999", "9"}) {
    if (!is_beyond_16_bits(fault.value)) break;
    const std::string large = fault.value;
    shrinker.offer_bodies([&](const Step& step) { return replace_all(step.body, large, plain); });
  }
  return is_beyond_16_bits(fault.value);
}

}  // namespace

Identity hang_in(const std::string& function) {
  if (function.empty()) return {"hang", "no answer in time"};
  return {"hang " + function, "no answer in time, in " + function};
}

bool are_neighbours(std::string_view first, std::string_view second) {
  // "crash is_label (values.c:17)"
  const std::size_t line = first.rfind(':') + 1;
  if (!first.starts_with("crash ") || line == 0 || !second.starts_with(first.substr(0, line))) return false;
  const auto number = [&](std::string_view signature) {
    return parse_integer(signature.substr(line, signature.size() - line - 1));
  };
  const auto one = number(first);
  const auto other = number(second);
  return one && other && (*one == *other + 1 || *one + 1 == *other);
}

bool lacks_stack(const Fault& fault) {
  return fault.is_silence() && stack_in(fault.detail).frames.empty();
}

Identity identify(const Fault& fault) {
  const std::string kind(name_of(fault.kind));
  const CrashSite site = fault.detail.empty() ? CrashSite{} : crash_site(fault.detail);
  const std::string place = place_of(site);
  switch (fault.kind) {
    case Fault::Kind::external_fetch:
    case Fault::Kind::wrong_state: return {fmt::format("{} {}", kind, fault.answer), fault.answer};
    case Fault::Kind::crash:
      if (place.empty())
        return {fmt::format("crash {} {}", site.error, fault.actual),
                site.error.empty() ? fault.actual : site.error};
      // The second free is wherever the block is next let go of. The first is the mistake more often.
      if (const std::size_t at = fault.detail.find("\nfreed by ");
          site.error == "double free" && at != std::string::npos) {
        const std::string first = place_of(crash_site(std::string_view(fault.detail).substr(at)));
        if (!first.empty())
          return {"crash " + first, fmt::format("double free in {}, of what {} freed", place, first)};
      }
      // One bad access is an overflow, a use after free or a wild pointer, as it happens to land.
      return {"crash " + place, fmt::format("{} in {}", site.error.empty() ? "crash" : site.error, place)};
    // The line at which a loop is interrupted differs from run to run.
    case Fault::Kind::hang: return hang_in(site.function);
    // A lost structure has blocks from several lines.
    case Fault::Kind::leak:
      return {"leak " + site.function,
              place.empty() ? "memory is leaked" : "leak of memory allocated in " + place};
    case Fault::Kind::server_error:
      if (!place.empty())
        return {
            fmt::format("{} {}", kind, place),
            fmt::format("{}: {} in {}", fault.answer, site.error.empty() ? "an error" : site.error, place)};
      return {fmt::format("{} {} {}", kind, fault.answer, gist_of(fault.detail)), fault.answer};
    case Fault::Kind::valid_refused:
      return {fmt::format("{} {}", kind, fault.answer), "a valid document is refused: " + fault.answer};
    case Fault::Kind::invalid_accepted: break;
  }
  // Without its clause: the three service configurations share rules, and a server its code for them.
  std::string rule = fault.rule.substr(is_digit(fault.rule.front()) ? fault.rule.find('/') + 1 : 0);
  if (rule == "rfc4825/well-formed") rule += fmt::format(" ({})", gist_of(parser_complaint(fault.expected)));
  return {fmt::format("{} {} {}", kind, rule, fault.answer),
          fmt::format("a document that breaks {} is {}", rule, fault.answer)};
}

Identity identify(Shrinker& shrinker, const Fault& fault) {
  if (!fault.is_verdict()) return identify(fault);
  if (shrinker.script().steps.size() > 1)
    shrinker.offer({shrinker.script().type, {{"PUT", "", {}, fault.judged}}});
  shrinker.drop_steps();
  if (fault.rule.starts_with("rfc4825/")) return identify(fault);  // ill-formed, so it has no other spelling

  for (const Spelling& spelling : kSpellings) {
    const auto goes_without = [&](std::string_view mark) {
      return shrinker.offer_bodies([&](const Step& step) { return spelling.remove(step, mark); });
    };
    // If a comment does as well in its place, it is the division of the text that matters.
    if (goes_without("") || (spelling.divides && goes_without(kComment))) continue;
    return {fmt::format("verdict {}", spelling.name), fmt::format("{} changes the verdict", spelling.title)};
  }
  if (needs_large_number(shrinker, fault))
    return {"verdict large-number", "a number too large for its type is taken for a smaller one"};
  return identify(fault);
}

std::string spellings_in(const std::string& input) {
  std::string found;
  for (const std::string_view sign : {"<![CDATA[", "&#", "<!--", "xmlns:", " xmlns=\"urn:ex", "\n", "'"})
    found += contains(input, sign) ? '1' : '0';
  return found;
}

}  // namespace cmscheck::fuzz
