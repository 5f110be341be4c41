// Seeds from the case tables, and dictionaries from the schemas.
#pragma once

#include <string>
#include <vector>

#include "oracles/deployment.hpp"

namespace cmscheck::fuzz {

// cmscheck's own fuzz targets.
Strings own_target_names();
// Which of them a --fuzzer is, by its name or its file's. Any other binary takes what "requests" takes.
std::string own_target_of(const std::string& fuzzer);
bool is_own_target(const std::string& fuzzer);

// The starting documents, and the fewest cases that between them break every rule and get every kind of
// response.
Strings campaign_seeds(const std::string& target, const Deployment& deployment, const Strings& without);

// In libFuzzer's format.
std::string dictionary_file(const std::string& target, const std::vector<Deployment>& deployments,
                            const Strings& without);

// Writes FOLDER/seeds/TARGET/ and FOLDER/dictionaries/TARGET.dict for all editions, with each seed minimised,
// and returns the number of seeds. The seeds that it wrote before are replaced.
std::size_t write_corpus(const std::string& folder);

}  // namespace cmscheck::fuzz
