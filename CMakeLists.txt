cmake_minimum_required(VERSION 3.21)

file(STRINGS include/lhlld/version.hpp version REGEX "VERSION_(MAJOR|MINOR|PATCH) [0-9]+$")
string(REGEX MATCHALL "[0-9]+" version "${version}")
list(JOIN version . version)
project(lhlld VERSION ${version} DESCRIPTION "Numerical fluxes for ideal MHD" LANGUAGES CXX)

option(LHLLD_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(LHLLD_BUILD_EXAMPLES "Build the driver and the example hosts" ${PROJECT_IS_TOP_LEVEL})
option(LHLLD_BUILD_BENCH "Build the benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(LHLLD_BUILD_C "Build lhlld::c, the C interface" OFF)
option(LHLLD_BUILD_FORTRAN "Build lhlld::fortran, and lhlld::c under it" OFF)
option(LHLLD_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

add_library(lhlld INTERFACE)
add_library(lhlld::lhlld ALIAS lhlld)
target_compile_features(lhlld INTERFACE cxx_std_17)
target_include_directories(lhlld INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

if(LHLLD_INSTALL)
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/lhlld)
  install(DIRECTORY include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
    PATTERN CMakeLists.txt EXCLUDE)
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
  install(TARGETS lhlld EXPORT lhlld INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT lhlld NAMESPACE lhlld:: FILE lhlldConfig.cmake DESTINATION ${package_dir})
  write_basic_package_version_file(lhlldConfigVersion.cmake
    COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
  install(FILES ${PROJECT_BINARY_DIR}/lhlldConfigVersion.cmake DESTINATION ${package_dir})

  # A path from the .pc file's own folder keeps the package relocatable.
  file(RELATIVE_PATH headers
    ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  file(WRITE ${PROJECT_BINARY_DIR}/lhlld.pc
    "includedir=\${pcfiledir}/${headers}\n\nName: lhlld\nDescription: ${PROJECT_DESCRIPTION}\n"
    "Version: ${PROJECT_VERSION}\nCflags: -I\${includedir}\n")
  install(FILES ${PROJECT_BINARY_DIR}/lhlld.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
endif()

if(LHLLD_BUILD_FORTRAN)
  enable_language(Fortran)
endif()
if(NOT (LHLLD_BUILD_TESTS OR LHLLD_BUILD_EXAMPLES OR LHLLD_BUILD_BENCH))
  if(LHLLD_BUILD_C OR LHLLD_BUILD_FORTRAN)
    add_subdirectory(include/lhlld/c c)
  endif()
  return()
endif()

# The rest is for this project's own programs. None of it reaches a host.
enable_language(C)
include(CheckLanguage)
if(NOT CMAKE_CROSSCOMPILING)
  if(NOT CMAKE_Fortran_COMPILER)
    unset(CMAKE_Fortran_COMPILER CACHE)  # it may have been installed since
  endif()
  check_language(Fortran)
endif()
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(LHLLD_ARCH native CACHE STRING "The -march of the examples, tests and benchmarks")

add_library(lhlld_warnings INTERFACE)
target_compile_options(lhlld_warnings INTERFACE $<$<COMPILE_LANGUAGE:C,CXX>:-Wall -Wextra -Wshadow>)

include(CheckCXXCompilerFlag)
function(lhlld_add_supported_flags target)
  foreach(flag ${ARGN})
    string(MAKE_C_IDENTIFIER "LHLLD_HAS${flag}" supported)
    check_cxx_compiler_flag(${flag} ${supported})
    if(${supported})
      target_compile_options(${target} INTERFACE $<$<COMPILE_LANGUAGE:CXX>:${flag}>)
    endif()
  endforeach()
endfunction()

add_library(lhlld_arch INTERFACE)
lhlld_add_supported_flags(lhlld_arch -march=${LHLLD_ARCH})

# What `omp simd` loops need in order to vectorise. Unlike -ffast-math, it reorders no sum.
add_library(lhlld_fast INTERFACE)
target_link_libraries(lhlld_fast INTERFACE lhlld_arch)
lhlld_add_supported_flags(lhlld_fast
  -fopenmp-simd -fno-math-errno -fno-trapping-math -ffp-contract=fast -mprefer-vector-width=512)

add_subdirectory(include/lhlld/c c)
if(LHLLD_BUILD_TESTS)
  enable_testing()
endif()
if(LHLLD_BUILD_EXAMPLES)
  add_executable(minimal examples/minimal.cpp)
  target_link_libraries(minimal PRIVATE lhlld lhlld_arch lhlld_warnings)
  add_subdirectory(examples/driver)
  add_subdirectory(examples/hosts)
endif()
if(LHLLD_BUILD_TESTS)
  add_subdirectory(tests)
endif()
if(LHLLD_BUILD_BENCH)
  add_subdirectory(bench)
endif()
