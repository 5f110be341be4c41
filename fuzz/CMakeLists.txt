include("${PROJECT_SOURCE_DIR}/cmake/Fuzz.cmake")

cmscheck_library(mutator
  SOURCES mutator/builder.cpp mutator/bytes.cpp mutator/documents.cpp mutator/edges.cpp mutator/edits.cpp
          mutator/guide.cpp mutator/mend.cpp mutator/node.cpp mutator/requests.cpp mutator/script.cpp
          mutator/selectors.cpp mutator/spelling.cpp mutator/subtrees.cpp mutator/values.cpp
          referee/fault.cpp referee/referee.cpp referee/wire.cpp
  LINKS cmscheck::reference)

cmscheck_library(fuzz
  SOURCES campaign/black_box.cpp campaign/campaign.cpp campaign/causes.cpp campaign/engine.cpp campaign/finding.cpp
          campaign/fuzzer.cpp campaign/guided.cpp campaign/pipe.cpp campaign/plan.cpp campaign/replay.cpp
          campaign/seeds.cpp campaign/shrink.cpp campaign/stack.cpp campaign/summary.cpp campaign/triage.cpp
  LINKS cmscheck::mutator cmscheck::suite)

# What a vendor's code is linked to. It carries no instrumentation: the coverage is to be theirs alone.
cmscheck_library(fuzz_driver
  SOURCES driver/caution.cpp driver/cms.cpp driver/entry.cpp driver/hooks.cpp driver/supervisor.cpp
          driver/xerces_memory.cpp
  LINKS cmscheck::mutator cmscheck::adapters)

install(TARGETS cmscheck_mutator cmscheck_fuzz_driver EXPORT cmscheckTargets)
install(FILES "${PROJECT_SOURCE_DIR}/cmake/Fuzz.cmake" DESTINATION "${CMAKE_INSTALL_LIBDIR}/cmake/cmscheck")

include(Fuzzers.cmake)
