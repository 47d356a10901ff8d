// The code that depends on the instruction set.
#pragma once

#include "edge/stages.hpp"
#include "limit/stages.hpp"
#include "solve/one_face.hpp"
#include "solve/stages.hpp"

namespace lhlld::detail::c {

/// Each returns whether its faces were good.
struct Kernels {
  bool (*block)(const Settings& settings, const Call& call, BadFace& first);
  decltype(&solve_one<void, false>) one_face, ordered_face;
};

inline namespace LHLLD_DETAIL_TARGET {

/// Apart, so that the two precisions share their stack.
template <class Number>
LHLLD_NOINLINE bool run_tiles(const Settings& settings, const Call& call, BadFace& first) {
  using Tile =
      Tiles<Number, sizeof(ChosenFace<Number, FieldOnBackground<Number>>) / sizeof(Number)>;
  const auto stages = call.operation == kSolve   ? solve_tile<Tile>
                      : call.operation == kLimit ? limit_tile<Tile>
                                                 : edge_tile<Tile>;
  return Tile(settings, call).run(stages, first);
}

inline bool run_block(const Settings& settings, const Call& call, BadFace& first) {
  return call.in_float ? run_tiles<float>(settings, call, first)
                       : run_tiles<double>(settings, call, first);
}

inline Kernels kernels_for(const Settings& s) {
  return {run_block, one_face_for<false>(s), one_face_for<true>(s)};
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
