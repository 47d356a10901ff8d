// The C interface's one source file.
#include "lhlld.h"

#include <new>

#include "../batch.hpp"
#include "../by_name.hpp"
#include "../checked.hpp"

struct lhlld_solver {
  using Array = lhlld::Strided<const double>;

  virtual ~lhlld_solver() = default;
  [[nodiscard]] virtual bool needs_jumps() const = 0;
  [[nodiscard]] virtual lhlld::CheckedFlux<lhlld::Conserved<double>> one(
      const double* left, const double* right, double bx,
      lhlld::VelocityJumps<double> jumps) const = 0;
  virtual void many(std::size_t count, const lhlld_input* left, const lhlld_input* right, Array bx,
                    lhlld::VelocityJumps<Array> jumps, const lhlld_output* flux) const = 0;
};

namespace {

lhlld::Strided<const double> from_c(lhlld_input array) {
  return {array.data, array.stride};
}

lhlld::Strided<double> from_c(lhlld_output array) {
  return {array.data, array.stride};
}

double from_c(double value) {
  return value;
}

template <template <class> class State, class Member>
auto from_c(const Member* m) {
  return State<decltype(from_c(*m))>{from_c(m[0]), from_c(m[1]), from_c(m[2]), from_c(m[3]),
                                     from_c(m[4]), from_c(m[5]), from_c(m[6])};
}

template <class Solver>
class Wrapped final : public lhlld_solver {
 public:
  explicit Wrapped(const Solver& solver) : solver_(solver) {}

  [[nodiscard]] bool needs_jumps() const override { return Solver::needs_jumps; }

  [[nodiscard]] lhlld::CheckedFlux<lhlld::Conserved<double>> one(
      const double* left, const double* right, double bx,
      lhlld::VelocityJumps<double> jumps) const override {
    return checked_flux(solver_, from_c<lhlld::Primitive>(left), from_c<lhlld::Primitive>(right),
                        bx, jumps);
  }

  void many(std::size_t count, const lhlld_input* left, const lhlld_input* right, Array bx,
            lhlld::VelocityJumps<Array> jumps, const lhlld_output* flux) const override {
    batch(solver_, count, from_c<lhlld::Primitive>(left), from_c<lhlld::Primitive>(right), bx,
          jumps, from_c<lhlld::Conserved>(flux));
  }

 private:
  Solver solver_;
};

template <class Array>
bool has_null(const Array* arrays) {
  for (int k = 0; k < 7; ++k) {
    if (arrays == nullptr || arrays[k].data == nullptr) return true;
  }
  return false;
}

}  // namespace

int lhlld_create(const char* name, double adiabatic_index, lhlld_solver** solver) {
  if (solver != nullptr) *solver = nullptr;
  if (name == nullptr || solver == nullptr) return LHLLD_NULL_ARGUMENT;
  // Checked here too, since this file may be built without exceptions.
  if (!lhlld::detail::is_finite(adiabatic_index) || adiabatic_index <= 1) return LHLLD_BAD_GAMMA;
  for (const char* known : lhlld::solver_names) {
    if (std::strcmp(name, known) != 0) continue;
    *solver = lhlld::with_solver(name, lhlld::IdealGas{adiabatic_index},
                                 [](auto chosen) -> lhlld_solver* {
                                   return new (std::nothrow) Wrapped<decltype(chosen)>(chosen);
                                 });
    return *solver != nullptr ? LHLLD_OK : LHLLD_NO_MEMORY;
  }
  return LHLLD_UNKNOWN_SOLVER;
}

void lhlld_destroy(lhlld_solver* solver) {
  delete solver;
}

int lhlld_flux(const lhlld_solver* solver, const double left[7], const double right[7], double bx,
               double du, double dv, double flux[7]) {
  if (solver == nullptr || left == nullptr || right == nullptr || flux == nullptr)
    return LHLLD_NULL_ARGUMENT;
  const auto result = solver->one(left, right, bx, {du, dv});
  if (result.error != nullptr) return LHLLD_BAD_STATE;
  static_assert(sizeof result.flux == 7 * sizeof(double));
  std::memcpy(flux, &result.flux, sizeof result.flux);
  return LHLLD_OK;
}

int lhlld_batch(const lhlld_solver* solver, size_t count, const lhlld_input left[7],
                const lhlld_input right[7], lhlld_input bx, lhlld_input du, lhlld_input dv,
                const lhlld_output flux[7]) {
  if (solver == nullptr) return LHLLD_NULL_ARGUMENT;
  if (count == 0) return LHLLD_OK;
  if (has_null(left) || has_null(right) || has_null(flux) || bx.data == nullptr ||
      (solver->needs_jumps() && (du.data == nullptr || dv.data == nullptr))) {
    return LHLLD_NULL_ARGUMENT;
  }
  solver->many(count, left, right, from_c(bx), {from_c(du), from_c(dv)}, flux);
  for (std::size_t i = 0; i < count; ++i) {
    if (!lhlld::detail::is_finite(from_c(flux[6])[i])) return LHLLD_BAD_STATE;
  }
  return LHLLD_OK;
}

const char* lhlld_message(int status) {
  switch (status) {
    case LHLLD_OK:
      return "no error";
    case LHLLD_UNKNOWN_SOLVER:
      return "no solver has that name; choose hlld, theta, phi, lhlld, mlau, hll or llf";
    case LHLLD_BAD_GAMMA:
      return "the adiabatic index gamma must be finite and above 1";
    case LHLLD_BAD_STATE:
      return "a state is unphysical; lhlld_explain says which input";
    case LHLLD_NULL_ARGUMENT:
      return "the solver or a required array is null";
    case LHLLD_NO_MEMORY:
      return "out of memory";
    case LHLLD_SIZE_MISMATCH:
      return "the arrays do not all hold 7 variables for the same number of faces";
    default:
      return "unknown status";
  }
}

const char* lhlld_explain(const lhlld_solver* solver, const double left[7], const double right[7],
                          double bx, double du, double dv) {
  if (solver == nullptr || left == nullptr || right == nullptr)
    return lhlld_message(LHLLD_NULL_ARGUMENT);
  return solver->one(left, right, bx, {du, dv}).error;
}
