// Whether the processor has the SHA3 extension. Only the system can tell.
#include "../job.h"

extern const Kernel SHA3_SINGLE, SHA3_WIDE;

static const Accelerator ALL[] = {{"arm-sha3", &SHA3_SINGLE, &SHA3_WIDE}};

#ifdef __APPLE__
#include <sys/sysctl.h>

static bool has_sha3(void) {
  int answer = 0;
  size_t size = sizeof answer;
  return sysctlbyname("hw.optional.armv8_2_sha3", &answer, &size, NULL, 0) == 0 && answer != 0;
}
#else
#include <sys/auxv.h>

static bool has_sha3(void) { return (getauxval(AT_HWCAP) & HWCAP_SHA3) != 0; }
#endif

const Accelerator *supported_accelerators(size_t *count) {
  *count = has_sha3() ? 1 : 0;
  return ALL;
}
