// A bare keep-alive client: it sends the requests of a run through libcurl and looks at no answer. It prints
// the number of requests and the seconds that they took. bench/speed.py runs it.
//
//   bench_client XCAP_ROOT SCRATCH_FOLDER
#include <curl/curl.h>
#include <fmt/core.h>

#include <mutex>

#include "common/support/clock.hpp"
#include "harness/guard/backup.hpp"
#include "harness/guard/guard.hpp"
#include "harness/reference/cms.hpp"
#include "harness/run/runner.hpp"

namespace cmscheck {
namespace {

struct Recording {
  ReferenceCms cms;
  std::mutex mutex;
  std::vector<Request> requests;
};

// One connection. A run opens several for its simultaneous writes.
class Recorder : public Adapter {
 public:
  explicit Recorder(Recording& recording) : recording_(recording) {}
  Reply send(const Request& request) override {
    const std::lock_guard lock(recording_.mutex);
    return recording_.cms.send(recording_.requests.emplace_back(request));
  }

 private:
  Recording& recording_;
};

// Of a run with one job over HTTP, with those of the backup and the restoring.
std::vector<Request> requests_of_a_run(const std::string& root, const std::string& folder) {
  Recording recording;
  Target target;
  target.locate(Target::Kind::http, root);
  Backup backup(folder, target);
  Guard guard(target, &backup);
  run_suite(load_suite({}), [&] { return std::make_unique<Recorder>(recording); }, {.guard = &guard});
  return std::move(recording.requests);
}

std::size_t discard(char* /*data*/, std::size_t /*one*/, std::size_t size, void* /*state*/) {
  return size;
}

bool send(CURL* curl, const std::string& root, const Request& request) {
  curl_slist* headers =
      find_header(request.headers, "Expect") ? nullptr : curl_slist_append(nullptr, "Expect:");
  for (const auto& [name, value] : request.headers)
    headers = curl_slist_append(headers, fmt::format("{}: {}", name, value).c_str());
  curl_easy_setopt(curl, CURLOPT_URL, (root + request.uri).c_str());
  curl_easy_setopt(curl, CURLOPT_HTTPHEADER, headers);
  curl_easy_setopt(curl, CURLOPT_HTTPGET, 1L);
  curl_easy_setopt(curl, CURLOPT_NOBODY, request.method == "HEAD" ? 1L : 0L);
  curl_easy_setopt(curl, CURLOPT_CUSTOMREQUEST, request.method.c_str());
  if (request.method == "PUT" || request.method == "POST") {
    curl_easy_setopt(curl, CURLOPT_POSTFIELDSIZE, static_cast<long>(request.body.size()));
    curl_easy_setopt(curl, CURLOPT_POSTFIELDS, request.body.data());
  }
  const CURLcode code = curl_easy_perform(curl);
  curl_slist_free_all(headers);
  return code == CURLE_OK;
}

int measure(const Strings& arguments) {
  const std::vector<Request> requests = requests_of_a_run(arguments.at(0), arguments.at(1));
  const std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> curl(curl_easy_init(), curl_easy_cleanup);
  curl_easy_setopt(curl.get(), CURLOPT_WRITEFUNCTION, discard);
  curl_easy_setopt(curl.get(), CURLOPT_NOSIGNAL, 1L);
  curl_easy_setopt(curl.get(), CURLOPT_PROXY, "");
  const Stopwatch watch;
  for (const Request& request : requests) {
    if (!send(curl.get(), arguments[0], request)) return 1;
  }
  fmt::print("{} {}\n", requests.size(), watch.seconds());
  return 0;
}

}  // namespace
}  // namespace cmscheck

int main(int argc, char** argv) {
  return cmscheck::measure({argv + 1, argv + argc});
}
