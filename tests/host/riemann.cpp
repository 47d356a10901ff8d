#include <lhlld/batch.hpp>
#include <lhlld/by_name.hpp>

#include "host.hpp"

namespace host {
namespace {

template <class Solver>
Riemann over_rows(const Solver& solver) {
  return [solver](const Faces& f) {
    lhlld::batch(solver, f.count, f.left, f.right, f.bx, f.jumps, f.flux);
  };
}

/// Only the solvers that the tests and surveys compare, since each takes a while to compile.
template <class Eos>
Riemann named(const std::string& name, const Eos& gas) {
  if (name == "hlld") return over_rows(lhlld::Hlld<Eos>{gas});
  if (name == "lhlld-plus") return over_rows(lhlld::LhlldPlus<Eos>{gas});
  if (name == "llf") return over_rows(lhlld::Llf<Eos>{gas});
  if (name.rfind("lhlld", 0) != 0) throw std::invalid_argument("the host has no solver " + name);
  const double bound = name == "lhlld" ? 0 : std::stod(name.substr(name.find('>') + 1));
  return over_rows(lhlld::Lhlld<Eos>{gas, lhlld::PressureCorrection{bound}});
}

}  // namespace

Riemann riemann(const std::string& name, double gamma) {
  return gamma == 1 ? named(name, lhlld::IsothermalGas{1}) : named(name, lhlld::IdealGas{gamma});
}

}  // namespace host
