// LHLLD on the rows and layouts that hosts have, and with what they add to a face.
#include "faces.hpp"

namespace {

using namespace bench;
using Doubles = Arrays<double>;

/// A call for each row. As the long one does, each starts on a cache line.
void add_rows(const Lhlld<>& solver, int count) {
  const int rows = faces / count, step = (count + 7) / 8 * 8;
  const auto solve = [=](Doubles& a) {
    for (int i = 0; i < rows * step; i += step)
      batch(solver, count, a.side(0, i), a.side(kRight, i), a.in[kBx] + i, a.jumps(i), a.flux(i));
  };
  add("host/rows of " + std::to_string(count), States::random, solve, rows * count);
}

/// The faces along x of a block of cells, with two ghost cells at each end of a row.
void add_block(const Lhlld<>& solver, int count, bool with_stencil) {
  using Block = Pitched<double>;
  const int rows = count - 1, row_pitch = count + 3, planes = std::min(faces / (rows * rows), rows);
  const Extent extent{count, rows, planes};
  const auto block = [=](double* data) { return Block{data, 1, row_pitch, row_pitch * rows}; };
  const auto solve = [=, cells = std::vector<double>(6 * pitch<double>, 1)](Doubles& a) {
    const auto q = [&](int k) { return block(a.in[k]); };
    const auto f = [&](int k) { return block(a.out[k]); };
    const Primitive<Block> left{q(0), q(1), q(2), q(3), q(4), q(5), q(6)};
    const Primitive<Block> right{q(7), q(8), q(9), q(10), q(11), q(12), q(13)};
    const Conserved<Block> flux{f(0), f(1), f(2), f(3), f(4), f(5), f(6)};
    if (!with_stencil)
      return batch(solver, extent, left, right, q(kBx), VelocityJumps<Block>{q(kDu), q(kDv)}, flux);
    const auto v = [&](int k) {
      const double* data = &cells[2 * k * pitch<double>];
      return Pitched<const double>{data, 1, row_pitch, row_pitch * (rows + 2)}.from(1, 1, 1);
    };
    map_faces([solver](const auto& l, const auto& r, const auto& bx,
                       const auto& stencil) { return solver(l, r, bx, velocity_jumps(stencil)); },
              extent, flux, left, right, q(kBx), jump_stencil(AlongX{}, v(0), v(1), v(2)));
  };
  add("host/block with rows of " + std::to_string(count) +
          (with_stencil ? ", and the stencil" : ""),
      States::random, solve, count * rows * planes);
}

void add_interleaved(const Lhlld<>& solver) {
  const auto solve = [solver, own = std::make_shared<Interleaved>()](Doubles& a) {
    using Row = Strided<double>;
    const auto all = [](auto kind, double* q) {
      return decltype(kind){{q, 7},     {q + 1, 7}, {q + 2, 7}, {q + 3, 7},
                            {q + 4, 7}, {q + 5, 7}, {q + 6, 7}};
    };
    batch(solver, faces, all(Primitive<Row>{}, own->left), all(Primitive<Row>{}, own->right),
          a.in[kBx], a.jumps(), all(Conserved<Row>{}, own->flux));
  };
  add("host/interleaved", States::random, solve);
}

/// extra(more) gives the wrapper's argument, from five further arrays: three of 0.1, -9 and 9.
template <class Wrapped, class Extra>
void add_wrapper(const std::string& name, const Wrapped& solver, const Extra& extra) {
  auto more = std::make_shared<Doubles>(States::random);
  for (int k = 0; k < 5; ++k) std::fill_n(more->in[k], faces, k < 3 ? 0.1 : k == 3 ? -9 : 9);
  add("host/" + name, States::random, [=](Doubles& a) {
    map_faces(solver, faces, a.flux(), a.side(0), a.side(kRight), +a.in[kBx], extra(more->in),
              a.jumps());
  });
}

/// Every cell has a positive density, and the other inputs are any numbers.
void add_edges() {
  const auto cell = [](Doubles& a, int first, int i) {
    const auto s = a.side(first, i);
    return EdgeCell<double*>{s.rho, s.u, s.v, s.by, s.bz};
  };
  const auto face = [](Doubles& a, int k, int i) {
    return EdgeFace<double*>{a.in[k] + i, a.in[kBx] + i};
  };
  add("host/edge_field", States::random, [=](Doubles& a) {
    map_faces([](const auto&... parts) { return edge_field(parts...); }, faces, +a.out[0],
              cell(a, 0, 0), cell(a, 0, 1), cell(a, kRight, 0), cell(a, kRight, 1), face(a, kDu, 0),
              face(a, kDu, faces), face(a, kDv, 0), face(a, kDv, 1));
  });
}

/// On HLLD's flux. A mild row's reach is within the proof, and every pack of a harsh one is
/// limited.
void add_limiter(const IdealGas& gas, States states, const std::string& kind) {
  auto given = std::make_shared<Doubles>(states);
  batch(Hlld<>{gas}, faces, given->side(0), given->side(kRight), given->in[kBx], given->flux());
  add("limiter/" + kind, states, [=, reach = states == States::smooth ? 0.2 : 1](Doubles& a) {
    map_faces([=](const auto&... face) { return positive_flux(gas, face..., reach).flux; }, faces,
              a.flux(), given->flux(), a.side(0), a.side(kRight), +a.in[kBx]);
  });
}

}  // namespace

void add_host_benchmarks() {
  const IdealGas gas{5.0 / 3.0};
  const Lhlld<> solver{gas};
  for (const int count : {9, 17, 33}) {
    add_rows(solver, count);
    for (const bool with_stencil : {false, true}) add_block(solver, count, with_stencil);
  }
  add_interleaved(solver);
  add_edges();
  add("host/a long row that is off its cache line", States::random, [solver](Doubles& a) {
    batch(solver, faces, a.side(0, 1), a.side(kRight, 1), a.in[kBx] + 1, a.jumps(1), a.flux(1));
  });
  add("host/LHLLD+, no shock", States::calm, [plus = LhlldPlus<>{gas}](Doubles& a) {
    batch(plus, faces, a.side(0), a.side(kRight), a.in[kBx], a.jumps(), a.flux());
  });

  for (const auto& [name, states] :
       {std::pair{"no shock", States::calm}, {"a shock in every pack", States::random}}) {
    add(std::string("host/LHLLD+ on StencilJumps, ") + name, states,
        [plus = LhlldPlus<>{gas}](Doubles& a) {
          alignas(64) static const double none[faces] = {};
          const StencilJumps<const double*> jumps{
              {a.in[kDu], a.in[kDv]}, a.in[kDv], none, a.in[support::kP]};
          batch(plus, faces, a.side(0), a.side(kRight), a.in[kBx], jumps, a.flux());
        });
  }

  add_limiter(gas, States::smooth, "mild");
  add_limiter(gas, States::random, "harsh");

  add("host/HostEos", States::random,
      [more = std::make_shared<Doubles>(States::random)](Doubles& a) {
        const auto side = [&](int first) {
          return with_eos(a.side(first), more->in[first + 6], more->in[first]);
        };
        batch(Lhlld<HostEos>{HostEos{}}, faces, side(0), side(kRight), a.in[kBx], a.jumps(),
              a.flux());
      });
  add_wrapper("SplitField", SplitField{solver}, [](auto& q) {
    return BackgroundField<double*>{q[0], q[1], q[2]};
  });
  add_wrapper("MovingFace", MovingFace{solver}, [](auto& q) {
    return FaceVelocity<double*>{q[0], q[1], q[2]};
  });
  add_wrapper("HostSpeeds", HostSpeeds{solver}, [](auto& q) {
    return SignalSpeeds<double*>{q[3], q[4]};
  });
  add_wrapper("HostSoundSpeed", HostSoundSpeed{Lhlld<IsothermalGas>{IsothermalGas{1}}},
              [](auto& q) { return SoundSpeed<double*>{q[0]}; });
}
