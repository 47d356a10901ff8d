// The fluxes that were worked out in 50 digits.
#pragma once

#include <fstream>

#include "faces.hpp"

namespace support {

struct ReferenceFlux {
  std::string name, scheme;
  Face<double> face;
  double gamma;
  Flux<double> flux;
};

/// The rows of data/fluxes.csv, up to any that cannot be read.
inline std::vector<ReferenceFlux> reference_fluxes(const char* path) {
  std::ifstream file(path);
  std::string line;
  std::getline(file, line);
  std::vector<ReferenceFlux> rows;
  while (std::getline(file, line)) {
    std::replace(line.begin(), line.end(), ',', ' ');
    std::istringstream text(line);
    ReferenceFlux row{};
    text >> row.name >> row.scheme;
    for (int k = 0; k <= kBx; ++k) text >> row.face[k];
    text >> row.gamma >> row.face[kDu] >> row.face[kDv];
    for (double& component : row.flux) text >> component;
    if (!text) break;
    rows.push_back(row);
  }
  return rows;
}

}  // namespace support
