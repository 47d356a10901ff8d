// The calls that are timed on earlier releases too. This header knows no version of the library.
#pragma once

namespace bench {

/// Solves `count` faces. Each variable is an array, and they lie `pitch` apart.
using Row = void(double gamma, int count, const double* in, double* out, int pitch);

/// One commit's headers, under one set of flags.
struct Release {
  const char* name;
  Row *classic, *low_dissipation;  ///< Hlld and Lhlld, a face at a time
  Row *batch, *batch_plus;         ///< the second is null in a release without LhlldPlus
};

/// Each build of release.cpp calls this before main.
bool enrol(const Release& release) noexcept;

}  // namespace bench
