#include "harness/target/secret.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "common/support/clock.hpp"
#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/process.hpp"
#include "common/xcap/markup.hpp"
#include "common/xcap/message.hpp"
#include "common/xcap/uri.hpp"
#include "harness/target/token_form.hpp"

namespace cmscheck {
namespace {

constexpr std::size_t kLongestSecret = 65536;
constexpr int kCommandSeconds = 60;
// So many characters of a secret are not there by chance. A shorter one is blanked only as a whole word.
constexpr std::size_t kTellingLength = 8;
constexpr std::string_view kBlank = "[secret]";

// Its error output is thrown away, since it may hold a token that we cannot know.
std::string output_of(const Secret& secret) {
  Process process({"/bin/sh", "-c",
                   fmt::format("exec </dev/null 2>/dev/null; cd {} || exit\n{}", shell_quote(secret.folder),
                               secret.where)},
                  Process::Streams::piped);
  std::string output;
  std::optional<int> status;
  for (const Stopwatch watch; output.size() <= kLongestSecret;) {
    if (watch.seconds() > kCommandSeconds)
      throw Error(fmt::format("the token command did not finish within {} s", kCommandSeconds));
    std::array<char, 4096> block{};
    const ssize_t count = read(process.output.get(), block.data(), block.size());
    if (count > 0) {
      output.append(block.data(), static_cast<std::size_t>(count));
    } else if (status) {
      break;  // what it left running may hold the pipe open
    } else {
      status = process.wait(std::chrono::milliseconds(5));
    }
  }
  if (status && *status != 0) {
    throw Error(fmt::format(
        "the token command {}; what it printed may hold a token and is not shown, so run it by hand in {}",
        describe_exit(*status), printable(secret.folder)));
  }
  return output;
}

}  // namespace

Secret secret_from(Secret::Source source, const std::string& where, const std::string& folder) {
  std::string shell = fmt::format("${{{}}}", where);
  if (source == Secret::Source::file)
    shell = fmt::format("$(tr -d '\\r\\n\\357\\273\\277\\000\\376\\377' <{})", shell_quote(where));
  if (source == Secret::Source::command)
    shell = fmt::format("$(cd {} && sh -c {} | tr -d '\\r\\n')", shell_quote(folder), shell_quote(where));
  return {"", shell, source, where, folder};
}

std::string read_secret(const Secret& secret) {
  std::string text = secret.value;
  std::string origin = "the secret";
  if (secret.source == Secret::Source::environment) {
    origin = "the environment variable " + secret.where;
    const char* value = std::getenv(secret.where.c_str());  // NOLINT(concurrency-mt-unsafe): none is ever set
    if (value == nullptr) throw Error(origin + " is not set");
    text = value;
  } else if (secret.source == Secret::Source::file) {
    origin = "the secret in " + printable(secret.where);
    text = decode_text(read_file(secret.where, kLongestSecret), secret.where);
  } else if (secret.source == Secret::Source::command) {
    origin = "the output of the token command";
    text = output_of(secret);
  }
  const std::string_view value = trim(text);
  if (value.empty()) throw Error(origin + " is empty");
  if (text.size() > kLongestSecret || !is_valid_header("x", value))
    throw Error(origin + " is longer than one line; keep only the secret, with no line break in it");
  if (secret.source == Secret::Source::command) check_token_form(value, origin);
  return std::string(value);
}

void Redactor::add(const std::string& secret) {
  if (secret.empty()) return;
  for (const std::string& spelling :
       {secret, percent_encode(secret, "-._~"), replace_all(secret, "/", "\\/"), escape_attribute(secret)})
    add_once(spellings_[spelling.substr(0, kTellingLength)], spelling);
  // There are many more ways to escape a character, and none touches what stands between two such.
  for (std::size_t at = 0, end = 0; !is_word(secret, "-._~") && at < secret.size(); at = end + 1) {
    for (end = at; end < secret.size() && is_alnum(secret[end]);) ++end;
    const std::string run = secret.substr(at, end - at);
    const bool plain =
        run.size() < kTellingLength || (made_of(run, is_letter) && run.ends_with(lower(run.substr(1))));
    if (!plain) add_once(spellings_[run.substr(0, kTellingLength)], run);
  }
  // A JWT is known by its signature alone, and a log may show just its end.
  const Strings parts = split(secret, '.');
  if (parts.size() == 3 && parts.back().size() >= 2 * kTellingLength) add(parts.back());
}

void Redactor::find_in(const std::string& text, Spans& spans) const {
  for (const auto& [start, spellings] : spellings_) {
    for (std::size_t at = 0; (at = text.find(start, at)) != std::string::npos; ++at) {
      const std::string_view rest = std::string_view(text).substr(at);
      std::size_t end = at;
      for (const std::string& spelling : spellings)
        end = std::max<std::size_t>(end, at + (std::ranges::mismatch(spelling, rest).in1 - spelling.begin()));
      const bool in_a_word = (at > 0 && is_alnum(text[at - 1])) || (end < text.size() && is_alnum(text[end]));
      if (!in_a_word || start.size() == kTellingLength) spans.emplace_back(at, end);
    }
  }
}

std::string Redactor::redact(std::string text, const Redactor& more) const {
  // All are marked before any is replaced, since secrets overlap: tokens of one issuer start alike.
  Spans spans;
  find_in(text, spans);
  more.find_in(text, spans);
  if (spans.empty()) return text;
  std::ranges::sort(spans);
  std::string blanked;
  std::size_t done = 0;
  for (const auto& [begin, end] : spans) {
    if (begin >= done) blanked.append(text, done, begin - done).append(kBlank);
    done = std::max(done, end);
  }
  return blanked.append(text, done);
}

std::optional<std::string> Vault::token(const std::string& party) const {
  const std::lock_guard lock(mutex_);
  const auto found = tokens_.find(party);
  return found == tokens_.end() ? std::nullopt : std::optional(found->second);
}

void Vault::set_token(const std::string& party, const std::string& token) {
  const std::lock_guard lock(mutex_);
  redactor_.add(token);
  tokens_[party] = token;
}

void Vault::remember(const std::string& secret) {
  const std::lock_guard lock(mutex_);
  redactor_.add(secret);
}

std::string Vault::redact(std::string text, const Redactor& more) const {
  const std::lock_guard lock(mutex_);
  return redactor_.redact(std::move(text), more);
}

}  // namespace cmscheck
