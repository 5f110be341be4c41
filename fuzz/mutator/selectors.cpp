#include "fuzz/mutator/selectors.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/xcap/markup.hpp"
#include "common/xcap/uri.hpp"
#include "fuzz/mutator/edges.hpp"
#include "fuzz/mutator/edits.hpp"
#include "fuzz/mutator/spelling.hpp"

namespace cmscheck::fuzz {
namespace {

// Writes a selector in any of the ways that select the same node, and now and then slightly off.
class SelectorWriter {
 public:
  SelectorWriter(const std::vector<Place>& places, std::string_view default_ns, Random& random)
      : places_(places), default_ns_(default_ns), random_(random) {}

  std::string target(const Place& place, const std::string& ending = "") {
    const std::string selector = path_to(place) + ending;
    // A query may bind prefixes that are not used, and the same one again; the last binding counts.
    while (random_.percent(query_.empty() ? 4 : 12)) {
      query_.insert(0, repeated(fmt::format("xmlns(p{}=urn:example:unused)", random_.between(1, 2)),
                                random_.between(1, 2)));
    }
    return node_uri("", selector, query_);
  }

  std::string attribute(const Name& name) { return '@' + (name.ns.empty() ? name.local : prefixed(name)); }

 private:
  std::string prefixed(const Name& name) {
    const std::string prefix =
        fmt::format("{}{}", random_.percent(3) ? std::string(random_.magnitude(8), 'p') : "p", ++prefixes_);
    query_ += fmt::format("xmlns({}={})", prefix, name.ns);
    return prefix + ':' + name.local;
  }

  std::string path_to(const Place& place) {
    if (place.parent == nullptr) return step(*place.node, 1, 1, 1);
    const std::string above = path_to(*std::ranges::find(places_, place.parent, &Place::node));
    const auto alike = [&](const Node& other) { return other.name.same(place.node->name); };
    const auto before = std::count_if(place.parent->children.data(), place.node, alike);
    return above + '/' +
           step(*place.node, place.position() + 1, before + 1,
                std::ranges::count_if(place.parent->children, alike));
  }

  std::string step(const Node& node, std::size_t position, std::int64_t rank, std::int64_t namesakes) {
    if (random_.percent(6)) return fmt::format("*[{}]", position);
    std::string text =
        node.name.ns == default_ns_ && random_.percent(94) ? node.name.local : prefixed(node.name);
    const bool by_attribute = !node.attributes.empty() && random_.percent(20);
    if (random_.percent(4)) {
      text += '[' + number_edge(rank, {1, namesakes}, random_) + ']';
    } else if (random_.percent(namesakes > 1 && !by_attribute ? 95 : 10)) {
      text += fmt::format("[{}]", rank);
    }
    if (!by_attribute) return text;
    const Property& test = random_.pick(node.attributes);
    const std::string value = escape_attribute(random_.percent(85) ? test.value : tweak(test.value, random_));
    const char quote = random_.percent(75) ? '"' : '\'';
    return fmt::format("{0}[{1}={2}{3}{2}]", text, attribute(test.name), quote, value);
  }

  const std::vector<Place>& places_;
  std::string_view default_ns_;
  Random& random_;
  std::string query_;
  int prefixes_ = 0;
};

Step attribute_step(const Builder& builder, const std::vector<Place>& places, Random& random) {
  const Place* place = &random.pick(places);
  for (int tries = 0; tries < 20 && place->node->attributes.empty(); ++tries) place = &random.pick(places);
  const bool known = !place->node->attributes.empty() && random.percent(80);
  const Name name =
      known ? random.pick(place->node->attributes).name : Name{"", random.one_of({"index", "note"})};
  SelectorWriter writer(places, builder.document().ns, random);
  const std::string ending = '/' + writer.attribute(name);
  Step step{random.one_of({"PUT", "PUT", "PUT", "DELETE", "GET"}), writer.target(*place, ending)};
  if (step.method != "PUT") return step;
  const Values& values = builder.values();
  const std::string value = random.percent(40) ? values.sound(place->demand(name), random)
                                               : values.edge(place->demand(name), random);
  step.body = '"' + escape_attribute(value) + '"';
  return step;
}

// Edits the document, and puts the element that changed, or one around it.
Step element_put(const Builder& builder, Node& root, Random& random) {
  edit(builder, root, random);
  const std::vector<Place> places = builder.places(root);
  auto place = std::ranges::find_if(places, [](const Place& item) { return item.node->touched; });
  if (place == places.end())
    place = places.begin() + static_cast<std::ptrdiff_t>(random.below(places.size()));
  while (place->parent != nullptr && random.percent(25))
    place = std::ranges::find(places, place->parent, &Place::node);
  const bool inherits = place->parent != nullptr && place->parent->name.prefix.empty() && random.percent(50);
  Rendering body = render_element(*place->node, inherits ? place->parent->name.ns : std::string_view());
  while (random.percent(20)) body.bytes = respell(body.bytes, body.touched, random);
  // RFC 4825 has a server refuse a body that the selector would not select afterwards.
  if (random.percent(20)) place = places.begin() + static_cast<std::ptrdiff_t>(random.below(places.size()));
  return {
      "PUT", SelectorWriter(places, builder.document().ns, random).target(*place), {}, std::move(body.bytes)};
}

}  // namespace

Step make_node_step(const DocumentMutator& mutator, std::string_view document, Random& random) {
  const Builder& builder = mutator.builder();
  std::optional<Node> read = read_node(document);
  Node root = read ? std::move(*read) : builder.make_document(random);
  Step step;
  if (random.percent(40)) {
    step = element_put(builder, root, random);
  } else if (const std::vector<Place> places = builder.places(root); random.percent(35)) {
    step = attribute_step(builder, places, random);
  } else {
    const bool bindings = random.percent(12);
    step.method = bindings ? "GET" : random.one_of({"GET", "DELETE"});
    step.target = SelectorWriter(places, builder.document().ns, random)
                      .target(random.pick(places), bindings ? "/namespace::*" : "");
  }
  if (!step.body.empty() && random.percent(10)) step.body = mutator.damage(std::move(step.body), random);
  return step;
}

std::string mutate_uri(std::string uri, Random& random) {
  switch (random.below(8)) {
    case 0: return stretch(std::move(uri), 12, random);
    case 3: {
      // A segment, or the whole, ends in the middle of something.
      const std::size_t end =
          random.percent(50) ? uri.size() : uri.find_first_of("/?", random.below(uri.size()));
      return uri.insert(std::min(end, uri.size()), random.one_of({"%", "%4", "%C3", "%5B", "%5B@a=%22",
                                                                  "%5B@a=%22&", ":", "?xmlns(a=", "%5E"}));
    }
    case 1:
      return uri +
             repeated(random.one_of({"/*", "/a", "%5B1%5D", "/", "xmlns(a=b)", "%41"}), random.magnitude(9));
    case 2: {
      // Escaping a character needlessly changes nothing.
      const std::size_t at = random.below(uri.size());
      return uri.empty() ? uri
                         : uri.replace(at, 1, fmt::format("%{:02x}", static_cast<unsigned char>(uri[at])));
    }
    default: return mutate_bytes(std::move(uri), uri_tokens(), random);
  }
}

}  // namespace cmscheck::fuzz
