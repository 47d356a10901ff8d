// From the Fortran module's arrays to the C interface's. bindings.f90 declares the same structs.
#pragma once

#include "call.hpp"

namespace lhlld::detail::c {

constexpr const char* another_module =
    "this program has the Fortran module of another version; compile it again";

constexpr int most_dimensions = 3;  // of the faces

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

inline int last_place(const int* order, std::size_t count) {
  int last = 0;
  for (std::size_t k = 0; k < count; ++k) last = order[k] > last ? order[k] : last;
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

/// Fills in a struct of arrays, or says which view has the wrong shape. The first view sets it.
class Views {
 public:
  template <class Struct>
  Views(const Layout& layout, Range<const View> views, Struct& given, Message& mismatch)
      : layout_(layout),
        given_(reinterpret_cast<char*>(&given)),
        mismatch_(mismatch),
        axis_(given.axis),
        bytes_(given.precision == LHLLD_FLOAT ? 4 : 8),
        first_(layout.variables_first != 0 ? 1 : 0) {
    take_all(views);
    if (count_[0] > 0 && count_[1] > 0 && count_[2] > 0) {
      for (int k = 0; k < 3; ++k) given.count[k] = static_cast<std::size_t>(count_[k]);
    }
  }

 private:
  using Index = std::ptrdiff_t;

  void take_all(Range<const View> views) {
    dimensions_ = views[0].rank - 1;
    if (dimensions_ < 0 || dimensions_ > most_dimensions)
      return mismatch_.say(
          "left must have one dimension for its variables, and up to three for its faces");
    for (int k = 0; k < dimensions_; ++k) count_[k] = views[0].size[k + first_];
    // The module gives its arguments in the table's order, so that one pass finds them.
    const Row* row = table;
    for (const View& view : views) {
      while (row < table + kArrays && std::memcmp(row->name, view.name, sizeof view.name) != 0)
        ++row;
      if (row == table + kArrays) return mismatch_.say(another_module);
      take(*row, view);
      if (mismatch_.length > 0) return;
    }
  }

  void take(const Row& row, const View& v) {
    auto* arrays = reinterpret_cast<lhlld_array*>(given_ + row.member);
    if (row.holds == Holds::cells) return take_cells(row, v, arrays);
    const int* order = row.holds == Holds::state    ? layout_.state
                       : row.holds == Holds::fluxes ? layout_.flux
                                                    : nullptr;
    const int variables = order != nullptr ? last_place(order, row.count) : least_variables(row);
    if (!fits(row, v, count_, variables) || v.data == nullptr) return;
    if (row.holds == Holds::pointer) {
      arrays = eigensystem_;
      std::memcpy(given_ + row.member, &arrays, sizeof(void*));
    }
    const lhlld_array first = array_of(v, variables > 0);
    if (variables == 0) return void(*arrays = first);
    const Index there = v.size[variable_dimension(v)], step = v.stride[variable_dimension(v)];
    for (Index k = 0; k < static_cast<Index>(row.count); ++k) {
      if (const Index n = order != nullptr ? order[k] - 1 : k; n >= 0 && n < there)
        arrays[k] = {v.data + n * step, {first.stride[0], first.stride[1], first.stride[2]}};
    }
  }

  /// 0 for an array without a dimension for them.
  [[nodiscard]] int least_variables(const Row& row) const {
    if (row.holds == Holds::vector)
      return layout_.state[kW] > 0 ? 3 : layout_.state[kV] > 0 ? 2 : 1;
    if (row.holds == Holds::per_axis) return dimensions_ > 0 ? static_cast<int>(dimensions_) : 1;
    return row.count > 1 ? static_cast<int>(row.count) : 0;
  }

  /// The cells reach one further than the faces along the axis, and one on each side across it.
  void take_cells(const Row& row, const View& v, lhlld_array* velocity) {
    Index count[most_dimensions] = {}, margin = 0;
    for (int k = 0; k < dimensions_; ++k) {
      count[k] = count_[k] + (k == axis_ ? 1 : 2);
      if (k != axis_) margin += v.stride[k + first_];
    }
    const int* order = layout_.state + kU;
    const int variables = last_place(order, static_cast<std::size_t>(dimensions_));
    if (!fits(row, v, count, variables > 0 ? variables : 1) || v.data == nullptr) return;
    for (int k = 0; k < dimensions_; ++k) {
      static constexpr double zero = 0;  // in either precision
      const Index further = margin + (order[k] - 1) * v.stride[variable_dimension(v)];
      velocity[k] = order[k] > 0 ? array_of(v, true, further) : lhlld_array{&zero, {}};
    }
  }

  [[nodiscard]] Index variable_dimension(const View& v) const {
    return first_ != 0 ? 0 : v.rank - 1;
  }

  [[nodiscard]] LHLLD_DETAIL_HOT lhlld_array array_of(const View& v, bool has_variables,
                                                      Index bytes_further = 0) const {
    const auto stride = [&](int k) {
      const Index bytes =
          k < v.rank - has_variables ? v.stride[k + (has_variables ? first_ : 0)] : 0;
      return bytes_ == 4 ? bytes / 4 : bytes / 8;
    };
    return {v.data + bytes_further, {stride(0), stride(1), stride(2)}};
  }

  /// Whether an array has `count` faces, and at least so many variables.
  bool fits(const Row& row, const View& v, const Index* count, int variables) {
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
    } else if ((strides & (bytes_ - 1)) != 0) {
      mismatch_.say(row.name, " does not lie on whole numbers' boundaries; give a copy of it");
    }
    return mismatch_.length == 0;
  }

  LHLLD_NOINLINE void explain(const Row& row, const View& v, const Index* count, int variables) {
    mismatch_.say(row.name, v.rank == 0  ? " is one number"
                            : v.rank > 4 ? " has over four dimensions"
                                         : " has ");
    if (v.rank > 0 && v.rank <= 4) mismatch_.say_shape(v.size, v.rank);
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
  char* given_;
  Message& mismatch_;
  int axis_, bytes_, first_;  ///< first_ is 1 if the variables come first
  Index dimensions_ = 0, count_[most_dimensions] = {1, 1, 1};
  lhlld_array eigensystem_[table[kEigensystem].count];
};

}  // namespace lhlld::detail::c
