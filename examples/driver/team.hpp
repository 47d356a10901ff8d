// The processes of a run: MPI ranks, or just this one. Only team.cpp knows of MPI.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <stdexcept>
#include <vector>

#include "numerics/fields.hpp"
#include "numerics/neighbours.hpp"

namespace driver {

/// An error that every member of the team has.
struct SharedError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Every member of the team must make the same calls, in the same order.
class Team final : public Neighbours {
 public:
  Team();
  ~Team() override;

  /// Gives each member a slab of the grid's rows. Members that a thin grid has no slab for leave
  /// the team, and get false.
  bool divide(int ny);

  [[nodiscard]] bool is_root() const { return rank_ == 0; }
  [[nodiscard]] int rank() const { return rank_; }
  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] int size_on_this_machine() const { return local_size_; }
  /// Some MPI libraries do not.
  [[nodiscard]] bool allows_threads() const { return allows_threads_; }
  [[nodiscard]] Slab slab_of(int rank) const;
  [[nodiscard]] Slab slab() const { return slab_of(rank_); }

  void exchange(Edge lower, Edge upper, std::size_t bytes, bool periodic) const override;
  void maximise(double* values, int count) const override;
  [[nodiscard]] std::int64_t sum(std::int64_t value) const;

  /// Copies `owner`'s bytes over everyone else's.
  void share(int owner, void* data, std::size_t bytes) const;

  /// Copies `owner`'s values over the root's, of the same length.
  void send_to_root(int owner, std::vector<double>& values) const;

  /// Runs `work`. If it throws anywhere, the lowest such rank's error is thrown everywhere, as a
  /// SharedError.
  void together(const std::function<void()>& work) const;

  /// Ends every member. After an error of its own, the others would wait for this one for ever.
  void abort() const;

  void on_root(const std::function<void()>& work) const {
    together([&] {
      if (is_root()) work();
    });
  }

 private:
  struct Communicator;
  std::unique_ptr<Communicator> mpi_;
  int rank_ = 0, size_ = 1, local_size_ = 1, ny_ = 0;
  bool allows_threads_ = true;
};

}  // namespace driver
