// The one description of every array. Listing, overlap, plans, errors and Fortran all read it.
#pragma once

#include <cstddef>

#include "../../lhlld.h"

namespace lhlld::detail::c {

enum Operation : unsigned { kSolve = 1, kLimit = 2, kEdge = 4, kUctEdge = 8 };
constexpr unsigned kFaces = kSolve | kLimit, kEdges = kEdge | kUctEdge;

enum class Holds {
  numbers,
  vector,    ///< along x, y and z, which the listing turns into the face's frame
  per_axis,  ///< likewise, but a host needs only those along its grid's axes
  state,     ///< an lhlld_state, or its first members
  fluxes,
  cells,    ///< a vector, which is listed at each cell of a JumpStencil
  pointer,  ///< to its arrays
};

/// In Fortran, an input that is `read_or_once` may be one number for all faces.
enum class Use { read, read_or_once, written };

// A FACE is a member of lhlld_faces, and an EDGE one of lhlld_edges. An OWN row holds what one
// stage finds for another. The witness is a result that is finite unless the face or the edge is
// bad. In Fortran, one array holds the cells or the faces on both sides of the edges. `east` and
// `north` say which side a row takes, and are -1 where the array has just one entry for each edge.
// clang-format off
#define LHLLD_DETAIL_ARRAYS(FACE, EDGE, OWN)                                                                     \
  /*   row            member            Fortran's name   count  holds     use           by        east, north */ \
  OWN (kWitness,                                             1,           written,      kFaces | kEdges)         \
  FACE(kLeft,         left,             "left",             11, state,    read,         kFaces)                  \
  FACE(kRight,        right,            "right",            11, state,    read,         kFaces)                  \
  FACE(kBNormal,      b_normal,         "bx",                1, numbers,  read_or_once, kFaces)                  \
  FACE(kDu,           du,               "du",                1, numbers,  read_or_once, kSolve)                  \
  FACE(kDv,           dv,               "dv",                1, numbers,  read_or_once, kSolve)                  \
  FACE(kFrozenTheta,  frozen_theta,     "frozen_theta",      1, numbers,  read_or_once, kSolve)                  \
  FACE(kFrozenPhi,    frozen_phi,       "frozen_phi",        1, numbers,  read_or_once, kSolve)                  \
  FACE(kCells,        cell_velocity,    "cells",            14, cells,    read,         kSolve)                  \
  FACE(kWidths,       cell_widths,      "cell_widths",       3, per_axis, read_or_once, kSolve)                  \
  FACE(kGeometry,     geometric_strain, "geometric_strain",  3, per_axis, read_or_once, kSolve)                  \
  FACE(kSpeeds,       signal_speeds,    "signal_speeds",     2, numbers,  read_or_once, kSolve)                  \
  FACE(kBackground,   background,       "background",        3, vector,   read_or_once, kFaces)                  \
  FACE(kFrame,        face_velocity,    "face_velocity",     3, vector,   read_or_once, kFaces)                  \
  FACE(kSound,        sound_speed,      "sound_speed",       1, numbers,  read_or_once, kFaces)                  \
  FACE(kReach,        reach,            "reach",             1, numbers,  read_or_once, kLimit)                  \
  OWN (kStrains,                                             3,           read,         kSolve)                  \
  OWN (kBxFlux,                                              1,           read,         kSolve)                  \
  FACE(kGivenFlux,    flux,             "flux",              8, fluxes,   read,         kLimit)                  \
  FACE(kFlux,         flux,             "flux",              9, fluxes,   written,      kFaces)                  \
  FACE(kShare,        share,            "share",             1, numbers,  written,      kLimit)                  \
  FACE(kMaxSpeed,     max_speed,        "max_speed",         1, numbers,  written,      kSolve)                  \
  FACE(kPressure,     total_pressure,   "total_pressure",    1, numbers,  written,      kSolve)                  \
  FACE(kTheta,        theta,            "theta",             1, numbers,  written,      kSolve)                  \
  FACE(kPhi,          phi,              "phi",               1, numbers,  written,      kSolve)                  \
  FACE(kShockWeight,  shock_weight,     "shock_weight",      1, numbers,  written,      kSolve)                  \
  FACE(kWaves,        wave_speeds,      "wave_speeds",       5, numbers,  written,      kSolve)                  \
  FACE(kState,        face,             "face_state",        8, state,    written,      kSolve)                  \
  FACE(kContactLeft,  contact_left,     "contact_left",      8, state,    written,      kSolve)                  \
  FACE(kContactRight, contact_right,    "contact_right",     8, state,    written,      kSolve)                  \
  FACE(kContactP,     contact_pressure, "contact_pressure",  1, numbers,  written,      kSolve)                  \
  FACE(kUct,          uct,              "uct",               6, numbers,  written,      kSolve)                  \
  FACE(kTransport,    transport_speeds, "transport_speeds",  2, numbers,  written,      kSolve)                  \
  FACE(kEigensystem,  eigensystem,      "eigensystem",     105, pointer,  written,      kSolve)                  \
  EDGE(kE,            e,                "e",                 1, numbers,  written,      kEdges,   -1, -1)        \
  EDGE(kSw,           cells[0],         "cells",             7, state,    read,         kEdge,     0,  0)        \
  EDGE(kSe,           cells[1],         "cells",             7, state,    read,         kEdge,     1,  0)        \
  EDGE(kNw,           cells[2],         "cells",             7, state,    read,         kEdge,     0,  1)        \
  EDGE(kNe,           cells[3],         "cells",             7, state,    read,         kEdge,     1,  1)        \
  EDGE(kSouthFlux,    flux[0],          "first_flux",        7, fluxes,   read,         kEdge,    -1,  0)        \
  EDGE(kNorthFlux,    flux[1],          "first_flux",        7, fluxes,   read,         kEdge,    -1,  1)        \
  EDGE(kWestFlux,     flux[2],          "second_flux",       7, fluxes,   read,         kEdge,     0, -1)        \
  EDGE(kEastFlux,     flux[3],          "second_flux",       7, fluxes,   read,         kEdge,     1, -1)        \
  EDGE(kSouthB,       b_normal[0],      "first_b",           1, numbers,  read,         kEdge,    -1,  0)        \
  EDGE(kNorthB,       b_normal[1],      "first_b",           1, numbers,  read,         kEdge,    -1,  1)        \
  EDGE(kWestB,        b_normal[2],      "second_b",          1, numbers,  read,         kEdge,     0, -1)        \
  EDGE(kEastB,        b_normal[3],      "second_b",          1, numbers,  read,         kEdge,     1, -1)        \
  EDGE(kSouthUct,     uct[0],           "first_uct",         4, numbers,  read,         kUctEdge, -1,  0)        \
  EDGE(kNorthUct,     uct[1],           "first_uct",         4, numbers,  read,         kUctEdge, -1,  1)        \
  EDGE(kWestUct,      uct[2],           "second_uct",        4, numbers,  read,         kUctEdge,  0, -1)        \
  EDGE(kEastUct,      uct[3],           "second_uct",        4, numbers,  read,         kUctEdge,  1, -1)        \
  EDGE(kUctVelocity,  velocity,         "velocity",          4, numbers,  read,         kUctEdge, -1, -1)        \
  EDGE(kUctB,         b_normal,         "b_normal",          4, numbers,  read,         kUctEdge, -1, -1)        \
  EDGE(kEdgeB0,       background,       "background",        3, vector,   read_or_once, kEdges,   -1, -1)
// clang-format on

struct Row {
  char name[17];
  std::size_t member;  ///< in bytes, from the start of the struct
  std::size_t count;
  Holds holds;
  Use use;
  unsigned operations;
  bool own;
  int side[2];
};

#define LHLLD_DETAIL_ROW(row, ...) row,
#define LHLLD_DETAIL_FACE(row, member, name, count, holds, use, by) \
  {name, offsetof(lhlld_faces, member), count, Holds::holds, Use::use, by, false, {-1, -1}},
#define LHLLD_DETAIL_EDGE(row, member, name, count, holds, use, by, east, north) \
  {name, offsetof(lhlld_edges, member), count, Holds::holds, Use::use, by, false, {east, north}},
#define LHLLD_DETAIL_OWN(row, count, use, by) \
  {"", 0, count, Holds::numbers, Use::use, by, true, {}},

enum Array { LHLLD_DETAIL_ARRAYS(LHLLD_DETAIL_ROW, LHLLD_DETAIL_ROW, LHLLD_DETAIL_ROW) kArrays };
inline constexpr Row table[] = {
    LHLLD_DETAIL_ARRAYS(LHLLD_DETAIL_FACE, LHLLD_DETAIL_EDGE, LHLLD_DETAIL_OWN)};

/// The arrays of a state or a flux, in the face's frame. A flux has its energy at kP.
enum Variable { kRho, kU, kV, kW, kBx, kBy, kBz, kP, kModulus, kEnergy, kPsi, kPsiFlux = kP + 1 };

/// How many of a tile's inputs, or of its outputs, are taken by these operations' rows before
/// `end`.
constexpr std::size_t taken(int end, bool written, unsigned operations = ~0U) {
  std::size_t past[kArrays + 1] = {};  // of each row
  for (int row = 0; row <= end; ++row) {
    const unsigned by = row < end ? table[row].operations : operations;
    for (int earlier = 0; earlier < row; ++earlier) {
      const bool meets =
          (table[earlier].use == Use::written) == written && (table[earlier].operations & by) != 0;
      if (meets && past[earlier] > past[row]) past[row] = past[earlier];
    }
    if (row < end) past[row] += table[row].count;
  }
  return past[end];
}

constexpr std::size_t input_places = taken(kArrays, false);
constexpr std::size_t places = input_places + taken(kArrays, true);

/// Where a row's first array lies among those of a tile. The outputs follow the inputs, and rows
/// that share no operation may share places.
template <Array Which, bool Written = table[Which].use == Use::written>
constexpr std::size_t place = (Written ? input_places : 0) +
                              taken(Which, Written, table[Which].operations);

}  // namespace lhlld::detail::c
