// The flux of anything that is carried per volume, such as an internal energy or cosmic rays.
#pragma once

#include "detail/calls/solver.hpp"
#include "detail/waves/transport_weights.hpp"

namespace lhlld {
namespace detail {

struct TheTransportSpeeds {
  template <class Posed, class T = typename Posed::Number>
  LHLLD_INLINE static TransportSpeeds<T> answer(const Posed& posed) {
    using Solver = std::decay_t<decltype(posed.solver)>;
    static_assert(has_transport<Solver>, "lhlld: this solver has no transport speeds");
    Fan<T> fan = posed.fan();
    const T mass_flux = Solver::resolve(posed.face, fan, posed.contact_theta(), posed.phi).flux.rho;
    TransportSpeeds<T> own = Solver::Transport::speeds(posed.face, fan, mass_flux);
    if constexpr (Solver::mixes) {
      TransportSpeeds<T> hll = HllTransport::speeds(posed.face, widened_average(fan));
      mix<T>(own.left, hll.left, T(1) - posed.theta);
      mix<T>(own.right, hll.right, T(1) - posed.theta);
    }
    return own;
  }
};

}  // namespace detail

/// The TransportSpeeds with which the solver moves the density itself. It takes a solver or a
/// wrapper, and then the arguments of its call.
template <class Solver, class... Arguments>
[[nodiscard]] LHLLD_INLINE auto transport_speeds(const Solver& solver,
                                                 const Arguments&... arguments) {
  return solver.template ask<detail::TheTransportSpeeds>(arguments...);
}

}  // namespace lhlld
