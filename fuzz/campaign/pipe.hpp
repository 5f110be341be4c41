// A child process whose output is read line by line.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/support/process.hpp"

namespace cmscheck::fuzz {

class Pipe {
 public:
  enum class Listen { output, errors };  // the other stream is read and dropped

  // Throws Error if it cannot start. The process, and all that it has started, ends with this object.
  Pipe(const Strings& command, const Strings& environment, Listen listen);

  // Nothing if none comes within that many seconds, or at the end.
  std::optional<std::string> next_line(double patience);
  bool ended() const { return !heard_ && buffer_.empty(); }
  // It is written while next_line waits.
  void send(std::string_view text) { unsent_ += text; }
  Process& process() { return process_; }

 private:
  void exchange(double patience);

  Process process_;
  Descriptor& heard_;
  Descriptor& dropped_;
  std::string buffer_;
  std::string unsent_;
};

}  // namespace cmscheck::fuzz
