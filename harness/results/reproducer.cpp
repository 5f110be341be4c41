#include "harness/results/reproducer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/adapters/http.hpp"
#include "harness/tables/variables.hpp"

namespace cmscheck {
namespace {

// For printf's %b: one line of printable ASCII whatever the bytes.
std::string printf_argument(std::string_view bytes) {
  std::string text;
  for (const char c : bytes) {
    if (c == '\\' || c == '\n') {
      text += c == '\n' ? "\\n" : "\\\\";
    } else if (is_ascii(c) && c >= ' ' && c != 0x7F) {
      text += c;
    } else {
      text += fmt::format("\\0{:03o}", static_cast<unsigned char>(c));
    }
  }
  return shell_quote(text);
}

std::string header_option(const std::string& name, const std::string& value) {
  const std::string word = shell_quote(fmt::format("{}{}{}", name, value.empty() ? ";" : ": ", value));
  return " -H " + replace_all(replace_all(word, kLatestEtag, "'\"$etag\"'"), kFirstEtag, "'\"$first_etag\"'");
}

std::string with_secret(const char* option, const std::string& before, const Secret& secret) {
  return fmt::format(" {} {}\"{}\"", option, before.empty() ? "" : shell_quote(before), secret.shell);
}

std::string access_options(const Target& target, const Request& request) {
  const Access access = target.access(request.credentials, request.identity);
  std::string options;
  for (const auto& [name, value] : access.headers) options += header_option(name, value);
  for (const auto& [name, value] : standard_headers(request.headers, access.all_headers()))
    options += header_option(name, value);
  options += " --compressed";
  if (!target.ca_file.empty()) options += " --cacert " + shell_quote(target.ca_file);
  for (const auto& [name, secret] : access.secret_headers) options += with_secret("-H", name + ": ", secret);
  if (const auto& password = access.password)
    options += with_secret(password->basic ? "-u" : "--digest -u", password->user + ':', password->secret);
  if (const auto& certificate = access.certificate) {
    options += " --cert " + shell_quote(certificate->file);
    if (!certificate->key_file.empty()) options += " --key " + shell_quote(certificate->key_file);
    if (certificate->key_password) options += with_secret("--pass", "", *certificate->key_password);
  }
  return options;
}

std::string command(const Request& request, const Target& target, std::string_view output,
                    const BodyKeeper& keep = {}) {
  constexpr std::size_t kLongestInline = 80;
  const bool in_file = keep && request.body.size() > kLongestInline;
  const bool has_body = !request.body.empty() || request.method == "PUT" || request.method == "POST";
  std::string line =
      has_body && !in_file ? fmt::format("printf %b {} | ", printf_argument(request.body)) : "";
  line += fmt::format("curl -sS -m {} {}", target.timeout, output);
  if (request.method != "GET")
    line += request.method == "HEAD" ? " -I" : " -X " + shell_quote(request.method);
  for (const auto& [name, value] : request.headers) line += header_option(name, value);
  if (has_body && !find_header(request.headers, "Content-Type")) line += " -H Content-Type:";
  if (has_body) line += " --data-binary @" + (in_file ? shell_quote(keep(request.body)) : "-");
  if (request.uri.find_first_of("[]{}") != std::string::npos || contains('/' + request.uri, "/."))
    line += " -g --path-as-is";
  line += access_options(target, request);
  const bool url = target.kind == Target::Kind::http;
  return line + ' ' +
         (url ? shell_quote(target.location + request.uri)
              : "\"${XCAP_ROOT%/}\"/" + shell_quote(request.uri));
}

bool mentions(const Request& request, std::string_view variable) {
  return std::any_of(request.headers.begin(), request.headers.end(),
                     [&](const auto& header) { return contains(header.second, variable); });
}

// Has the shell write out each long repetition, which keeps the line short.
std::string with_loops(std::string line, const Case& item) {
  constexpr std::size_t kLongestWrittenOut = 1024;
  const auto within_quotes = [](const std::string& text) {
    const std::string quoted = printf_argument(' ' + text);
    return quoted.substr(2, quoted.size() - 3);
  };
  for (const Step& step : item.steps) {
    const std::string whole = step.repeated.text();
    if (whole.size() <= kLongestWrittenOut) continue;
    line = replace_all(
        line, within_quotes(whole),
        fmt::format(R"sh('"$(for n in $(seq {}); do printf %s '{}'; done)"')sh", step.repeated.count,
                    replace_all(within_quotes(step.repeated.unit), Repetition::kCounter, R"('"$n"')")));
  }
  return line;
}

}  // namespace

std::string curl_line(const Request& request, const Target& target) {
  return command(request, target, "-i");
}

std::string curl_line(const CaseResult& result, const Target& target, const BodyKeeper& keep) {
  const Case& item = *result.item;
  const Start& start = *item.start;
  Strings commands;
  const auto silently = [&](const Request& request) {
    commands.push_back(command(request, target, "-o /dev/null", keep));
  };
  const auto read_etag = [&](const char* name) {
    commands.push_back(fmt::format("{}=$({})", name,
                                   command({"GET", start.uri}, target, "-o /dev/null -w '%header{etag}'")));
  };
  if (item.given == Case::Given::start && !item.is_control()) silently(start.put());
  if (item.given == Case::Given::nothing) silently({"DELETE", start.uri});
  if (std::any_of(item.steps.begin(), item.steps.end(),
                  [](const Step& step) { return mentions(step.head, kFirstEtag); }))
    read_etag("first_etag");
  if (result.overlapped) {
    std::string jobs;
    for (const Step& step : item.steps)
      jobs += command(step.request(), target, R"(-o /dev/null -w '%{http_code}\n')") + " & ";
    commands.push_back(jobs + "wait");
  }
  for (std::size_t at = 0; !result.overlapped && at <= result.step; ++at) {
    const Request request = item.steps[at].request();
    if (mentions(request, kLatestEtag)) read_etag("etag");
    if (at < result.step || result.at_check) {
      silently(request);
    } else {
      commands.push_back(command(request, target, "-i", keep));
    }
  }
  if (result.at_check) commands.push_back(curl_line(result.exchanges.back().request, target));
  return with_loops(join(commands, "; "), item);
}

}  // namespace cmscheck
