// The fuzz targets for cmscheck's own code. They share one binary, which picks by the name that it is started
// by.
#pragma once

#include <deque>
#include <string_view>
#include <vector>

#include "fuzz/driver/subject.hpp"
#include "fuzz/mutator/documents.hpp"

namespace cmscheck::fuzz {

using Deployments = std::vector<Deployment>;

Subject parser_target(const Deployments& deployments);
Subject document_target(const Deployments& deployments, std::string_view type);
Subject uri_target(const Deployments& deployments);
Subject requests_target(const Deployments& deployments);
Subject readers_target(const Deployments& deployments);

// One for each document type, in the last of the deployments.
std::deque<DocumentMutator> mutators_for(const Deployments& deployments);
// The one for the type that the bytes seem to be of.
const DocumentMutator& mutator_of(const std::deque<DocumentMutator>& mutators, std::string_view bytes);

// Aborts, naming the property and showing the evidence, unless it holds.
void require(bool holds, std::string_view property, std::string_view evidence = {});

// No control character and no invalid UTF-8, so that it cannot upset a terminal.
bool is_printable(std::string_view text);

}  // namespace cmscheck::fuzz
