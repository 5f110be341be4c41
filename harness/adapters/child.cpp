#include "harness/adapters/child.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "common/support/clock.hpp"
#include "common/support/error.hpp"
#include "common/support/process.hpp"
#include "harness/adapters/child_protocol.hpp"

namespace cmscheck {
namespace {

using Kind = NoResponse::Kind;

// Appends what can be read now, and closes the descriptor at its end. False if there was nothing.
bool drain(Descriptor& from, std::string& into) {
  std::array<char, 65536> block;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled by read
  const ssize_t count = from ? read(from.get(), block.data(), block.size()) : -1;
  if (count == 0) from = Descriptor();
  if (count > 0) into.append(block.data(), static_cast<std::size_t>(count));
  return count > 0;
}

class ChildAdapter : public Adapter {
 public:
  ChildAdapter(Strings command, Setup setup, double timeout)
      : command_(std::move(command)), setup_(std::move(setup)), timeout_(timeout) {}

  ~ChildAdapter() override {
    if (!process_) return;
    process_->input = Descriptor();
    // Time to finish, with room in the pipe for its last words.
    for (const Stopwatch watch; watch.seconds() < 2 && !process_->wait(std::chrono::milliseconds(5));)
      read_errors();
  }

  Reply send(const Request& request) override {
    if (!process_) {
      if (auto failure = start()) return NoResponse{Kind::unreachable, "cannot start: " + failure->cause};
    }
    std::optional<Response> response;
    if (auto failure = exchange(encode_request(request),
                                [&] { return (response = take_response(output_)).has_value(); })) {
      return std::move(*failure);
    }
    return std::move(response).value();
  }

 private:
  static constexpr std::size_t kKeptErrorBytes = 8192;

  std::optional<NoResponse> start() {
    output_.clear();
    errors_.clear();
    try {
      process_.emplace(command_, Process::Streams::piped);
    } catch (const Error& error) {
      return NoResponse{Kind::unreachable, error.what()};
    }
    return exchange(encode_greeting(setup_), [&] { return take_greeting(output_); });
  }

  bool read_errors() {
    const bool some = drain(process_->errors, errors_);
    if (errors_.size() > kKeptErrorBytes) {
      // At a line's end where there is one, so that a secret is not cut in two and missed.
      const std::size_t excess = errors_.size() - kKeptErrorBytes;
      const std::size_t line = errors_.find('\n', excess);
      errors_.erase(0, line < errors_.size() - 1 ? line + 1 : excess);
    }
    return some;
  }

  // Writes the message, and reads until `answered` says that the answer is whole.
  template <typename Answered>
  std::optional<NoResponse> exchange(std::string_view message, const Answered& answered) {
    const Stopwatch watch;
    try {
      while (!answered()) {
        if (!process_->output) return ended();
        const double left = timeout_ - watch.seconds();
        if (left <= 0)
          return give_up(Kind::timeout,
                         fmt::format("timeout: the child gave no whole answer within {} s", timeout_));
        std::array<pollfd, 3> streams = {{{message.empty() ? -1 : process_->input.get(), POLLOUT, 0},
                                          {process_->output.get(), POLLIN, 0},
                                          {process_->errors.get(), POLLIN, 0}}};
        poll(streams.data(), streams.size(), static_cast<int>(left * 1000) + 1);
        if (streams[0].revents != 0) {
          const ssize_t count = write(process_->input.get(), message.data(), message.size());
          message.remove_prefix(count >= 0        ? static_cast<std::size_t>(count)
                                : errno == EAGAIN ? 0
                                                  : message.size());
        }
        if (streams[1].revents != 0) drain(process_->output, output_);
        if (streams[2].revents != 0) read_errors();
      }
      if (!output_.empty())
        throw Error(fmt::format("{} follows the answer; is `length` counted in bytes?", quote(output_)));
    } catch (const Error& error) {
      return give_up(Kind::malformed, fmt::format("the child broke the protocol: {}", error.what()));
    }
    return std::nullopt;
  }

  NoResponse ended() {
    const auto status = process_->wait(std::chrono::seconds(1));
    return give_up(Kind::dropped, "the child " + (status ? describe_exit(*status) : "closed its output"));
  }

  NoResponse give_up(Kind kind, std::string cause) {
    for (int blocks = 0; blocks < 64 && read_errors(); ++blocks) {
    }
    process_.reset();
    if (!trim(errors_).empty()) cause += fmt::format("; its last error output:\n{}", trim(errors_));
    return {kind, std::move(cause)};
  }

  Strings command_;
  Setup setup_;
  double timeout_;
  std::optional<Process> process_;
  std::string output_;
  std::string errors_;
};

}  // namespace

std::unique_ptr<Adapter> make_child_adapter(Strings command, Setup setup, double timeout) {
  return std::make_unique<ChildAdapter>(std::move(command), std::move(setup), timeout);
}

}  // namespace cmscheck
