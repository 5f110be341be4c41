// The project's schemas under Xerces against third parties' copies under libxml2, on public projects'
// documents that are changed in one element or attribute at a time. Samples and copies are looked for in
// ../shared.
#include <libxml/catalog.h>
#include <libxml/xmlschemas.h>

#include <functional>
#include <random>

#include "common/xcap/markup.hpp"
#include "common/xcap/tree.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

const std::string kFolder = SOURCE_DIR "/../shared/spec/other-documents/";
constexpr int kValuesForEach = 4;

template <typename Item>
using Owned = std::unique_ptr<Item, void (*)(Item*)>;

class Libxml2Schema {
 public:
  explicit Libxml2Schema(const std::string& path) {
    const Owned<xmlSchemaParserCtxt> parser(xmlSchemaNewParserCtxt(path.c_str()), xmlSchemaFreeParserCtxt);
    schema_.reset(xmlSchemaParse(parser.get()));
    if (!schema_) throw Error("libxml2 cannot compile " + path);
  }

  bool admits(const std::string& bytes) const {
    const Owned<xmlDoc> document(
        xmlReadMemory(bytes.data(), static_cast<int>(bytes.size()), nullptr, nullptr, XML_PARSE_NONET),
        xmlFreeDoc);
    const Owned<xmlSchemaValidCtxt> validator(xmlSchemaNewValidCtxt(schema_.get()), xmlSchemaFreeValidCtxt);
    xmlSchemaSetValidStructuredErrors(
        validator.get(), [](void*, auto) {}, nullptr);
    return document && xmlSchemaValidateDoc(validator.get(), document.get()) == 0;
  }

 private:
  Owned<xmlSchema> schema_{nullptr, xmlSchemaFree};
};

using Change = std::function<void(pugi::xml_node)>;

// None of the forms on which the two validators are known to differ: see the `lexical` reading.
std::string some_value(std::mt19937& random) {
  static const Strings values = {
      "",     "0",   "1",   "-1",   "255",  "256",   "65535",          "65536",     "1.5",
      "true", "yes", "0A1", "0A1B", "PT5S", "en-GB", "DedicatedGroup", "123456789", "sip:a@example.org"};
  return values[random() % values.size()];
}

std::vector<Change> changes_of(pugi::xml_node element, std::mt19937& random) {
  std::vector<Change> changes = {
      [](pugi::xml_node node) { node.append_attribute("stray") = "1"; },
      [](pugi::xml_node node) { node.append_child("stray"); },
      [](pugi::xml_node node) { node.append_child("anyExt"); },
      [](pugi::xml_node node) { node.append_child("x").append_attribute("xmlns") = "urn:example:x"; },
      [](pugi::xml_node node) { node.remove_children(); }};
  // These take one branch of a choice. libxml2 2.9 wrongly lets a second branch follow a repeatable wildcard.
  if (!has({"EmergencyCall", "MCPTTGroupInitiation", "MCDataGroupInitiation"}, element.name())) {
    changes.emplace_back(
        [](pugi::xml_node node) { node.prepend_child("x").append_attribute("xmlns") = "urn:example:x"; });
  }
  for (int round = 0; round < kValuesForEach; ++round) {
    changes.emplace_back([value = some_value(random)](pugi::xml_node node) { node.text() = value.c_str(); });
  }
  for (const pugi::xml_attribute attribute : element.attributes()) {
    const std::string name = attribute.name();
    if (declared_prefix(name)) continue;
    changes.emplace_back([name](pugi::xml_node node) { node.remove_attribute(name.c_str()); });
    for (int round = 0; round < kValuesForEach; ++round) {
      changes.emplace_back([name, value = some_value(random)](pugi::xml_node node) {
        node.attribute(name.c_str()) = value.c_str();
      });
    }
  }
  if (element.parent().type() == pugi::node_document) return changes;
  changes.emplace_back([](pugi::xml_node node) { node.parent().remove_child(node); });
  changes.emplace_back([](pugi::xml_node node) { node.parent().insert_copy_after(node, node); });
  changes.emplace_back([](pugi::xml_node node) { node.parent().prepend_move(node); });
  changes.emplace_back([](pugi::xml_node node) { node.parent().append_move(node); });
  changes.emplace_back([](pugi::xml_node node) { node.set_name((std::string(node.name()) + 's').c_str()); });
  return changes;
}

// The samples have no extensions to speak of, and the starting documents make up for some of that.
Strings originals() {
  Strings documents;
  for (const std::string& file : files_under(kFolder + "samples")) {
    if (file.ends_with(".xml")) documents.push_back(read_file(kFolder + "samples/" + file));
  }
  for (const auto& [name, start] : suite_of().starts) {
    if (start.type->provisional) documents.push_back(start.text);
  }
  return documents;
}

TEST(Libxml2, GivesTheSameSchemaVerdictOnEverySingleChange) {
  if (!std::filesystem::exists(kFolder)) GTEST_SKIP() << kFolder << " is not there";
  xmlSetExternalEntityLoader(xmlNoNetExternalEntityLoader);
  ASSERT_EQ(xmlLoadCatalog((kFolder + "schemas/catalog.xml").c_str()), 0);
  const Edition& edition = editions().front();
  std::mt19937 random(24484);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same changes on every run
  std::map<bool, int> seen;
  for (const std::string& original : originals()) {
    const DocumentType* type = judge(original, edition).document;
    ASSERT_NE(type, nullptr) << original;
    const Libxml2Schema theirs(kFolder + "schemas/v19/" + type->name + ".xsd");
    const Markup unchanged(original);
    const std::vector<pugi::xml_node> elements = unchanged.elements();
    for (std::size_t at = 0; at < elements.size(); ++at) {
      for (const Change& change : changes_of(elements[at], random)) {
        const Markup markup(original);
        change(markup.elements()[at]);
        const std::string document = markup.str();
        const Verdict verdict = judge(document, edition);
        ASSERT_EQ(verdict.schema_valid, theirs.admits(document)) << elements[at].path() << '\n' << document;
        // What the schema refuses is never called valid, whatever a rule makes of it.
        ASSERT_TRUE(verdict.schema_valid || verdict.kind() != Verdict::Kind::accept) << document;
        ++seen[verdict.schema_valid];
      }
    }
  }
  RecordProperty("valid", seen[true]);
  RecordProperty("invalid", seen[false]);
  EXPECT_GT(std::min(seen[true], seen[false]), 2000);
}

}  // namespace
}  // namespace cmscheck
