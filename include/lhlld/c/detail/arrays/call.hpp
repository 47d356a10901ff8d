// A call's arrays, listed in the face's frame, and how a stage reads them.
#pragma once

#include "../../../detail/arrays/face_loop.hpp"
#include "../settings.hpp"
#include "table.hpp"

namespace lhlld::detail::c {

/// A set of a row's arrays, with a bit for each.
using Subset = unsigned;
constexpr Subset all = ~0U;

struct Call;
/// Names the first bad input of a face, from what the host gave at each place, or is null.
using FindFault = const char* (*)(const Settings&, const Call&, const double* inputs);

/// What a call asks for.
struct Request {
  std::size_t count[3] = {}, layers = 1;  ///< a layer is such a block of faces
  Operation operation;
  bool in_float, apart, psi_energy;
  bool overwrites;  ///< an output is the very same array as an input
  double cleaning_speed;
  FindFault find_fault;
  std::uint16_t listed[kArrays];  ///< the Subset of each row that is there, and is used
  std::uint8_t found[16];         ///< the places that a stage fills in for another
  std::uint8_t channels, found_count;
};

struct Call : Request {
  Channels<input_places> inputs;
  Channels<places - input_places> outputs;
  const lhlld_array* sources[places];     ///< by buffer, for a plan
  std::ptrdiff_t layer_strides[kArrays];  ///< by row, if there are several layers
};

/// A call's first bad face, and what the host gave for it at each place.
struct BadFace {
  std::size_t position[4];  ///< the layer comes last
  double inputs[input_places];
};

inline namespace LHLLD_DETAIL_TARGET {

inline bool has(const lhlld_array& array) {
  return array.data != nullptr;
}

/// The number of a vector's components, up to the last that is there.
inline int components(const lhlld_array (&vector)[3]) {
  return has(vector[2]) ? 3 : has(vector[1]) ? 2 : 1;
}

/// From a cell to the next along each of the grid's axes, in one component of its velocity.
inline const std::ptrdiff_t* cell_stride(const lhlld_faces& f, int component) {
  const std::ptrdiff_t* given = f.cell_stride;
  return (given[0] | given[1] | given[2]) != 0 ? given : f.cell_velocity[component].stride;
}

template <class... Places>
constexpr Subset only(Places... array) {
  return ((1U << array) | ...);
}

template <class... Rows>
LHLLD_DETAIL_HOT bool has(const Request& call, Rows... rows) {
  return (call.listed[rows] | ...) != 0;
}

/// Gives some of a row's arrays a buffer, for a stage to fill in.
template <Array Which, class... Places>
LHLLD_DETAIL_HOT void make_room(Request& call, Places... array) {
  static_assert(place<Which> + table[Which].count <= 256);
  ((call.found[call.found_count++] =
        static_cast<std::uint8_t>(static_cast<int>(place<Which>) + array)),
   ...);
}

/// Lists the arrays that are there, of those that arrays.wanted(row) names.
template <class Arrays, bool Layered>
class Lister {
 public:
  LHLLD_DETAIL_HOT Lister(const Arrays& arrays, Call& call)
      : arrays_(arrays),
        call_(call),
        inputs_(call.inputs),
        outputs_(call.outputs),
        in_float_(call.in_float) {
    for (int k = 0; k < 3; ++k) axes_[k] = (arrays.first_axis() + k) % 3;
    list_rows(std::make_index_sequence<kArrays>{});
    call.channels = static_cast<std::uint8_t>(buffers_);
  }

 private:
  // The compiler writes both loops out, so the table costs nothing at run time.
  template <std::size_t... Rows>
  LHLLD_DETAIL_HOT void list_rows(std::index_sequence<Rows...> /*rows*/) {
    ((call_.listed[Rows] = static_cast<std::uint16_t>(list<static_cast<Array>(Rows)>())), ...);
  }

  template <Array Which, std::size_t... Places>
  LHLLD_DETAIL_HOT Subset list(std::index_sequence<Places...> /*places*/ = {}) {
    constexpr Row row = table[Which];
    const void* member = reinterpret_cast<const char*>(&arrays_.given) + row.member;
    constexpr bool used = !row.own && (row.operations & Arrays::operation) != 0;
    if constexpr (Layered && used && sizeof...(Places) == 0) {
      inputs_.set_layer_stride(call_.layer_strides[Which]);
      outputs_.set_layer_stride(call_.layer_strides[Which]);
    }
    if constexpr (!used) {
      return 0;
    } else if constexpr (row.holds == Holds::pointer) {
      const auto* first = *static_cast<const lhlld_array* const*>(member);
      for (std::size_t k = 0; first != nullptr && k < row.count; ++k) add<Which>(first, k);
      return first != nullptr ? 1 : 0;
    } else if constexpr (sizeof...(Places) == 0) {
      return list<Which>(std::make_index_sequence<row.count>{});
    } else {
      const Subset wanted = arrays_.wanted(Which);
      const auto* first = static_cast<const lhlld_array*>(member);
      Subset there = 0;
      if (wanted != 0)
        ((there |= (wanted & only(Places)) != 0 && add<Which>(first, Places) ? only(Places) : 0),
         ...);
      return there;
    }
  }

  /// Lists the array that is a row's k-th in the face's frame, and returns whether it is there.
  template <Array Which>
  LHLLD_DETAIL_HOT bool add(const lhlld_array* first, std::size_t k) {
    constexpr Holds holds = table[Which].holds;
    const lhlld_array* array = first + k;
    std::ptrdiff_t further = 0;
    if constexpr (holds == Holds::vector || holds == Holds::per_axis) {
      array = first + axes_[k];
    } else if constexpr (holds == Holds::state || holds == Holds::fluxes) {
      if (k >= kU && k <= kBz) array = first + (k < kBx ? kU : kBx) + axes_[(k - kU) % 3];
    } else if constexpr (holds == Holds::cells) {
      // Two cells of u, and then a CellsAcross of v and of w.
      const auto n = static_cast<std::ptrdiff_t>(k + 4);
      const int axis = axes_[n / 6];
      array = first + axis;
      const std::ptrdiff_t ahead = k < 2 ? n - 4 : n / 3 % 2, aside = k < 2 ? 0 : n % 3 - 1;
      const std::ptrdiff_t* stride = cell_stride(arrays_.given, axis);
      further = (ahead * stride[axes_[0]] + aside * stride[axis]) * (in_float_ ? 4 : 8);
    }
    if (!has(*array)) return false;
    call_.sources[buffers_] = array;
    const char* data = static_cast<const char*>(array->data) + further;
    if constexpr (table[Which].use == Use::written) {
      outputs_.add(data, array->stride, place<Which> + k, buffers_++);
    } else {
      inputs_.add(data, array->stride, place<Which> + k, buffers_++);
    }
    return true;
  }

  const Arrays& arrays_;
  Call& call_;
  decltype(Call::inputs)::Adder inputs_;
  decltype(Call::outputs)::Adder outputs_;
  std::size_t buffers_ = 0;
  bool in_float_;
  int axes_[3];  ///< the host's axes that are the face's
};

/// A row's arrays from the `first`, as a Struct. at[place] is a number, or a pack of them.
template <Array Which, template <class> class Struct, class At>
LHLLD_DETAIL_HOT auto read(const At& at, std::size_t first = 0) {
  static_assert(leaf_count<Struct<double>>() <= table[Which].count);
  std::size_t next = place<Which> + first;
  auto take = [&] { return at[next++]; };
  return grow<Struct<double>>(take);
}

template <Array Which, class At>
LHLLD_DETAIL_HOT auto read(const At& at, std::size_t array = 0) {
  return at[place<Which> + array];
}

/// Of the arrays that the host gave in a row, at one face.
template <Array Which>
bool all_finite(const Request& call, const double* inputs, bool positive = false) {
  for (std::size_t k = 0; k < table[Which].count; ++k) {
    const double x = read<Which>(inputs, k);
    if ((call.listed[Which] & only(k)) != 0 && (!is_finite(x) || (positive && x <= 0)))
      return false;
  }
  return true;
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
