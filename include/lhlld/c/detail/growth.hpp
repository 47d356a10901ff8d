// Reads the structs of a program that was compiled against an earlier or a later lhlld.h.
#pragma once

#include <cstddef>
#include <cstring>

#include "../lhlld.h"

namespace lhlld::detail::c {

/// A struct's size in the first version that had it.
template <class Struct>
inline constexpr std::size_t first_size = offsetof(lhlld_options, phi_lower_bound) + sizeof(double);
template <>
inline constexpr std::size_t first_size<lhlld_faces> = offsetof(lhlld_faces, bad_face) +
                                                       sizeof(lhlld_faces::bad_face);
template <>
inline constexpr std::size_t first_size<lhlld_edges> = offsetof(lhlld_edges, bad_edge) +
                                                       sizeof(lhlld_edges::bad_edge);

static_assert(sizeof(void*) != 8 ||
                  (first_size<lhlld_options> == 72 && first_size<lhlld_faces> == 3128 &&
                   first_size<lhlld_edges> == 3520),
              "lhlld: new members go at the ends of the structs");

/// Copies the members that both sides know, over zeros. Returns why it cannot, or null.
template <class Struct>
const char* copy_known(const Struct& given, std::size_t size, Struct& known) {
  if (size < first_size<Struct>) return "no version of this struct is so small";
  const auto* bytes = reinterpret_cast<const unsigned char*>(&given);
  for (std::size_t k = sizeof known; k < size; ++k) {
    if (bytes[k] != 0) return "the call sets a member that is newer than this library";
  }
  std::memcpy(&known, bytes, size < sizeof known ? size : sizeof known);
  return nullptr;
}

}  // namespace lhlld::detail::c
