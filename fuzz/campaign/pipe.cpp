#include "fuzz/campaign/pipe.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "common/support/clock.hpp"
#include "common/support/limits.hpp"

namespace cmscheck::fuzz {
namespace {

std::string read_some(Descriptor& from) {
  std::array<char, 65536> block;  // filled by read
  const ssize_t count = read(from.get(), block.data(), block.size());
  if (count == 0) from = Descriptor();
  return {block.data(), count > 0 ? static_cast<std::size_t>(count) : 0};
}

}  // namespace

Pipe::Pipe(const Strings& command, const Strings& environment, Listen listen)
    : process_(command, Process::Streams::piped, environment),
      heard_(listen == Listen::output ? process_.output : process_.errors),
      dropped_(listen == Listen::output ? process_.errors : process_.output) {}

void Pipe::exchange(double patience) {
  std::array<pollfd, 3> streams = {{{unsent_.empty() ? -1 : process_.input.get(), POLLOUT, 0},
                                    {heard_.get(), POLLIN, 0},
                                    {dropped_.get(), POLLIN, 0}}};
  poll(streams.data(), streams.size(), static_cast<int>(std::max(patience, 0.0) * 1000) + 1);
  if (streams[0].revents != 0) {
    const ssize_t count = write(process_.input.get(), unsent_.data(), unsent_.size());
    if (count >= 0) {
      unsent_.erase(0, static_cast<std::size_t>(count));
    } else if (errno != EAGAIN) {
      unsent_.clear();  // nobody reads it any more
    }
  }
  if (streams[1].revents != 0) buffer_ += read_some(heard_);
  if (streams[2].revents != 0) read_some(dropped_);
}

std::optional<std::string> Pipe::next_line(double patience) {
  for (const Stopwatch watch; !ended(); exchange(patience - watch.seconds())) {
    const std::size_t end = buffer_.find('\n');
    if (end != std::string::npos || !heard_ || buffer_.size() > limits::kReplyBytes) {
      std::string line = buffer_.substr(0, end);
      buffer_.erase(0, line.size() + 1);
      return line;
    }
    if (watch.seconds() >= patience) break;
  }
  return std::nullopt;
}

}  // namespace cmscheck::fuzz
