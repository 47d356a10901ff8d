// Instantiates the whole library, for the tests of warnings and of CUDA. It is compiled, not run.
#include <lhlld/lhlld.hpp>

namespace api {

using namespace lhlld;

template <class Solver, class T>
LHLLD_HOST_DEVICE T use_solver(const Solver& solver, const Primitive<T>& s, T x) {
  const VelocityJumps<T> jumps{x, x};
  const LabPrimitive<T> lab{s.rho, s.u, s.v, s.w, x, s.by, s.bz, s.p};
  return solver.solve(s, s, x, jumps).max_speed + checked_flux(solver, s, s, 0, {x, x}).flux.e +
         lab_flux(solver, UnitNormal<T>{x, x, x}, lab, lab, x, jumps).e +
         Glm<Solver>{solver, 1}(AlongZ{}, lab, lab, x, x, jumps).psi;
}

template <class T>
LHLLD_HOST_DEVICE T per_face(const Primitive<T>& s, T x, T* array) {
  const IdealGas gas{1.4};
  const HydroPrimitive<T> h{s.rho, s.u, s.v, s.w, s.p};
  const auto field = [array](auto... index) { return array[(index + ...)]; };
  const std::size_t one = 1;
  mass_fraction_fluxes(x, 2, array, array, Strided<T>{array, 2});
  return use_solver(Lhlld<>{gas, PressureCorrection{0.1}}, s, x) + Mlau<>{gas}(s, s, x, {x, x}).e +
         Hlld<StiffenedGas, DavisSpeeds>{StiffenedGas{2, 1}}(s, s, x).e +
         Llf<GasAndRadiation>{GasAndRadiation{2, 1, 1}}(s, s, x).e +
         IsothermalHlld<>{IsothermalGas{1}}(s, s, x).mx + checked_flux(Hllc<>{gas}, h, h).flux.e +
         to_lab(AlongY{}, Lhllc<>{gas}(to_face(AlongY{}, h), h, {x, x})).e +
         to_primitive(gas, to_conserved(gas, s, x), x).p +
         to_primitive(gas, to_conserved(gas, h)).p + electric_field(physical_flux(gas, s, x)).ez +
         physical_flux(gas, h).e + slow_speed(gas, s, x) + velocity_jumps(AlongX{}, array, 1).du +
         velocity_jumps(AlongY{}, field, field, one, one).dv +
         velocity_jumps(AlongZ{}, field, field, field, 1, 1, 1).dv + passive_flux(x, x, x) +
         field_to_gauss(field_from_gauss(x)) + field_to_tesla(field_from_tesla(x));
}

template <class T>
T everything(const char* name, std::size_t count, T* a) {
  const Primitive<const T*> states{a, a, a, a, a, a, a};
  const HydroPrimitive<Strided<T>> hydro{a, a, a, a, a};
  with_solver(name, IdealGas{1.4}, [&](const auto& solver) {
    batch(solver, count, states, states, a, {a, a}, Conserved<T*>{a, a, a, a, a, a, a});
  });
  batch(Hll<>{IdealGas{1.4}}, count, states, states, 0, FaceSolution<T*>{});
  batch(Hllc<>{IdealGas{1.4}}, count, hydro, hydro, FaceSolution<T*, HydroConserved<T*>>{});
  return per_face(Primitive<T>{a[0], a[1], a[2], a[3], a[4], a[5], a[6]}, a[7], a);
}

template float everything(const char*, std::size_t, float*);
template double everything(const char*, std::size_t, double*);

#ifdef __CUDACC__
__global__ void on_device(Primitive<double> s, double* a, Primitive<float> t, float* b) {
  a[0] = per_face(s, a[1], a);
  b[0] = per_face(t, b[1], b);
}
#else
template long double everything(const char*, std::size_t, long double*);
#endif

}  // namespace api
