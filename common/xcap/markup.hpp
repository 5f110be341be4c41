// An XML document held for editing, as it is spelled: white space, comments, CDATA sections and references
// come out as they went in. Values in it are raw markup, so text has to be escaped on its way in.
#pragma once

#include <cstddef>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace cmscheck {

class Markup {
 public:
  explicit Markup(std::string_view bytes);

  bool complete() const { return complete_; }
  pugi::xml_node document() const { return document_.root(); }
  pugi::xml_node root() const { return document_.document_element(); }
  // In document order, so that Element::index of a Tree of the same bytes applies.
  std::vector<pugi::xml_node> elements() const;
  std::string str() const;

 private:
  pugi::xml_document document_;
  bool complete_;
  std::size_t size_;  // as it came in
};

// A node of a Markup, with all that is inside it.
std::string markup_of(pugi::xml_node node);

// Adds a node that is written out as exactly this text, ahead of `next`, or last if that is empty.
void insert_raw(pugi::xml_node parent, pugi::xml_node next, std::string_view markup);

std::string escape_text(std::string_view text);
// For use between double quotes.
std::string escape_attribute(std::string_view text);

}  // namespace cmscheck
