# A host whose toolchain is absent is skipped. cuda.cu needs only nvcc, and the tests compile it.

add_executable(host-plain plain.cpp)
target_link_libraries(host-plain PRIVATE lhlld::lhlld lhlld_warnings)

add_executable(host-dual-energy dual_energy.cpp)
target_link_libraries(host-dual-energy PRIVATE lhlld::lhlld lhlld_warnings)

add_executable(host-c host.c)
target_link_libraries(host-c PRIVATE lhlld::c lhlld_warnings)

if(TARGET lhlld::fortran)
  add_executable(host-fortran host.f90)
  target_link_libraries(host-fortran PRIVATE lhlld::fortran)
else()
  message(STATUS "Skipping the Fortran host: no Fortran compiler")
endif()

find_package(Eigen3 3.3 QUIET NO_MODULE)
if(TARGET Eigen3::Eigen)
  add_executable(host-implicit implicit.cpp)
  target_link_libraries(host-implicit PRIVATE lhlld::lhlld lhlld_warnings Eigen3::Eigen)
  target_compile_options(host-implicit PRIVATE $<$<CONFIG:Release>:-O1>)  # it compiles slowly
else()
  message(STATUS "Skipping the implicit host: Eigen was not found")
endif()

if(TARGET lhlld_kokkos)
  add_executable(host-kokkos kokkos.cpp)
  target_link_libraries(host-kokkos PRIVATE lhlld::lhlld lhlld_warnings lhlld_kokkos)
else()
  message(STATUS "Skipping the Kokkos host: Kokkos was not found")
endif()
