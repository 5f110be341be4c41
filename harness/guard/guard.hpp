// What all the links to one target share.
//
//   Backup backup(out, target);
//   Guard guard(target, &backup);
//   Link link(connect(target), guard);
#pragma once

#include <map>
#include <memory>
#include <string>

#include "common/support/error.hpp"
#include "harness/guard/front.hpp"
#include "harness/guard/pacer.hpp"
#include "harness/target/target.hpp"

namespace cmscheck {

class Admission;
class Backup;

// The answers are not the CMS's, so the job stops with status 2 and blames no case.
class NoVerdict : public Error {
 public:
  using Error::Error;
};

class Guard {
 public:
  explicit Guard(Target target, Backup* backup = nullptr);
  Guard(const Guard&) = delete;
  Guard& operator=(const Guard&) = delete;
  ~Guard();

  const Target& target() const { return target_; }
  Pacer& pacer() { return pacer_; }
  Front& front() { return front_; }
  Backup* backup() const { return backup_; }

  // Sends the request down the line with credentials that work, or throws NoVerdict.
  Reply admit(Adapter& line, const Request& request);
  // Gives the credentials and the waits that were given up on one more chance.
  void try_again();

 private:
  Target target_;
  Pacer pacer_;
  Front front_{target_};
  Backup* backup_;
  std::map<std::string, std::unique_ptr<Admission>> admissions_;  // of each party that has credentials
};

}  // namespace cmscheck
