// Gathers a tile of faces for an operation's stages, scatters their results, and marks bad faces.
#pragma once

#include "call.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

/// One pack of faces, in each of a tile's arrays.
template <class T>
struct At {
  Cursor<T> cursor;

  LHLLD_DETAIL_HOT T operator[](std::size_t place) const { return from(place)(); }
  [[nodiscard]] LHLLD_DETAIL_HOT Cursor<T> from(std::size_t place) const {
    return {cursor.array + place, cursor.face, cursor.last};
  }
};

/// Writes numbers or structs of them to a row's arrays from the First, and returns their sum.
template <Array Which, std::size_t First = 0, class T, class... Results>
LHLLD_DETAIL_HOT T write(At<T> at, const Results&... results) {
  static_assert(First + (leaf_count<Results>() + ...) <= table[Which].count);
  Cursor<T> next = at.from(place<Which> + First);
  T sum = T(0);
  bool first = true;
  auto store = [&](const T& x) { next(x), sum = std::exchange(first, false) ? x : sum + x; };
  (for_each_leaf(store, results), ...);
  return sum;
}

/// The type that the stages compute in.
template <class Number>
using PackOf = std::conditional_t<Register<Number>::lanes == 1, Number, Pack<Number, 0>>;

/// The stages may keep `Kept` numbers of each face, besides its arrays.
template <class Number, std::size_t Kept>
class Tiles {
 public:
  using T = PackOf<Number>;
  using Index = std::ptrdiff_t;

  Tiles(const Settings& own, const Call& listed)
      : settings(own),
        call(listed),
        loop_(call.count, call.inputs.bundles(), call.outputs.bundles(), room_, share_out_room(),
              arrays_, call.overwrites) {}

  /// Runs stages(*this) on each tile. Returns whether every face was good, and otherwise fills in
  /// the first that was not.
  bool run(void (*stages)(Tiles&), BadFace& first) {
    for (; loop_.gather(); loop_.scatter()) {
      suspect_ = !LHLLD_DETAIL_HAS_NAN;
      stages(*this);
      if (suspect_) mark_bad_faces(first);
    }
    return good_;
  }

  /// An Item for each pack of the tile.
  template <class Item>
  [[nodiscard]] Range<Item> kept() const {
    static_assert(sizeof(Item) <= Kept * sizeof(T));
    auto* first = static_cast<Item*>(kept_);
    return {first, first + packs().count()};
  }

  /// Runs stage(n, at) on each pack. It returns the sum of its outputs, to be watched.
  template <class Stage>
  LHLLD_NOINLINE LHLLD_DETAIL_FLATTEN LHLLD_DETAIL_SCHEDULED void each(const Stage stage) {
    const Packs<T> tile = packs();
    T sum = T(0);
    for (Index n = 0; n < tile.count(); ++n) sum = sum + stage(n, At<T>{tile[n]});
    if (NumberTraits<T>::any(select(nan_unless_finite(sum) < T(1), T(1), T(0)) < T(1)))
      suspect_ = true;
  }

  const Settings& settings;
  const Call& call;

 private:
  /// A call with many arrays gets shorter tiles, so that any call fits a thread's small stack.
  static constexpr std::size_t room = std::size_t{31} * 1024 / sizeof(Number);
  alignas(64) static constexpr Number zeros[tile_capacity<Number>] = {};

  /// Divides the room among the channels' buffers, those of what the stages find, and what they
  /// keep. Returns how many faces a tile can then hold.
  Index share_out_room() {
    constexpr std::size_t lanes = Register<Number>::lanes, most = tile_capacity<Number>;
    static_assert((places + Kept) * lanes <= room);
    const std::size_t fitting =
        room / lanes / (call.channels + call.found_count + 1 + Kept) * lanes;
    const std::size_t capacity = fitting < most ? fitting : most;

    // An absent input is 0, and the outputs that were not asked for share a buffer. The loop then
    // points to the arrays that are there.
    Number* next = room_ + call.channels * capacity;
    // NOLINTNEXTLINE(*-const-cast): inputs are never written
    for (std::size_t n = 0; n < input_places; ++n) arrays_[n] = const_cast<Number*>(zeros);
    for (std::size_t n = input_places; n < (has(call, kEigensystem) ? places : place<kEigensystem>);
         ++n)
      arrays_[n] = next;
    for (std::size_t n = 0; n < call.found_count; ++n) arrays_[call.found[n]] = next += capacity;
    kept_ = next + capacity;
    return static_cast<Index>(capacity);
  }

  [[nodiscard]] Packs<T> packs() const { return {arrays_, 0, loop_.faces()}; }

  [[nodiscard]] BadFace face_at(Index face) const {
    BadFace found{};
    for (int axis = 0; axis < 3; ++axis)
      found.position[axis] = static_cast<std::size_t>(loop_.position(face, axis));
    for (const Channel& c : call.inputs.all())
      found.inputs[c.place] = static_cast<double>(arrays_[c.place][face]);
    return found;
  }

  /// A face is bad if its witness is not finite, or any output that was asked for. A compiler
  /// that believes in no NaN may lose one on the way, so under it the inputs are checked too.
  [[nodiscard]] bool is_good(Index face) const {
    bool good = is_finite(arrays_[place<kWitness>][face]);
    for (const Channel& c : call.outputs.all()) good = good && is_finite(arrays_[c.place][face]);
    if constexpr (!LHLLD_DETAIL_HAS_NAN)
      good = good && call.find_fault(settings, call, face_at(face).inputs) == nullptr;
    return good;
  }

  LHLLD_NOINLINE void mark_bad_faces(BadFace& first) {
    const auto number = [count = call.count](const BadFace& face) {
      const std::size_t* at = face.position;
      return at[0] + count[0] * (at[1] + count[1] * at[2]);
    };
    for (Index face = 0; face < loop_.faces(); ++face) {
      if (is_good(face)) continue;
      for (const Channel& c : call.outputs.all()) arrays_[c.place][face] = not_a_number<Number>();
      if (const BadFace bad = face_at(face); good_ || number(bad) < number(first)) first = bad;
      good_ = false;
    }
  }

  bool good_ = true;
  bool suspect_ = false;  ///< the tile may hold a bad face
  Number* arrays_[places];
  void* kept_;
  alignas(64) Number room_[room];
  FaceLoop<Number> loop_;
};

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
