#include "snapshot.hpp"

#include <cerrno>
#include <cmath>
#include <cstring>
#include <optional>

#include "hdf5.hpp"
#include "reports.hpp"

namespace driver {
namespace {

using hdf5::Handle;
using hdf5::Shape;

constexpr std::int64_t format_version = 1;
constexpr const char* own_group = "/lhlld";
constexpr const char* state_name = "/lhlld/state";
constexpr const char* time_name = "/VTKHDF/FieldData/TimeValue";
constexpr const char* history_name = "/lhlld/history";

/// Each is `components` consecutive primitives, from `first` on.
struct CellArray {
  const char* name;
  int first, components;
};
constexpr std::array<CellArray, 4> cell_arrays{{{"/VTKHDF/CellData/density", 0, 1},
                                                {"/VTKHDF/CellData/velocity", 1, 3},
                                                {"/VTKHDF/CellData/magnetic_field", 4, 3},
                                                {"/VTKHDF/CellData/pressure", 7, 1}}};

/// The state has one more row and column than the grid, for the last faces.
Shape state_shape(const Grid& grid) {
  return {grid.ny + hsize_t{1}, kVariables, grid.nx + hsize_t{1}};
}

/// Rows that travel and are written together: about a megabyte.
int block_rows(const Grid& grid) {
  return std::clamp(16384 / grid.nx, 1, grid.ny);
}

void create_image(hid_t file, const Grid& grid, double time) {
  const Handle image = hdf5::create_group(file, "VTKHDF");
  hdf5::write_attribute<std::int64_t>(image, "Version", {1, 0});
  hdf5::write_text_attribute(image, "Type", "ImageData");
  hdf5::write_attribute<std::int64_t>(image, "WholeExtent", {0, grid.nx, 0, grid.ny, 0, 1});
  hdf5::write_attribute<double>(image, "Origin", {grid.x(0), grid.y(0), 0});
  hdf5::write_attribute<double>(image, "Spacing", {grid.dx, grid.dx, grid.dx});
  hdf5::write_attribute<double>(image, "Direction", {1, 0, 0, 0, 1, 0, 0, 0, 1});
  hdf5::create_group(image, "CellData");
  for (const CellArray& array : cell_arrays) {
    Shape shape{1, static_cast<hsize_t>(grid.ny), static_cast<hsize_t>(grid.nx)};
    if (array.components > 1) shape.push_back(array.components);
    hdf5::create_dataset(file, array.name, shape);
  }
  hdf5::create_group(image, "FieldData");
  hdf5::create_dataset(file, time_name, {1});
  hdf5::transfer_rows(H5Dwrite, file, time_name, 0, 0, 1, &time);
  hdf5::write_attribute<double>(hdf5::create_group(file, own_group), "time", {time});
}

void create_restart(hid_t file, const Grid& grid, const Options& options, std::int64_t run_id,
                    const Clock& clock, const History& history) {
  const Handle own(H5Gopen2(file, own_group, H5P_DEFAULT));
  hdf5::write_attribute<std::int64_t>(own, "format_version", {format_version});
  hdf5::write_text_attribute(own, "options", physics_to_json(options.physics));
  hdf5::write_attribute<double>(own, "snapshot_every", {options.snapshot_every});
  hdf5::write_attribute<std::int64_t>(own, "run_id", {run_id});
  hdf5::write_attribute<double>(own, "state_time", {clock.time});
  hdf5::write_attribute<std::int64_t>(own, "steps", {clock.steps});
  hdf5::write_attribute<std::int64_t>(own, "fallback_cells", {clock.fallback_cells});
  Shape chunk = state_shape(grid);
  chunk[0] = block_rows(grid);
  hdf5::create_dataset(file, state_name, state_shape(grid), chunk);

  const auto samples = static_cast<hsize_t>(std::count_if(
      history.begin(), history.end(), [&](const Sample& s) { return s[kTime] <= clock.time; }));
  hdf5::create_dataset(file, history_name, {samples, kColumns},
                       {std::min<hsize_t>(samples, 4096), kColumns});
  hdf5::transfer_rows(H5Dwrite, file, history_name, 0, 0, samples, history.data());
}

void append_state(const Grid& grid, Row row, std::vector<double>& values) {
  for (int n = 0; n < kVariables; ++n) {
    values.insert(values.end(), row[n], row[n] + grid.nx);
    values.push_back(n == kBx ? row[n][grid.nx] : 0);
  }
}

/// `cells` is room for the row's primitives.
void append_cells(const Setup& setup, const Fields& fields, int j, const CellArray& array,
                  Row cells, std::vector<double>& values) {
  to_primitives(setup.grid, lhlld::IdealGas{setup.gamma}, fields[j], fields[j + 1][kBy], cells);
  for (int i = 0; i < setup.grid.nx; ++i) {
    for (int k = 0; k < array.components; ++k) values.push_back(cells[array.first + k][i]);
  }
}

/// Runs `read` on a snapshot that this release understands, and puts any failure into plain words.
template <class Read>
auto reading(const Path& path, const Read& read) {
  const auto refusal = [&](const std::string& reason) {
    return std::runtime_error("cannot restart from " + path.string() + ": " + reason);
  };
  hdf5::prepare();
  if (!std::filesystem::is_regular_file(path)) throw refusal("there is no such file");
  if (H5Fis_hdf5(path.c_str()) <= 0) throw refusal("it is not an HDF5 file, or cannot be read");
  try {
    const Handle file(H5Fopen(path.c_str(), H5F_ACC_RDONLY, H5P_DEFAULT));
    if (hdf5::check(H5Lexists(file, own_group, H5P_DEFAULT)) == 0)
      throw refusal("it is not a snapshot of this driver");
    const auto version = hdf5::read_attribute<std::int64_t>(file, own_group, "format_version");
    if (version != format_version) {
      throw refusal("its format version is " + std::to_string(version) +
                    ", and this release reads " + std::to_string(format_version));
    }
    return read(file);
  } catch (const hdf5::Error&) {
    throw refusal("it is truncated or damaged");
  }
}

}  // namespace

void write_snapshot(const Team& team, const Path& file, const Options& options, std::int64_t run_id,
                    const Setup& setup, const Moment& shown, const Moment& resumed,
                    const History& history) {
  const Grid& grid = setup.grid;
  std::optional<Draft> draft;
  std::optional<Handle> output;
  const auto write = [&](const auto& work) {
    team.on_root([&] {
      try {
        errno = 0;
        work();
      } catch (const hdf5::Error&) {
        throw std::runtime_error("cannot write " + file.string() + ": " +
                                 (errno != 0 ? std::strerror(errno) : "HDF5 failed"));
      }
    });
  };
  // The root writes everything, one block of rows at a time.
  const auto write_rows = [&](const char* name, int axis, int rows, int row_size,
                              const auto& append_row) {
    for (int owner = 0; owner < team.size(); ++owner) {
      const Slab slab = team.slab_of(owner);
      const int end = owner + 1 == team.size() ? rows - slab.first : slab.rows;
      for (int first = 0; first < end; first += block_rows(grid)) {
        const int count = std::min(block_rows(grid), end - first);
        std::vector<double> values;
        for (int j = first; j < first + count && owner == team.rank(); ++j) append_row(j, values);
        values.resize(static_cast<std::size_t>(count) * row_size);
        team.send_to_root(owner, values);
        write([&] {
          hdf5::transfer_rows(H5Dwrite, *output, name, axis, slab.first + first, count,
                              values.data());
        });
      }
    }
  };

  write([&] {
    hdf5::prepare();
    output.emplace(hdf5::create_file(draft.emplace(file).path()));
    create_image(*output, grid, shown.clock.time);
    create_restart(*output, grid, options, run_id, resumed.clock, history);
  });
  const Lines lines(kVariables, grid.nx);
  const Row cells{lines[0], lines.pitch()};
  for (const CellArray& array : cell_arrays) {
    write_rows(array.name, 1, grid.ny, grid.nx * array.components, [&](int j, auto& values) {
      append_cells(setup, shown.fields, j, array, cells, values);
    });
  }
  write_rows(state_name, 0, grid.ny + 1, kVariables * (grid.nx + 1),
             [&](int j, auto& values) { append_state(grid, resumed.fields[j], values); });
  write([&] {
    output->close();
    draft->commit();
  });
}

// Each chunk of data has a checksum, but HDF5's index of the chunks has none. A chunk that the
// index has lost reads as zeros, and no true mass or density is 0.

Stored read_stored(const Path& file) {
  return reading(file, [](hid_t input) {
    const auto physics = physics_from_json(hdf5::read_text_attribute(input, own_group, "options"));
    const Shape samples = hdf5::shape_of(input, history_name);
    if (!physics || samples.size() != 2 || samples[0] == 0 || samples[1] != kColumns)
      throw hdf5::Error();
    Stored stored{*physics,
                  hdf5::read_attribute_or<double>(input, own_group, "snapshot_every", 0),
                  hdf5::read_attribute_or<std::int64_t>(input, own_group, "run_id", 0),
                  hdf5::read_attribute<double>(input, own_group, "time"),
                  {hdf5::read_attribute<double>(input, own_group, "state_time"),
                   hdf5::read_attribute<std::int64_t>(input, own_group, "steps"),
                   hdf5::read_attribute<std::int64_t>(input, own_group, "fallback_cells")},
                  History(samples[0])};
    hdf5::transfer_rows(H5Dread, input, history_name, 0, 0, samples[0], stored.history.data());
    const auto has_mass = [](const Sample& sample) { return sample[kMass] > 0; };
    if (!std::isfinite(stored.clock.time) ||
        !std::all_of(stored.history.begin(), stored.history.end(), has_mass)) {
      throw hdf5::Error();
    }
    return stored;
  });
}

void read_fields(const Path& file, const Grid& grid, Slab slab, const Fields& fields) {
  reading(file, [&](hid_t input) {
    if (hdf5::shape_of(input, state_name) != state_shape(grid)) throw hdf5::Error();
    const std::size_t width = grid.nx + 1;
    std::vector<double> values(block_rows(grid) * width * kVariables);
    for (int first = 0; first <= slab.rows; first += block_rows(grid)) {
      const int count = std::min(block_rows(grid), slab.rows + 1 - first);
      hdf5::transfer_rows(H5Dread, input, state_name, 0, slab.first + first, count, values.data());
      for (int line = 0; line < count * kVariables; ++line) {
        if (line % kVariables == kRho && !(values[line * width] > 0)) throw hdf5::Error();
        std::copy_n(&values[line * width], width,
                    fields[first + line / kVariables][line % kVariables]);
      }
    }
  });
}

}  // namespace driver
