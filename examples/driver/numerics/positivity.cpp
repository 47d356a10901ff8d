#include "positivity.hpp"

#include <cmath>
#include <lhlld/map_faces.hpp>
#include <lhlld/positive_flux.hpp>

namespace driver {

void limit_fluxes(lhlld::IdealGas gas, int count, const lhlld::Primitive<double*>& left_cells,
                  const lhlld::Primitive<double*>& right_cells, const double* b_normal,
                  const double* reach, const lhlld::Conserved<double*>& flux) {
  lhlld::map_faces([gas](const auto&... face) { return positive_flux(gas, face...).flux; }, count,
                   flux, flux, left_cells, right_cells, b_normal, reach);
}

void find_failing(int nx, lhlld::IdealGas gas, const CellArrays& before, Row state,
                  const double* by_above, double* failing) {
  const FluxArrays u = conserved(state);
  for (int i = 0; i < nx; ++i) {
    const bool keeps =
        u.rho[i] > 0.1 * before.rho[i] && to_cell(gas, u, by_above, i).p > 0.1 * before.p[i];
    failing[i] = keeps ? 0 : 1;
  }
}

int repair_pressures(int nx, lhlld::IdealGas gas, const double* flagged, const CellArrays& before,
                     Row state, const double* by_above) {
  const FluxArrays u = conserved(state);
  const double gamma = gas.bulk_modulus(1.0, 1.0);
  int repaired = 0;
  for (int i = 0; i < nx; ++i) {
    if (flagged[i] == 0 || !(u.rho[i] > 0)) continue;
    const double p = before.p[i] * std::pow(std::min(u.rho[i] / before.rho[i], 1.0), gamma);
    const double others = u.e[i] - gas.internal_energy(u.rho[i], to_cell(gas, u, by_above, i).p);
    u.e[i] = others + std::max(gas.internal_energy(u.rho[i], p), 2 * least_heat * others);
    ++repaired;
  }
  return repaired;
}

}  // namespace driver
