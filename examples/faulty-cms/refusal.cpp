#include "refusal.hpp"

#include "bugs.hpp"

namespace faulty {
namespace {

// The value with its line breaks and tabs as spaces; an ellipsis if it is too long to show.
std::string one_line(std::string_view value) {
  static char line[64];
  // BUG phrase-buffer: a value that is refused for its length is copied in full.
  if (value.size() > sizeof line && !strikes(Bug::kPhraseBuffer)) return "...";
  char* end = line;
  for (const char c : value) *end++ = c == '\n' || c == '\r' || c == '\t' ? ' ' : c;
  return {line, end};
}

}  // namespace

Refusal constraint_on(const std::string& phrase, const std::string& element, std::string_view value) {
  return constraint(phrase + " <" + element + ">" + one_line(value) + "</" + element + ">");
}

std::string error_body(const Refusal& refusal) {
  std::string body = R"(<?xml version="1.0" encoding="UTF-8"?>)";
  body += R"(<xcap-error xmlns="urn:ietf:params:xml:ns:xcap-error"><)" + refusal.error + " phrase=\"";
  for (const char c : refusal.phrase) {
    switch (c) {
      case '<': body += "&lt;"; break;
      case '&': body += "&amp;"; break;
      case '"': body += "&quot;"; break;
      default: body += c;
    }
  }
  return body + "\"/></xcap-error>";
}

}  // namespace faulty
