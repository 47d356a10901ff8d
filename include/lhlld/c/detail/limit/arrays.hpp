// Which arrays lhlld_positive_flux takes, and what is wrong with a call, in words.
#pragma once

#include "../solve/sides.hpp"

namespace lhlld::detail::c {

struct LimitArrays : Sides {
  using Sides::Sides;
  static constexpr Operation operation = kLimit;

  [[nodiscard]] LHLLD_DETAIL_HOT Subset wanted(Array row) const {
    if (row == kGivenFlux) return evolved();
    return row == kFlux ? ~only(kBx, kPsiFlux) : Sides::wanted(row);
  }

  Status complete(Request& call) const {
    if (call.apart)
      return {LHLLD_UNSUPPORTED, "the limiter needs the total pressure in the momentum's flux"};
    if (call.cleaning_speed > 0 || call.psi_energy)
      return {LHLLD_UNSUPPORTED,
              "the limiter does not clean: give it the face's b_normal, and a flux without psi's "
              "energy"};
    if (const Status status = Sides::complete(call); status.code != LHLLD_OK) return status;
    if (!has(call, kReach)) return {LHLLD_NULL_ARGUMENT, "the limiter needs reach"};
    if ((call.listed[kLeft] & evolved() & ~Subset{call.listed[kGivenFlux]}) != 0)
      return {LHLLD_NULL_ARGUMENT, "the limiter needs the flux of every variable of the cells"};
    return {LHLLD_OK, nullptr};
  }
};

}  // namespace lhlld::detail::c
