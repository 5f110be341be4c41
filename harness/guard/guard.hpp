// What all the links to one target share.
//
//   Backup backup(out, target);
//   Guard guard(target, &backup);
//   Link link(connect(target), guard);
#pragma once

#include "common/support/error.hpp"
#include "harness/guard/pacer.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

class Backup;

// The answers are not the CMS's, so the job stops with status 2 and blames no case.
class NoVerdict : public Error {
 public:
  using Error::Error;
};

class Guard {
 public:
  explicit Guard(Target target, Backup* backup = nullptr)
      : target_(std::move(target)), pacer_(target_.rate), backup_(backup) {}

  const Target& target() const { return target_; }
  Pacer& pacer() { return pacer_; }
  Backup* backup() const { return backup_; }

 private:
  Target target_;
  Pacer pacer_;
  Backup* backup_;
};

}  // namespace cmscheck
