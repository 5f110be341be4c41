#include "harness/results/case_json.hpp"

namespace cmscheck {

void put_text(Json& object, const char* key, const std::string& text) {
  if (!text.empty()) object[key] = text;
}

Json headers_json(const Headers& headers) {
  Json list = Json::array();
  for (const auto& [name, value] : headers) list.push_back(Json::array({name, value}));
  return list;
}

Json request_json(const Request& request) {
  Json object = {
      {"method", request.method}, {"uri", request.uri}, {"headers", headers_json(request.headers)}};
  if (request.credentials != Credentials::configured)
    object["credentials"] = request.credentials == Credentials::none ? "none" : "wrong";
  put_text(object, "identity", request.identity);
  put_body(object, request.body);
  return object;
}

Json case_json(const Case& item) {
  Json object = {{"id", item.id},
                 {"clause", item.requirement->clause},
                 {"requirement", item.requirement->id},
                 {"start", item.start->name},
                 {"readings", item.readings},
                 {"change", item.change()}};
  put_text(object, "why", item.why);
  return object;
}

Json requirement_json(const Requirement& requirement) {
  Json object = {{"id", requirement.id},
                 {"clause", requirement.clause},
                 {"level", requirement.level},
                 {"summary", requirement.summary},
                 {"cases", requirement.cases}};
  put_text(object, "phrase", requirement.phrase);
  put_text(object, "source", requirement.source);
  put_text(object, "unobservable", requirement.unobservable);
  if (requirement.provisional) object["provisional"] = true;
  return object;
}

Json reading_json(const Reading& reading) {
  return {{"id", reading.id}, {"point", reading.point}, {"reading", reading.text}};
}

}  // namespace cmscheck
