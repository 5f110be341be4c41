// Each field fault is real: its witness gets the right answer from the reference and a wrong one from it.
#include "tests/mutation/field.hpp"

#include <gtest/gtest.h>

#include <set>

#include "common/support/text.hpp"

namespace cmscheck {
namespace {

Response last_answer(Adapter& cms, const std::vector<Request>& witness) {
  Strings tags;
  Response response;
  for (Request request : witness) {
    for (auto& header : request.headers) {
      for (std::size_t index = 0; index < tags.size(); ++index)
        header.second = replace_all(header.second, tag_of_answer(index), tags[index]);
    }
    response = std::get<Response>(cms.send(request));
    tags.push_back(find_header(response.headers, "ETag").value_or(""));
  }
  return response;
}

bool is_right(const Response& response, const RightAnswer& right) {
  return response.status == right.status && contains(response.body, right.holds);
}

TEST(FieldFaults, AreFortyWithNamesOfTheirOwn) {
  std::set<std::string> names;
  for (const FieldFault& fault : field_faults(editions().front()))
    EXPECT_TRUE(names.insert(fault.variant.name).second) << fault.variant.name;
  EXPECT_EQ(names.size(), 40U);
}

TEST(FieldFaults, AnswerTheirWitnessesWronglyWhereTheReferenceIsRight) {
  for (const Edition& edition : editions()) {
    for (const FieldFault& fault : field_faults(edition)) {
      SCOPED_TRACE(edition.name + ": " + fault.variant.name);
      const Response plain = last_answer(*build({.name = "plain"}, edition), fault.witness);
      EXPECT_TRUE(is_right(plain, fault.right)) << plain.status << ' ' << printable(plain.body, 300);
      const Response faulty = last_answer(*build(fault.variant, edition), fault.witness);
      EXPECT_FALSE(is_right(faulty, fault.right));
    }
  }
}

// A variant that failed at everything would measure nothing.
TEST(FieldFaults, StoreAndServeTheStartingDocuments) {
  const Edition& edition = editions().back();
  for (const FieldFault& fault : field_faults(edition)) {
    const auto cms = build(fault.variant, edition);
    for (const DocumentType& type : edition.documents) {
      const Start& start = suite_for(edition, false).starts.at(type.name);
      EXPECT_TRUE(is_right(last_answer(*cms, {start.put(), {"GET", start.uri}}), {200, start.text}))
          << fault.variant.name << ": " << type.name;
    }
  }
}

TEST(FieldFaults, KeepNoStateFromOneBuildToTheNext) {
  const Edition& edition = editions().front();
  for (const FieldFault& fault : field_faults(edition)) {
    const std::vector<Request> last{fault.witness.back()};
    const Response before = last_answer(*build(fault.variant, edition), last);
    last_answer(*build(fault.variant, edition), fault.witness);
    const Response after = last_answer(*build(fault.variant, edition), last);
    EXPECT_EQ(after.status, before.status) << fault.variant.name;

    EXPECT_EQ(after.body, before.body) << fault.variant.name;
  }
}

}  // namespace
}  // namespace cmscheck
