#pragma once

namespace cmscheck::fuzz {

// Starts Xerces with a memory manager that keeps its large blocks for the next parse, poisoned meanwhile.
// Xerces takes one of 160 kB for each document, and AddressSanitizer would map and unmap every one, which
// costs more than the parse. To be called before anything else starts Xerces.
void start_xerces_for_fuzzing();

}  // namespace cmscheck::fuzz
