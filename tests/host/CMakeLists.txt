add_library(lhlld_test_host STATIC host.cpp meshes.cpp polar.cpp positivity.cpp random_flows.cpp
  reacting.cpp reconstruction.cpp riemann.cpp trials.cpp turbulence.cpp)
target_include_directories(lhlld_test_host PUBLIC ..)
target_link_libraries(lhlld_test_host PUBLIC lhlld::lhlld PRIVATE lhlld_fast lhlld_warnings)

add_executable(lhlld-tube tube.cpp)
target_link_libraries(lhlld-tube PRIVATE lhlld_test_host lhlld_warnings)
set_target_properties(lhlld-tube PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
