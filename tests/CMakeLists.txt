find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  include(FetchContent)
  FetchContent_Declare(Catch2
    GIT_REPOSITORY https://github.com/catchorg/Catch2.git
    GIT_TAG 182c910b4b63ff587a3440e08f84f70497e49a81)  # v2.13.10
  FetchContent_MakeAvailable(Catch2)
  set(Catch2_VERSION_MAJOR 2)
endif()

add_library(lhlld_test_support INTERFACE)
target_include_directories(lhlld_test_support INTERFACE .)
target_compile_definitions(lhlld_test_support INTERFACE
  LHLLD_CATCH_MAJOR=${Catch2_VERSION_MAJOR} LHLLD_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(lhlld_test_support INTERFACE lhlld::lhlld lhlld_warnings)
target_compile_options(lhlld_test_support INTERFACE $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-psabi>)
if(Catch2_VERSION_MAJOR GREATER_EQUAL 3)
  target_link_libraries(lhlld_test_support INTERFACE Catch2::Catch2WithMain)
else()
  add_library(lhlld_catch_main STATIC support/main.cpp)
  target_compile_options(lhlld_catch_main PRIVATE -O0 -fno-sanitize=all)
  target_link_libraries(lhlld_catch_main PUBLIC Catch2::Catch2)
  target_link_libraries(lhlld_test_support INTERFACE lhlld_catch_main)
endif()

# `tests/run` builds this target, and runs the tests that are labelled quick.
add_custom_target(quick-tests)
function(lhlld_is_quick test)
  set_tests_properties(${test} PROPERTIES LABELS quick)
  add_dependencies(quick-tests ${ARGN})
endfunction()

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*_test.cpp)
add_executable(unit-tests ${unit_sources})
target_link_libraries(unit-tests PRIVATE lhlld_test_support lhlld_arch)
add_test(NAME unit COMMAND unit-tests)
lhlld_is_quick(unit unit-tests)
add_test(NAME positivity COMMAND unit-tests [positivity])
lhlld_is_quick(positivity unit-tests)

# They make every call of every solver, which would take minutes to optimise.
add_executable(output-tests outputs/bad_input_test.cpp outputs/every_output_test.cpp)
target_link_libraries(output-tests PRIVATE lhlld_test_support lhlld_arch)
target_compile_options(output-tests PRIVATE -O0 -DLHLLD_NO_FORCED_INLINE)
add_test(NAME outputs COMMAND output-tests)
lhlld_is_quick(outputs output-tests)

file(GLOB c_sources CONFIGURE_DEPENDS c/*_test.cpp)
add_executable(c-tests ${c_sources})
target_link_libraries(c-tests PRIVATE lhlld_test_support lhlld_arch lhlld_c)
find_package(Threads REQUIRED)
target_link_libraries(c-tests PRIVATE Threads::Threads)
if(TARGET lhlld_fortran)
  target_sources(c-tests PRIVATE c/every_output.f90 c/meshes.f90)
  target_link_libraries(c-tests PRIVATE lhlld_fortran)
  target_compile_definitions(c-tests PRIVATE TESTS_HAVE_FORTRAN)
endif()
add_test(NAME c COMMAND c-tests)
add_executable(c-bad-input c/bad_input.c)
target_link_libraries(c-bad-input PRIVATE lhlld_c lhlld_warnings)
add_test(NAME c-bad-input COMMAND c-bad-input)

# What `tests/run gpu` runs on a device.
add_executable(gpu-checks gpu/checks.cpp)
target_include_directories(gpu-checks PRIVATE .)
target_compile_definitions(gpu-checks PRIVATE LHLLD_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_compile_options(gpu-checks PRIVATE -O1)
target_link_libraries(gpu-checks PRIVATE lhlld lhlld_arch lhlld_warnings)
add_test(NAME gpu-checks-on-the-cpu COMMAND gpu-checks)

file(GLOB number_sources CONFIGURE_DEPENDS numbers/*_test.cpp)
add_executable(number-tests ${number_sources})
target_link_libraries(number-tests PRIVATE lhlld_test_support)
find_package(Eigen3 3.3 QUIET NO_MODULE)
if(TARGET Eigen3::Eigen)
  target_link_libraries(number-tests PRIVATE Eigen3::Eigen)
endif()
# As the manual advises for such types. The implicit host has one with forced inlining.
target_compile_options(number-tests PRIVATE -O0 -DLHLLD_NO_FORCED_INLINE)
add_test(NAME numbers COMMAND number-tests)

# The property tests are compiled once, and linked with the solvers built under each set of flags.
file(GLOB property_sources CONFIGURE_DEPENDS properties/*_test.cpp)
add_library(lhlld_properties OBJECT ${property_sources})
target_link_libraries(lhlld_properties PUBLIC lhlld_test_support)
# Both save more time in compiling than they cost in running.
foreach(target unit-tests c-tests lhlld_properties)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()

function(lhlld_add_properties variant)
  add_executable(properties-${variant} support/subjects.cpp)
  target_link_libraries(properties-${variant} PRIVATE lhlld_properties)
  target_compile_options(properties-${variant} PRIVATE ${ARGN})
  set(selection "")
  if(-ffast-math IN_LIST ARGN)
    target_link_options(properties-${variant} PRIVATE -ffast-math)
    set(selection "[close]")
  endif()
  add_test(NAME properties-${variant} COMMAND properties-${variant} ${selection})
endfunction()

lhlld_add_properties(native -ffp-contract=fast)
target_link_libraries(properties-native PRIVATE lhlld_arch)
lhlld_is_quick(properties-native properties-native)

add_custom_target(library-tests)
add_dependencies(library-tests unit-tests output-tests c-tests c-bad-input gpu-checks number-tests
  properties-native)

option(LHLLD_TEST_ALL_FLAGS "Also test the solvers under other compiler flags" ON)
if(LHLLD_TEST_ALL_FLAGS)
  lhlld_add_properties(baseline -ffp-contract=off)
  # That one takes the single header, under the name of every header.
  set(single ${CMAKE_CURRENT_BINARY_DIR}/single)
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/*.hpp)
  add_custom_command(OUTPUT ${single}/lhlld/lhlld.hpp DEPENDS ${headers}
    COMMAND ${PROJECT_SOURCE_DIR}/.ci/single-header ${single}/lhlld/lhlld.hpp)
  foreach(header ${headers})
    file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR}/include ${header})
    if(NOT name STREQUAL lhlld/lhlld.hpp)
      file(CONFIGURE OUTPUT ${single}/${name} CONTENT "#include <lhlld/lhlld.hpp>\n")
    endif()
  endforeach()
  target_sources(properties-baseline PRIVATE ${single}/lhlld/lhlld.hpp)
  target_include_directories(properties-baseline BEFORE PRIVATE ${single})
  lhlld_add_properties(fast-math -ffast-math)
  target_link_libraries(properties-fast-math PRIVATE lhlld_arch)
  if(NOT CMAKE_CROSSCOMPILING)
    include(CheckCXXSourceRuns)
    check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"avx2\"); }" LHLLD_HAS_AVX2)
    check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"avx512f\"); }" LHLLD_HAS_AVX512)
  endif()
  if(LHLLD_HAS_AVX2 AND (LHLLD_HAS_AVX512 OR NOT LHLLD_ARCH STREQUAL native))  # else native is this
    lhlld_add_properties(avx2 -mavx2 -mfma -ffp-contract=fast)
  endif()
endif()

add_subdirectory(host)
file(GLOB flow_sources CONFIGURE_DEPENDS flows/*_test.cpp)
add_executable(flow-tests ${flow_sources})
target_link_libraries(flow-tests PRIVATE lhlld_test_support lhlld_test_host)
add_test(NAME flows COMMAND flow-tests)
lhlld_is_quick(flows flow-tests)
add_test(NAME flows-long COMMAND flow-tests [long])

if(NOT TARGET lhlld_driver_core)
  return()
endif()

# These need nothing but the driver's numerics.
foreach(name paper minimal noise outrun)
  add_executable(${name}-tests driver/${name}_test.cpp)
  target_link_libraries(${name}-tests PRIVATE lhlld_test_support lhlld_driver_core)
  target_compile_options(${name}-tests PRIVATE $<$<CONFIG:Release>:-O1>)
  add_test(NAME ${name} COMMAND ${name}-tests)
endforeach()
lhlld_is_quick(paper paper-tests)

# The first python3 on PATH may not be the one that has the modules.
foreach(python $ENV{PYTHON} python3 /usr/bin/python3)
  execute_process(COMMAND ${python} -c "import h5py, matplotlib, numpy, pytest, scipy"
    RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
  if(status EQUAL 0)
    set(LHLLD_PYTHON ${python})
    break()
  endif()
endforeach()
if(NOT LHLLD_PYTHON OR NOT TARGET lhlld-driver)
  message(WARNING "Skipping the tests of the driver, hosts and packaging: they need the driver, "
                  "and Python with h5py, matplotlib, numpy, pytest and scipy. tests/run installs them.")
  return()
endif()

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
  driver/test_*.py flows/test_*.py packaging/test_*.py)
foreach(script ${scripts})
  string(REGEX REPLACE "/test_(.*)\\.py" "-\\1" name ${script})
  add_test(NAME ${name}
    COMMAND ${LHLLD_PYTHON} -B -m pytest -q -rs -p no:cacheprovider ${script}
            --build-dir=${PROJECT_BINARY_DIR} --mpiexec=$<TARGET_PROPERTY:lhlld-driver,LHLLD_MPIEXEC>
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()
foreach(name errors folders scripts snapshots)
  lhlld_is_quick(driver-${name} lhlld-driver)
endforeach()
lhlld_is_quick(flows-tubes lhlld-tube)
# The longest start first, so that the cores finish together.
set_tests_properties(paper flows flows-long driver-khi driver-shocks driver-standard_problems
  packaging-packaging packaging-headers packaging-releases PROPERTIES COST 100)
