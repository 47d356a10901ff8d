find_package(OpenMP COMPONENTS CXX)

# The numerics and the problems, which the benchmarks use too.
add_library(lhlld_driver_core STATIC
  numerics/cells.cpp numerics/characteristic.cpp
  numerics/positivity.cpp numerics/riemann.cpp numerics/stepper.cpp numerics/sweep.cpp
  problems/problem.cpp)
target_include_directories(lhlld_driver_core PUBLIC .)
target_link_libraries(lhlld_driver_core PUBLIC lhlld::lhlld lhlld_fast lhlld_warnings)
if(OpenMP_CXX_FOUND)
  target_link_libraries(lhlld_driver_core PUBLIC OpenMP::OpenMP_CXX)
endif()

find_package(CLI11 QUIET)
find_package(nlohmann_json QUIET)
find_package(HDF5 QUIET COMPONENTS C)
if(NOT (CLI11_FOUND AND nlohmann_json_FOUND AND HDF5_FOUND))
  message(WARNING "Skipping the driver: it needs CLI11, nlohmann-json and HDF5. "
                  "examples/run installs them.")
  return()
endif()

add_executable(lhlld-driver
  main.cpp diagnostics.cpp options.cpp run.cpp signals.cpp
  io/files.cpp io/folder.cpp io/reports.cpp io/snapshot.cpp)
set_target_properties(lhlld-driver PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(lhlld-driver PRIVATE
  lhlld_driver_core CLI11::CLI11 nlohmann_json::nlohmann_json HDF5::HDF5)
# These compile slowly and take no part in a step.
set_source_files_properties(options.cpp io/reports.cpp PROPERTIES COMPILE_OPTIONS -O0)

# Only this file changes when MPI appears.
add_library(lhlld_driver_team OBJECT team.cpp)
target_link_libraries(lhlld_driver_team PRIVATE lhlld_driver_core)
target_link_libraries(lhlld-driver PRIVATE lhlld_driver_team)
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_CXX_FOUND)
  target_link_libraries(lhlld_driver_team PRIVATE MPI::MPI_CXX)
  target_compile_definitions(lhlld_driver_team PRIVATE DRIVER_HAS_MPI)
  set_target_properties(lhlld-driver PROPERTIES LHLLD_MPIEXEC ${MPIEXEC_EXECUTABLE})
endif()
