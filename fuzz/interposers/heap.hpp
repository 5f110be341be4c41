// A plain heap for cmscheck's own code in a vendor's fuzzer. AddressSanitizer's takes ten times as long.
#pragma once

namespace cmscheck::fuzz {

// Until this is called, and outside Side::unchecked, all memory comes from the sanitizer.
void start_own_heap();

}  // namespace cmscheck::fuzz
