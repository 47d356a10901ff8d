// A solver beside HLLD and LHLLD, on flows that are drawn at random.
#pragma once

#include <cstdint>
#include <string>

/// Prints the wins and losses for each kind of flow, and then each loss, the worst first.
void random_survey(std::uint64_t seed, const std::string& solver);
