// Vectors, for setting up flows in any direction.
#pragma once

#include <cmath>

#include "host.hpp"

namespace host {

inline const double pi = std::acos(-1.0);

inline Point operator+(const Point& a, const Point& b) {
  return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}

inline Point operator*(double factor, const Point& a) {
  return {factor * a[0], factor * a[1], factor * a[2]};
}

inline Point operator-(const Point& a, const Point& b) {
  return a + -1 * b;
}

inline double dot(const Point& a, const Point& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline Point cross(const Point& a, const Point& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

inline double length(const Point& a) {
  return std::sqrt(dot(a, a));
}

inline Point unit(const Point& a) {
  return 1 / length(a) * a;
}

inline Point velocity(const Cell& q) {
  return {q.vx, q.vy, q.vz};
}

inline Point field(const Cell& q) {
  return {q.bx, q.by, q.bz};
}

inline Cell cell_of(double rho, const Point& v, const Point& b, double p) {
  return {rho, v[0], v[1], v[2], b[0], b[1], b[2], p};
}

}  // namespace host
