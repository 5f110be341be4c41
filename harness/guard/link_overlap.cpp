// How a link sends several writes at the same moment.
#include <deque>
#include <future>

#include "harness/guard/link.hpp"
#include "harness/guard/sighting.hpp"

namespace cmscheck {

// The writes go past the courier: one that is sent again could lose against its own first sending.
std::optional<std::vector<Reply>> Link::send_at_once(const std::vector<Request>& writes) {
  if (!another_) return std::nullopt;
  // A read opens each connection beforehand. It also shows that the server attends to all of them, so that no
  // write is left in a queue from which it could land after the restore.
  std::deque<Line> lines;
  while (lines.size() < writes.size()) {
    const Reply reply = lines.emplace_back(another_(), guard_).send({"GET", document_of(writes[0].uri)});
    ++line_.requests;
    const auto* response = std::get_if<Response>(&reply);
    if (response == nullptr) another_ = {};
    if (response == nullptr || (response->status != 200 && response->status != 404)) return std::nullopt;
  }

  std::vector<Reply> replies;
  const auto send_all = [&] {
    std::vector<std::future<Reply>> pending;
    std::promise<void> signal;  // destroyed first, which frees the threads should one of them fail to start
    const std::shared_future<void> go = signal.get_future().share();
    for (std::size_t at = 0; at < writes.size(); ++at) {
      pending.push_back(std::async(std::launch::async, [&lines, &writes, go, at] {
        go.wait();
        Reply reply = lines[at].send(writes[at]);
        lines[at].adapter.reset();
        return reply;
      }));
    }
    signal.set_value();
    for (std::future<Reply>& reply : pending) replies.push_back(reply.get());
    line_.requests += writes.size();
  };
  if (backup_ == nullptr) {
    send_all();
  } else if (!backup_->cover(writes, send_all)) {
    return std::nullopt;
  }
  return replies;
}

}  // namespace cmscheck
