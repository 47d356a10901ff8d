// Every public header reads this before its own guard, so that a file may include two copies of
// one version, but not two versions.
#if (defined(LHLLD_VERSION) && LHLLD_VERSION != 10500) || \
    (defined(LHLLD_HOST_DEVICE) && !defined(LHLLD_VERSION))
// Unlike #error, a missing file stops the compiler here, with one message.
#include "lhlld: this file already includes another version of the library; keep one"
#endif

#define LHLLD_VERSION_MAJOR 1
#define LHLLD_VERSION_MINOR 5
#define LHLLD_VERSION_PATCH 0

/// One number for `#if`: 1.2.3 is 10203.
#define LHLLD_VERSION \
  (LHLLD_VERSION_MAJOR * 10000 + LHLLD_VERSION_MINOR * 100 + LHLLD_VERSION_PATCH)
