// Runs under memcheck, which objects to any branch or address that depends on what is undefined: the secrets.
// Prints each kernel's name, and how many times memcheck objected.
#include <stdio.h>
#include <valgrind/memcheck.h>
#include "workload.h"

static void report(const Kernel *kernel, const char *name, const char *kind) {
  static Secrets secrets;
  static Call call;
  VALGRIND_MAKE_MEM_UNDEFINED(&secrets, sizeof secrets);
  const unsigned before = VALGRIND_COUNT_ERRORS;
  for (size_t i = 0; describe_call(kernel, i, &secrets, &call); i++) {
    if (call.function == RUN_DUPLEX) {
      kernel->run_duplex(&call.duplex, call.count, call.rounds);
    } else if (call.function == RUN_CHUNKS) {
      kernel->run_chunks(call.jobs, call.count, call.rounds);
    } else {
      kernel->run(call.jobs, call.count, call.rounds);
    }
  }
  printf("%s-%s %u\n", name, kind, VALGRIND_COUNT_ERRORS - before);
}

int main(void) {
  for_each_kernel(report);
  return 0;
}
