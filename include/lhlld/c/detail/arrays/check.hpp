// The checks that every operation shares.
#pragma once

#include "overlap.hpp"

namespace lhlld::detail::c {

/// Whether a whole line of faces would be written to one place.
inline bool outputs_stand_still(const Call& call) {
  for (int axis = 0; axis < 3; ++axis) {
    if (call.count[axis] < 2) continue;
    bool stands = false, moves = false;
    for (const Bundle& b : call.outputs.bundles()) (b.stride[axis] == 0 ? stands : moves) = true;
    if (stands && !moves) return true;
  }
  return false;
}

template <class Arrays, bool Layered>
LHLLD_NOINLINE void list(const Arrays arrays, Call& call) {
  Lister<Arrays, Layered>{arrays, call};
}

/// Lists the call too, unless it has no faces. `in_place` lets an output be an input.
template <class Arrays>
Status check(const Settings& s, const typename Arrays::Struct& f, Call& call,
             bool in_place = false) {
  const Arrays arrays(s, f);
  if (f.axis < 0 || f.axis > 2) return {LHLLD_BAD_OPTION, "the axis is none of the three"};
  if (f.precision != LHLLD_DOUBLE && f.precision != LHLLD_FLOAT)
    return {LHLLD_BAD_OPTION, "precision must be LHLLD_DOUBLE or LHLLD_FLOAT"};
  if (const char* error = arrays.take_options(call)) return {LHLLD_BAD_OPTION, error};
  if (static_cast<std::ptrdiff_t>(f.count[0] | f.count[1] | f.count[2]) < 0)
    return {LHLLD_SIZE_MISMATCH, "a count is negative"};
  if (f.count[0] == 0) return {LHLLD_OK, nullptr};

  for (int k = 0; k < 3; ++k) call.count[k] = f.count[k] > 0 ? f.count[k] : 1;
  call.operation = Arrays::operation;
  call.in_float = f.precision == LHLLD_FLOAT;
  call.found_count = 0;
  make_room<kWitness>(call, 0);
  call.layers > 1 ? list<Arrays, true>(arrays, call) : list<Arrays, false>(arrays, call);
  if (const Status status = arrays.complete(call); status.code != LHLLD_OK) return status;
  if (outputs_stand_still(call))
    return {LHLLD_SIZE_MISMATCH,
            "the outputs have a stride of 0 along an index with several faces"};
  call.overwrites = Overlaps(call, false).found();
  if (call.overwrites && (!in_place || Overlaps(call, true).found()))
    return {LHLLD_OVERLAP, lhlld_message(LHLLD_OVERLAP)};
  return {LHLLD_OK, nullptr};
}

}  // namespace lhlld::detail::c
