// Every output of every family, on a moving face with a split field, from the papers and the manual
// alone. It solves for the whole field in the face's frame, and then changes variables.
#pragma once

#include <map>

#include "every_input.hpp"
#include "textbook_flux.hpp"

namespace support {

/// The members of each call's result, in their order, under the call's name.
using Outputs = std::map<std::string, std::vector<double>>;

class TextbookOutputs {
 public:
  /// `name` is a solver's. The gas has γ = 5/3, or for isothermal-hlld, the sound speed `x.sound`.
  TextbookOutputs(const std::string& name, const EveryInput& x)
      : hydro_(name.find("hllc") != std::string::npos),
        isothermal_(name == "isothermal-hlld"),
        gamma_(isothermal_ ? 1 : 5.0 / 3.0),
        frame_(x.frame),
        b0_(hydro_ ? lhlld::BackgroundField<double>{} : x.background) {
    pose(x);
    const bool plus = name.find("plus") != std::string::npos;
    const bool paper = name == "lhlld" || name == "lhllc" || name == "mlau";
    const auto book =
        by_the_book({paper || name == "theta", paper || name == "phi", name == "llf"}, f_, gamma_);
    sl_ = book.s_left, sr_ = book.s_right, theta_ = book.theta, phi_ = book.phi;
    if (name == "llf") sl_ = -(sr_ = std::max(-sl_, sr_));
    PlusFactors factors{phi_, 0};
    if (plus) factors = plus_factors(f_, gamma_, sl_, sr_, &jumps_);
    phi_ = factors.phi;

    has_contact_ = name != "mlau" && name != "hll" && name != "llf" && !isothermal_;
    fan_ = has_contact_     ? hlld()
           : name == "mlau" ? mlau()
           : isothermal_    ? mignone()
                            : hll(sl_, sr_);
    if (has_contact_) find_contact();
    if (!plus) return;
    theta_ = 1 - factors.w;
    const auto [sl, sr] = widened(sl_, sr_);
    const Fan wide = hll(sl, sr);
    const auto mix = [&](auto& own, const auto& other) {
      for (std::size_t k = 0; k < own.size(); ++k) own[k] += factors.w * (other[k] - own[k]);
    };
    mix(fan_.flux, wide.flux), mix(fan_.state, wide.state), mix(fan_.uct, wide.uct),
        mix(fan_.transport, wide.transport);
  }

  [[nodiscard]] Outputs all() const {
    const Flux<Real> state = sl_ == 0 ? own_state(0) : sr_ == 0 ? own_state(kRight) : fan_.state;
    const Real pressure = state[kP] - background_pressure();
    const Flux<Real> face = callers_state(state), mean = hll(sl_, sr_).state, flux = callers_flux();
    Flux<Real> apart = flux;
    apart[kU] -= pressure;
    const auto [alfven_left, contact, alfven_right] = fan_.speeds;
    Outputs o{
        {"flux", list(flux)},
        {"solve", list(flux, {sl_, alfven_left, contact, alfven_right, sr_, std::max(-sl_, sr_),
                              theta_, phi_, face[kU], face[kV], face[kW], pressure})},
        {"face_state", list(face)},
        {"pressure_apart", list(apart, {pressure})},
        {"shock_weight", {static_cast<double>(1 - theta_)}},
        {"transport_speeds", {fan_.transport.begin(), fan_.transport.end()}}};
    if (!hydro_) {
      o["uct_coefficients"] = {fan_.uct.begin(), fan_.uct.end()};
      for (const int k : {kV, kW}) o["uct_coefficients"].push_back(static_cast<double>(mean[k]));
    }
    if (has_contact_) {
      o["contact_state"] = list(callers_state(contact_[0]));
      for (const double x :
           list(callers_state(contact_[1]), {contact_[0][kP] - background_pressure()}))
        o["contact_state"].push_back(x);
    }
    return o;
  }

 private:
  using Real = long double;
  using Inner = textbook::Inner<Real>;

  /// A state's last member is its total pressure.
  struct Fan {
    Flux<Real> flux, state;
    std::array<Real, 3> speeds;
    std::array<Real, 4> uct;
    std::array<Real, 2> transport;
  };

  void pose(const EveryInput& x) {
    for (const int s : {0, +kRight}) {
      const auto q = convert<Real>(as_array(plain(s == 0 ? x.left : x.right)));
      std::copy(q.begin(), q.end(), f_.begin() + s);
      f_[s + kU] -= frame_.u, f_[s + kV] -= frame_.v, f_[s + kW] -= frame_.w;
      f_[s + kBy] = hydro_ ? 0 : q[kBy] + b0_.by, f_[s + kBz] = hydro_ ? 0 : q[kBz] + b0_.bz;
      if (isothermal_) f_[s + kP] = q[kRho] * x.sound.a * x.sound.a;
    }
    f_[kBx] = hydro_ ? 0 : Real{x.bx} + b0_.bx;

    const Real du = Real{x.cells.u_right} - x.cells.u_left;
    jumps_ = {{du, HUGE_VALL}, -HUGE_VALL, std::max(du, 0.0L), std::max(-du, 0.0L)};
    for (const auto& v : {x.cells.v, x.cells.w}) {
      const auto cells = members(v);
      Real mean = 0;
      for (const int below : {0, 1, 3, 4}) {
        const Real difference = Real{cells[below + 1]} - cells[below];
        jumps_.dv = std::min(jumps_.dv, difference),
        jumps_.dv_max = std::max(jumps_.dv_max, difference);
        mean += difference / 4;
      }
      jumps_.stretch = std::max(jumps_.stretch, mean),
      jumps_.squeeze = std::max(jumps_.squeeze, -mean);
    }
    f_[kDu] = jumps_.du, f_[kDv] = jumps_.dv;
  }

  [[nodiscard]] Flux<Real> own_state(int s) const {
    Flux<Real> state = as_array(side(f_, s));
    state[kP] = textbook::total_pressure(side(f_, s), f_[kBx]);
    return state;
  }

  [[nodiscard]] Real fast_speed(bool modified) const {
    Real c = 0;
    for (const auto& q : {side(f_, 0), side(f_, kRight)})
      c = std::max(
          c, textbook::fast_speed(modified ? textbook::speed_squared(q) : gamma_ * q.p / q.rho, q,
                                  f_[kBx]));
    return c;
  }

  [[nodiscard]] Fan hll(Real sl, Real sr) const {
    Fan fan{hll_by_the_book(f_, sl, sr, gamma_), {}, {}, {}, {}};
    const Real left = sr / (sr - sl), right = -sl / (sr - sl), diffusion = -sl * sr / (sr - sl);
    for (int k = 0; k < 7; ++k)
      fan.state[k] = left * own_state(0)[k] + right * own_state(kRight)[k];
    fan.speeds = {sl, fan.state[kU], sr};
    fan.uct = {left, right, diffusion, diffusion};
    fan.transport = {left * (f_[kU] - sl), right * (f_[kRight + kU] - sr)};
    return fan;
  }

  [[nodiscard]] Inner star(int s, Real speed, Real sm, Real pt) const {
    return textbook::star<Real>({false, false, false, true}, side(f_, s), f_[kBx], gamma_, speed,
                                sm, pt);
  }

  /// The rest of HLLD's fan, for a given S_M and P_t*. UCT is that of Mignone & Del Zanna (2021).
  [[nodiscard]] Fan five_waves(Real sm, Real pt) const {
    const Real bx = f_[kBx];
    const Inner l = star(0, sl_, sm, pt), r = star(kRight, sr_, sm, pt);
    const Real al = sm - std::abs(bx) / std::sqrt(l.rho), ar = sm + std::abs(bx) / std::sqrt(r.rho);
    const Inner x = al < 0 && ar > 0 ? textbook::double_star(l, r, bx, sm > 0) : sm > 0 ? l : r;
    const Real mass = x.rho * sm;
    const auto nu = [](Real a, Real b) { return (a + b) / (std::abs(a) + std::abs(b)); };
    const auto d = [&](Real u, Real s, Real alfven) {
      const Real chi = (u - sm) * (s - sm) / (alfven + s - 2 * sm);
      return (nu(alfven, s) - nu(al, ar)) * chi / 2 + (std::abs(alfven) - nu(al, ar) * alfven) / 2;
    };
    return {{mass, mass * sm + pt - bx * bx, mass * x.v - bx * x.by, mass * x.w - bx * x.bz,
             sm * x.by - bx * x.v, sm * x.bz - bx * x.w,
             (x.e + pt) * sm - bx * (sm * bx + x.v * x.by + x.w * x.bz)},
            {x.rho, sm, x.v, x.w, x.by, x.bz, pt},
            {al, sm, ar},
            {(1 + nu(al, ar)) / 2, (1 - nu(al, ar)) / 2, d(f_[kU], sl_, al),
             d(f_[kRight + kU], sr_, ar)},
            {std::max(mass, 0.0L) / f_[kRho], std::min(mass, 0.0L) / f_[kRight + kRho]}};
  }

  /// Eqs. 9 and 15.
  [[nodiscard]] std::pair<Real, Real> contact(Real sl, Real sr) const {
    const auto l = own_state(0), r = own_state(kRight);
    const Real ml = l[kRho] * (sl - l[kU]), mr = r[kRho] * (sr - r[kU]);
    return {(mr * r[kU] - ml * l[kU] - theta_ * (r[kP] - l[kP])) / (mr - ml),
            (mr * l[kP] - ml * r[kP] + phi_ * ml * mr * (r[kU] - l[kU])) / (mr - ml)};
  }

  [[nodiscard]] Fan hlld() const {
    const auto [sm, pt] = contact(sl_, sr_);
    return five_waves(sm, pt);
  }

  /// Its outer waves are not cut off at 0.
  void find_contact() {
    const auto [slow, quick] = std::minmax(f_[kU], f_[kRight + kU]);
    const Real sl = slow - fast_speed(false), sr = quick + fast_speed(false);
    const auto [sm, pt] = contact(sl, sr);
    const Inner l = star(0, sl, sm, pt), r = star(kRight, sr, sm, pt);
    for (const bool left : {true, false}) {
      const Inner x = f_[kBx] != 0 ? textbook::double_star(l, r, f_[kBx], left) : left ? l : r;
      contact_[left ? 0 : 1] = {x.rho, sm, x.v, x.w, x.by, x.bz, pt};
    }
  }

  [[nodiscard]] Fan mignone() const {
    const Fan mean = hll(sl_, sr_);
    const Real rho =
        (f_[kRight + kRho] * (sr_ - f_[kRight + kU]) - f_[kRho] * (sl_ - f_[kU])) / (sr_ - sl_);
    Fan fan = five_waves(mean.flux[kRho] / rho, mean.state[kP]);
    fan.flux[kU] = mean.flux[kU];
    fan.transport = mean.transport;
    return fan;
  }

  /// Minoshima, Kitamura & Miyoshi (2020).
  Fan mlau() {
    const Real c = fast_speed(false), cu = fast_speed(true), bx = f_[kBx];
    const auto l = own_state(0), r = own_state(kRight);
    const auto split = [c](Real u, Real s) -> std::pair<Real, Real> {
      const Real m = u / c, hump = (m * m - 1) * (m * m - 1);
      if (std::abs(m) > 1) return {s * m > 0 ? m : 0, s * m > 0 ? 1 : 0};
      return {s * ((m + s) * (m + s) / 4 + hump / 8),
              (m + s) * (m + s) * (2 - s * m) / 4 + 3 * s * m * hump / 16};
    };
    const auto [mach_l, share_l] = split(l[kU], 1);
    const auto [mach_r, share_r] = split(r[kU], -1);
    const Real pl = l[kP] - bx * bx / 2, pr = r[kP] - bx * bx / 2, both = l[kRho] + r[kRho];
    const Real q = (mach_l + mach_r) * c -
                   std::max(1 - std::abs(mach_l + mach_r), 0.0L) * theta_ * (pr - pl) / (c * both);
    const Real p = share_l * pl + share_r * pr -
                   share_l * share_r * both * cu * (r[kU] - l[kU]) / 4 -
                   (1 - cu / c) * (share_l + share_r - 1) * (pl + pr) / 2;
    const int first = q > 0 ? 0 : kRight;
    const auto up = side(f_, first);
    const Real s = q > 0 ? sl_ : sr_, sm = s == 0 ? up.u : q * s / (q + s - up.u);
    Fan fan = five_waves(sm, p + bx * bx / 2);
    const Inner x = star(first, s, sm, 0);
    const Real in_star = x.v * x.by + x.w * x.bz;
    const Real on_face = fan.state[kV] * fan.state[kBy] + fan.state[kW] * fan.state[kBz];
    fan.flux[kU] = q * up.rho * up.u + p - bx * bx / 2;
    fan.flux[kP] =
        q * (textbook::total_energy<Real>(up, bx, gamma_) + own_state(first)[kP] - bx * bx) -
        bx * (s * in_star - sm * (up.v * up.by + up.w * up.bz)) / (s - sm) -
        std::copysign(std::max(std::abs(bx) - std::abs(sm) * std::sqrt(x.rho), 0.0L), bx) *
            (on_face - in_star);
    phi_ = cu / c;
    return fan;
  }

  [[nodiscard]] Real background_pressure() const {
    return (Real{b0_.bx} * b0_.bx + Real{b0_.by} * b0_.by + Real{b0_.bz} * b0_.bz) / 2;
  }

  [[nodiscard]] Flux<Real> callers_state(const Flux<Real>& s) const {
    const Real magnetic = (f_[kBx] * f_[kBx] + s[kBy] * s[kBy] + s[kBz] * s[kBz]) / 2;
    return {s[kRho],         s[kU] + frame_.u, s[kV] + frame_.v, s[kW] + frame_.w,
            s[kBy] - b0_.by, s[kBz] - b0_.bz,  s[kP] - magnetic};
  }

  /// F - Wx U, first for the whole field, and then for a U that holds no background.
  [[nodiscard]] Flux<Real> callers_flux() const {
    const auto [rho, mx, my, mz, by, bz, e] = fan_.flux;
    const Real u = frame_.u, v = frame_.v, w = frame_.w, bx = f_[kBx];
    const Real bx0 = b0_.bx, by0 = b0_.by, bz0 = b0_.bz;
    const Real moved_by = by - bx * v, moved_bz = bz - bx * w;
    const Real moved_e = e + u * mx + v * my + w * mz + (u * u + v * v + w * w) * rho / 2;
    return {rho,
            mx + u * rho + bx0 * bx0 - background_pressure(),
            my + v * rho + bx0 * by0,
            mz + w * rho + bx0 * bz0,
            moved_by + u * by0,
            moved_bz + u * bz0,
            isothermal_ ? 0
                        : moved_e - by0 * moved_by - bz0 * moved_bz +
                              u * (bx0 * bx - background_pressure())};
  }

  [[nodiscard]] std::vector<double> list(const Flux<Real>& first,
                                         std::initializer_list<Real> more = {}) const {
    std::vector<double> all(first.begin(), first.end());
    if (hydro_) all.erase(all.begin() + kBy, all.begin() + kP);
    all.insert(all.end(), more.begin(), more.end());
    return all;
  }

  bool hydro_, isothermal_, has_contact_ = false;
  double gamma_;
  lhlld::FaceVelocity<double> frame_;
  lhlld::BackgroundField<double> b0_;
  Face<Real> f_{};
  lhlld::StencilJumps<Real> jumps_{};
  Real sl_ = 0, sr_ = 0, theta_ = 1, phi_ = 1;
  Fan fan_{};
  std::array<Flux<Real>, 2> contact_{};
};

/// Faces with every kind of θ, φ and wave pattern: some are slow and smooth, and some lie in a
/// shock.
inline std::vector<EveryInput> varied_faces(std::size_t count, std::uint64_t seed) {
  Random random(seed);
  std::vector<EveryInput> faces(count);
  for (EveryInput& x : faces) {
    x = every_input(random);
    const double squeeze = random.chance(0.5) ? random.uniform(0, 2) : 0;
    for (auto* v : {&x.cells.v, &x.cells.w}) {
      for (double* above : {&v->left_above, &v->right_above}) *above -= 2 * squeeze;
    }
    x.cells.u_right -= squeeze;
    if (random.chance(0.7)) continue;
    x.bx = 0.1 * x.bx - x.background.bx;
    for (auto* s : {&x.left, &x.right})
      s->u = x.frame.u + 0.02 * s->u, s->v = x.frame.v + 0.1 * s->v, s->w = x.frame.w + 0.1 * s->w;
  }
  return faces;
}

/// Names the first member that differs, or is empty.
inline std::string first_difference(const Outputs& actual, const Outputs& expected,
                                    double tolerance = 1e-10) {
  if (actual.size() != expected.size()) return "the number of calls";
  for (const auto& [call, wanted] : expected) {
    const auto& found = actual.at(call);
    if (found.size() != wanted.size()) return call;
    for (std::size_t m = 0; m < wanted.size(); ++m) {
      if (!(std::abs(found[m] - wanted[m]) <= tolerance * (1 + std::abs(wanted[m]))))
        return call + ", member " + std::to_string(m) + ": " +
               show(std::array{found[m], wanted[m]});
    }
  }
  return "";
}

}  // namespace support
