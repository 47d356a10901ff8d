// From the Fortran module's arrays to the C interface's. bindings.f90 declares the same structs.
#pragma once

#include <string_view>

#include "call.hpp"

namespace lhlld::detail::c {

constexpr const char* another_module =
    "this program has the Fortran module of another version; compile it again";

constexpr int most_dimensions = 4;  // of the faces: the grid's three, and one that counts blocks

/// An argument of any rank: its first element, and each dimension's size and stride in bytes.
struct View {
  char name[16];  ///< as in the table
  const char* data;
  std::ptrdiff_t rank, size[most_dimensions + 1], stride[most_dimensions + 1];
};

/// Where each Variable lies, counted from 1, or 0 if it is absent.
struct Layout {
  int state[11], flux[11], variables_first;
};

inline int last_place(const int* order, std::ptrdiff_t count) {
  int last = 1;
  for (int k = 0; k < count; ++k) last = order[k] > last ? order[k] : last;
  return last;
}

struct Message {
  LHLLD_NOINLINE void say(const char* first, const char* second = "", const char* third = "") {
    for (const char* words : {first, second, third}) {
      while (*words != '\0' && length + 1 < sizeof text) text[length++] = *words++;
    }
    text[length] = '\0';
  }

  void say_shape(const std::ptrdiff_t* sizes, std::ptrdiff_t rank) {
    say("the shape (");
    for (int k = 0; k < rank; ++k) {
      char number[24];
      std::snprintf(number, sizeof number, "%td", sizes[k]);
      say(k > 0 ? ", " : "", number);
    }
    say(")");
  }

  std::size_t length = 0;
  char text[256];
};

/// What a call has besides its views.
struct FortranCall {
  const void* cleaning_speed;
  int operation, precision, axis, block_index, pressure_apart, psi_energy, views;
  int short_layout;  ///< for lhlld_batch, 1, or 2 with the variables first
};

/// Fills in a struct of arrays, or says which view has the wrong shape. The first view sets it.
/// A fourth dimension of faces becomes the call's layers.
class Views {
 public:
  Views(const Layout& layout, const FortranCall& c, Call& call, Message& mismatch)
      : layout_(layout),
        call_(call),
        mismatch_(mismatch),
        axis_(c.axis - 1),
        block_(c.block_index - 1),
        shift_(c.precision == LHLLD_FLOAT ? 2 : 3),
        first_(layout.variables_first != 0 ? 1 : 0) {}

  template <Operation Which, class Struct>
  void fill_in(Struct& given, Range<const View> views) {
    given_ = reinterpret_cast<char*>(&given);
    if (axis_ < 0 || axis_ > 2 || !take_shape(views[0], (Which & kFaces) != 0)) return;
    if (dimensions_ == 4) std::memset(call_.layer_strides, 0, sizeof call_.layer_strides);
    take_rows<Which>(views, std::make_index_sequence<kArrays>{});
    if (count_[0] <= 0 || count_[1] <= 0 || count_[2] <= 0 || count_[3] <= 0) return;
    for (int k = 0; k < 3; ++k) given.count[k] = static_cast<std::size_t>(count_[k]);
    call_.layers = static_cast<std::size_t>(count_[3]);
  }

 private:
  using Index = std::ptrdiff_t;

  bool take_shape(const View& v, bool faces) {
    dimensions_ = v.rank - (faces ? 1 : 0);
    axes_ = dimensions_ - (block_ >= 0 ? 1 : 0);
    if (block_ < -1 || (block_ >= 0 && block_ >= dimensions_)) {
      mismatch_.say("block_index must be one of the dimensions of ", faces ? "left's faces" : "e");
    } else if (axes_ < 0 || axes_ > 3) {
      mismatch_.say(
          faces ? "left must have one dimension for its variables, and up to three for its faces"
                : "e must have up to three dimensions",
          ", or four with block_index");
    } else if (!faces && axes_ < (axis_ == 2 ? 2 : 3)) {
      mismatch_.say(
          "e needs a dimension for each axis of the grid, and the grid both axes across the edge");
    }
    for (int k = 0; k < dimensions_ && mismatch_.length == 0; ++k)
      count_[k] = v.size[k + (faces ? first_ : 0)];
    return mismatch_.length == 0;
  }

  /// The module gives its arguments in the table's order, so that one pass finds them.
  template <Operation Which, std::size_t... Rows>
  void take_rows(Range<const View> views, std::index_sequence<Rows...> /*rows*/) {
    const View* next = views.first;
    const auto take_if_next = [&](auto row) {
      if constexpr ((table[row].operations & Which) != 0 && !table[row].own) {
        if (next == views.past || std::memcmp(table[row].name, next->name, sizeof next->name) != 0)
          return;
        if (mismatch_.length == 0) take<table[row].holds, (Which & kEdges) != 0>(row, *next);
        if constexpr (!shares_argument(row, Which)) ++next;
      }
    };
    (take_if_next(std::integral_constant<std::size_t, Rows>{}), ...);
    if (next != views.past) mismatch_.say(another_module);
  }

  /// With the next row.
  static constexpr bool shares_argument(std::size_t row, Operation operation) {
    return row + 1 < kArrays && (table[row + 1].operations & operation) != 0 &&
           std::string_view(table[row].name) == table[row + 1].name;
  }

  /// The dimension of the faces that runs along one of the grid's axes.
  [[nodiscard]] int along(int axis) const { return axis + (block_ >= 0 && axis >= block_ ? 1 : 0); }

  template <Holds Kind, bool Edges>
  LHLLD_NOINLINE void take(std::size_t which, const View& v) {
    const Row& row = table[which];
    constexpr bool cells = Kind == Holds::cells,
                   ordered = cells || Kind == Holds::state || Kind == Holds::fluxes;
    const int* order = Kind == Holds::fluxes ? layout_.flux : layout_.state + (cells ? kU : kRho);
    const Index count = cells ? axes_ : static_cast<Index>(row.count);
    const int variables = ordered ? last_place(order, count) : least_variables(Kind, count);
    const int skipped = variables > 0 ? first_ : 0;

    // The faces' cells reach one further along the axis, and one on each side across it.
    Index shape[] = {count_[0], count_[1], count_[2], count_[3]}, start = 0;
    const auto widen = [&](int axis, int more, int before) {
      shape[along(axis)] += more, start += before * v.stride[along(axis) + skipped];
    };
    for (int k = 0; cells && k < axes_; ++k) k == axis_ ? widen(k, 1, 0) : widen(k, 2, 1);
    for (int k = 0; Edges && k < 2; ++k) {
      if (row.side[k] >= 0) widen((axis_ + 1 + k) % 3, 1, row.side[k]);
    }
    if (!fits(row, v, shape, variables) || v.data == nullptr) return;

    const auto stride = [&, rank = v.rank - (variables > 0 ? 1 : 0)](int k) {
      return k < rank ? v.stride[k + skipped] >> shift_ : 0;
    };
    const Index strides[] = {stride(0), stride(1), stride(2)};
    call_.layer_strides[which] = stride(3);
    auto* arrays = reinterpret_cast<lhlld_array*>(given_ + row.member);
    if constexpr (Kind == Holds::pointer) {
      arrays = eigensystem_;
      std::memcpy(given_ + row.member, &arrays, sizeof(void*));
    }
    const Index there = variables > 0 ? v.size[variable_dimension(v)] : 1,
                step = variables > 0 ? v.stride[variable_dimension(v)] : 0;
    for (Index k = 0; k < count; ++k) {
      if (const Index n = ordered ? order[k] - 1 : k; n >= 0 && n < there)
        arrays[k] = {v.data + start + n * step, {strides[0], strides[1], strides[2]}};
    }
    auto* faces = reinterpret_cast<lhlld_faces*>(given_);
    for (int k = 0; cells && k < axes_; ++k) {
      static constexpr double at_rest = 0;  // in either precision
      if (block_ >= 0) faces->cell_stride[k] = stride(along(k));
      if (order[k] == 0) arrays[k] = {&at_rest, {}};
      if (order[k] == 0 && block_ >= 0)
        return mismatch_.say(
            "with block_index, cells needs a velocity along each axis of the grid");
    }
  }

  /// 0 for an array without a dimension for them.
  [[nodiscard]] int least_variables(Holds holds, Index count) const {
    if (holds == Holds::vector) return layout_.state[kW] > 0 ? 3 : layout_.state[kV] > 0 ? 2 : 1;
    if (holds == Holds::per_axis) return axes_ > 0 ? static_cast<int>(axes_) : 1;
    return count > 1 ? static_cast<int>(count) : 0;
  }

  [[nodiscard]] Index variable_dimension(const View& v) const {
    return first_ != 0 ? 0 : v.rank - 1;
  }

  /// Whether an array has `count` faces, and at least so many variables.
  LHLLD_DETAIL_HOT bool fits(const Row& row, const View& v, const Index* count, int variables) {
    const int more = variables > 0 ? 1 : 0;
    const bool once = row.use == Use::read_or_once && v.rank == more;
    bool good = once || v.rank == dimensions_ + more;
    for (int k = 0; k < dimensions_ && good && !once; ++k)
      good = v.size[k + first_ * more] == count[k];
    if (good && more > 0) good = v.size[variable_dimension(v)] >= variables;
    Index strides = 0;
    for (const Index stride : v.stride) strides |= stride;
    if (v.rank > 0 && v.rank <= most_dimensions + 1 && v.size[v.rank - 1] < 0) {
      mismatch_.say(
          row.name,
          " is an assumed-size array, or before gfortran 12, has a last upper bound of -1; ",
          "give a section of it, as in q(:, lo:hi)");
    } else if (!good) {
      explain(row, v, count, variables);
    } else if ((strides & ((1 << shift_) - 1)) != 0) {
      mismatch_.say(row.name, " does not lie on whole numbers' boundaries; give a copy of it");
    }
    return mismatch_.length == 0;
  }

  LHLLD_NOINLINE void explain(const Row& row, const View& v, const Index* count, int variables) {
    const bool deep = v.rank > 4 && (v.rank > 5 || dimensions_ < 4);
    mismatch_.say(row.name, v.rank == 0 ? " is one number"
                            : deep      ? " has over four dimensions"
                                        : " has ");
    if (v.rank > 0 && !deep) mismatch_.say_shape(v.size, v.rank);
    Index wanted[most_dimensions + 1];
    const int more = variables > 0 ? 1 : 0;
    wanted[first_ != 0 ? 0 : dimensions_] = variables;
    for (int k = 0; k < dimensions_; ++k) wanted[k + first_ * more] = count[k];
    mismatch_.say(", but must have ");
    mismatch_.say_shape(wanted, dimensions_ + more);
    if (more > 0) mismatch_.say(", with the variables ", first_ != 0 ? "first" : "last");
    if (row.use == Use::read_or_once) mismatch_.say(", or be given once for all faces");
  }

  const Layout& layout_;
  Call& call_;
  char* given_ = nullptr;
  Message& mismatch_;
  int axis_, block_;                 ///< block_ is -1 if no dimension counts blocks
  int shift_;                        ///< from bytes to numbers
  int first_;                        ///< 1 if the variables come first
  Index dimensions_ = 0, axes_ = 0;  ///< of the faces, and of the grid
  Index count_[most_dimensions] = {1, 1, 1, 1};
  lhlld_array eigensystem_[table[kEigensystem].count];
};

}  // namespace lhlld::detail::c
