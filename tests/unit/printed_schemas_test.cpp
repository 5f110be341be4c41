// The project's schemas against the printed ones, which are not part of it: they are looked for in ../shared.
#include <fmt/core.h>

#include "common/xcap/tree.hpp"
#include "oracles/schema.hpp"
#include "oracles/schema_model.hpp"
#include "tests/unit/helpers.hpp"

namespace cmscheck {
namespace {

const std::string kPrinted = SOURCE_DIR "/../shared/spec/schemas/";
const std::string kCopies = SOURCE_DIR "/../shared/spec/other-documents/schemas/";

// The errata of the `mcptt-schema` and `max-duration` readings, as changes to the printed text.
std::string mend(const std::string& path, std::string text) {
  const auto change = [&](std::string_view after, std::string_view from, std::string_view to) {
    text.replace(text.find(from, text.find(after)), from.size(), to);
  };
  if (path == "base/mcptt-service-config.xsd") {
    change("name=\"service-configuration-info-Type\"", "<xs:sequence>",
           R"(<xs:sequence><xs:element ref="mcpttsc:service-configuration-params" minOccurs="0"/>)");
    change("name=\"resource-priorityType\"", "<xs:any ", R"(<xs:any minOccurs="0" maxOccurs="unbounded" )");
  }
  if (path == "base/mcvideo-service-config.xsd")
    change("name=\"mcvideo-max-duration\"", "unsignedShort", "duration");
  return text;
}

// The types that are known at second hand have third parties' copies, which import from the network.
std::unique_ptr<Schema> copied(const std::string& path) {
  return std::make_unique<Schema>(path, [](const std::string& part) {
    std::string text = read_file(kCopies + part);
    for (const char* remote : {"http://www.w3.org/2001/xml.xsd", "xml.xsd"})
      text = replace_all(text, fmt::format("\"{}\"", remote), "\"../imports/xml-lang.xsd\"");
    return replace_all(text, "http://www.iana.org/assignments/xml-registry/schema/", "../imports/");
  });
}

std::unique_ptr<Schema> printed(const DocumentType& type) {
  const std::string& path = type.schema;
  if (type.provisional) return copied("v19/" + type.name + ".xsd");
  if (!std::filesystem::exists(kPrinted + path)) return nullptr;
  return std::make_unique<Schema>(
      path, [](const std::string& part) { return mend(part, read_file(kPrinted + part)); });
}

// All that an element may hold, at any depth, as text.
std::string outline(const ElementDecl& element) {
  const TypeDecl& type = *element.type;
  std::string text = fmt::format("{} {} {}\n", element.name, type.value ? type.value->describe() : "",
                                 type.any_attribute ? "@*" : "");
  for (const AttributeDecl& attribute : type.attributes)
    text += fmt::format("@{} {} {}\n", attribute.name, attribute.type.describe(), attribute.required);
  for (const Slot& slot : type.slots) {
    Strings options;
    for (const ElementDecl* option : slot.elements) options.push_back(outline(*option));
    std::sort(options.begin(), options.end());
    text += fmt::format("{}..{} wildcard {} (\n{})\n", slot.least, slot.most, static_cast<int>(slot.wildcard),
                        join(options, ""));
  }
  return text;
}

void expect_same_content(const std::string& path, Schema& schema) {
  SchemaModel theirs;
  schema.describe(theirs);
  const SchemaModel& ours = schema_model(path);
  for (const ElementDecl* global : ours.globals)
    EXPECT_NE(theirs.find_global(global->ns, global->name), nullptr) << global->name;
  for (const ElementDecl* global : theirs.globals) {
    if (global->name == "service-configuration-params") continue;  // global by the erratum
    const ElementDecl* twin = ours.find_global(global->ns, global->name);
    ASSERT_NE(twin, nullptr) << global->name;
    EXPECT_EQ(outline(*twin), outline(*global)) << path;
  }
}

class PrintedSchemas : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    for (const std::string& folder : {kPrinted, kCopies}) {
      if (!std::filesystem::exists(folder)) GTEST_SKIP() << folder << " is not there";
    }
  }
};

TEST_P(PrintedSchemas, GiveTheSameVerdictOnEveryCaseDocument) {
  std::map<std::string, std::unique_ptr<Schema>> theirs;
  for (const DocumentType& type : edition_named(GetParam()).documents) theirs[type.schema] = printed(type);
  std::map<bool, int> seen;
  for (const Case& item : suite_of(GetParam()).cases) {
    const DocumentType& type = *item.start->type;
    for (const Step& step : item.steps) {
      const std::string document = step.document();
      const Tree tree(document);
      // The root is the oracle's own check, since any global element satisfies a schema.
      if (!theirs[type.schema] || !tree.complete() || !tree.root()->is(type.ns, type.root)) continue;
      const bool valid = embedded_schema(type.schema).parse(document).valid();
      EXPECT_EQ(valid, theirs[type.schema]->parse(document).valid()) << item.id;
      ++seen[valid];
    }
  }
  EXPECT_GT(std::min(seen[true], seen[false]), 500);
}

TEST_P(PrintedSchemas, DeclareTheSameContent) {
  for (const DocumentType& type : edition_named(GetParam()).documents) {
    const std::unique_ptr<Schema> schema = printed(type);
    if (!schema) {
      EXPECT_EQ(type.schema, "v20/mcvideo-user-profile.xsd");
      continue;
    }
    expect_same_content(type.schema, *schema);
    if (!type.older_schema.empty())
      expect_same_content(type.older_schema, *copied("rel13/" + type.name + ".xsd"));
  }
}

TEST_P(PrintedSchemas, UnmendedAdmitNoMcpttDocumentInBase) {
  const Start& start = start_of("mcptt-service-config");
  Schema unmended(GetParam() + "/mcptt-service-config.xsd",
                  [](const std::string& part) { return read_file(kPrinted + part); });
  EXPECT_EQ(unmended.parse(start.text).valid(), GetParam() != "base");
}

INSTANTIATE_TEST_SUITE_P(Editions, PrintedSchemas, every_edition(), edition_label);

}  // namespace
}  // namespace cmscheck
