// Reading and writing whole files. Failures throw Error with the path and the cause.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace cmscheck {

// Reads at most `longest` bytes and one more, so that the caller can tell that there were too many.
std::string read_file(const std::string& path, std::size_t longest = std::string::npos - 1);
std::string read_standard_input(std::size_t longest);

// A text file as people save them, as UTF-8 with LF and no byte-order mark.
std::string decode_text(std::string_view bytes, const std::string& path);

enum class Readers { anyone, owner };

// Makes the folders on the way. After a crash the path holds the old content or the new, never a part.
void write_file(const std::string& path, std::string_view content, Readers readers = Readers::anyone);
// For a file that is written at the end of a long job: throws now what write_file would surely throw then.
void require_writable(const std::string& path);
void make_folder(const std::string& path);

// The files at any depth under a folder, as sorted relative paths.
std::vector<std::string> files_under(const std::string& folder);

// An open file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int fd = -1) : fd_(fd) {}
  Descriptor(Descriptor&& other) noexcept : fd_(other.fd_) { other.fd_ = -1; }
  Descriptor& operator=(Descriptor&& other) noexcept;
  ~Descriptor();

  int get() const { return fd_; }
  explicit operator bool() const { return fd_ >= 0; }
  // False, with errno set, if not all of it could be written.
  bool write_all(std::string_view bytes) const;

 private:
  int fd_;
};

// What errno says.
std::string system_error_text();

}  // namespace cmscheck
