#include "team.hpp"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <string>

#ifdef DRIVER_HAS_MPI
#include <mpi.h>
#endif

namespace driver {
namespace {

/// The fewest processes that the launcher can have started.
long launched() {
  long count = 1;
  for (const auto& [name, more] :
       {std::pair{"OMPI_COMM_WORLD_SIZE", 0}, {"PMI_SIZE", 0}, {"PMI_RANK", 1}, {"PMIX_RANK", 1}}) {
    if (const char* value = std::getenv(name)) count = std::max(count, std::atol(value) + more);
  }
  return count;
}

}  // namespace

#ifdef DRIVER_HAS_MPI

/// Starting MPI takes time and can fail, so a plain run leaves it alone.
static bool started_by_mpirun() {
  const auto names = {"OMPI_COMM_WORLD_SIZE", "PMI_RANK", "PMIX_RANK"};
  return std::any_of(names.begin(), names.end(),
                     [](const char* name) { return std::getenv(name) != nullptr; });
}

struct Team::Communicator {
  MPI_Comm members = MPI_COMM_WORLD;
};

Team::Team() {
  if (!started_by_mpirun()) return;
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
  mpi_ = std::make_unique<Communicator>();
  allows_threads_ = provided >= MPI_THREAD_FUNNELED;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &size_);
  if (size_ < launched()) {
    MPI_Finalize();
    throw std::runtime_error(
        "the launcher started several processes, but they cannot see each other; use the mpirun of "
        "the MPI that this driver was built with");
  }
  MPI_Comm machine = MPI_COMM_NULL;
  MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, rank_, MPI_INFO_NULL, &machine);
  MPI_Comm_size(machine, &local_size_);
  MPI_Comm_free(&machine);
}

Team::~Team() {
  if (mpi_) MPI_Finalize();
}

void Team::abort() const {
  if (mpi_) MPI_Abort(MPI_COMM_WORLD, 1);
}

void Team::exchange(Edge lower, Edge upper, std::size_t bytes, bool periodic) const {
  const int below = periodic || rank_ > 0 ? (rank_ + size_ - 1) % size_ : MPI_PROC_NULL;
  const int above = periodic || rank_ + 1 < size_ ? (rank_ + 1) % size_ : MPI_PROC_NULL;
  const int count = static_cast<int>(bytes);
  MPI_Sendrecv(lower.own_rows, count, MPI_BYTE, below, 0, upper.ghost_rows, count, MPI_BYTE, above,
               0, mpi_->members, MPI_STATUS_IGNORE);
  MPI_Sendrecv(upper.own_rows, count, MPI_BYTE, above, 1, lower.ghost_rows, count, MPI_BYTE, below,
               1, mpi_->members, MPI_STATUS_IGNORE);
}

void Team::maximise(double* values, int count) const {
  if (mpi_) MPI_Allreduce(MPI_IN_PLACE, values, count, MPI_DOUBLE, MPI_MAX, mpi_->members);
}

std::int64_t Team::sum(std::int64_t value) const {
  if (mpi_) MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_INT64_T, MPI_SUM, mpi_->members);
  return value;
}

void Team::share(int owner, void* data, std::size_t bytes) const {
  if (mpi_) MPI_Bcast(data, static_cast<int>(bytes), MPI_BYTE, owner, mpi_->members);
}

void Team::send_to_root(int owner, std::vector<double>& values) const {
  const int count = static_cast<int>(values.size());
  if (owner == 0) return;
  if (rank_ == owner) MPI_Send(values.data(), count, MPI_DOUBLE, 0, 2, mpi_->members);
  if (rank_ == 0)
    MPI_Recv(values.data(), count, MPI_DOUBLE, owner, 2, mpi_->members, MPI_STATUS_IGNORE);
}

#else

struct Team::Communicator {};

Team::Team() {
  if (launched() > 1)
    throw std::runtime_error("this driver was built without MPI; install it and build again");
}
Team::~Team() = default;
void Team::abort() const {}
void Team::exchange(Edge /*lower*/, Edge /*upper*/, std::size_t /*bytes*/,
                    bool /*periodic*/) const {}
void Team::maximise(double* /*values*/, int /*count*/) const {}
std::int64_t Team::sum(std::int64_t value) const {
  return value;
}
void Team::share(int /*owner*/, void* /*data*/, std::size_t /*bytes*/) const {}
void Team::send_to_root(int /*owner*/, std::vector<double>& /*values*/) const {}

#endif

bool Team::divide(int ny) {
  ny_ = ny;
  size_ = std::clamp(ny / ghost_rows, 1, size_);
#ifdef DRIVER_HAS_MPI
  if (mpi_) MPI_Comm_split(MPI_COMM_WORLD, rank_ < size_ ? 0 : 1, rank_, &mpi_->members);
#endif
  return rank_ < size_;
}

Slab Team::slab_of(int rank) const {
  const auto edge = [&](std::int64_t k) { return static_cast<int>(ny_ * k / size_); };
  return {edge(rank), edge(rank + 1) - edge(rank)};
}

void Team::together(const std::function<void()>& work) const {
  std::string error;
  try {
    work();
  } catch (const std::bad_alloc&) {
    error = "the grid is too large for memory; lower --n";
  } catch (const std::exception& exception) {
    error = exception.what();
  }
  double priority = error.empty() ? 0 : size_ - rank_;
  maximise(&priority, 1);
  if (priority == 0) return;
  error.resize(1024);
  share(size_ - static_cast<int>(priority), error.data(), error.size());
  throw SharedError(error.substr(0, error.find('\0')));
}

}  // namespace driver
