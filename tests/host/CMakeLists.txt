add_library(lhlld_test_host STATIC host.cpp random_flows.cpp reconstruction.cpp riemann.cpp trials.cpp)
target_include_directories(lhlld_test_host PUBLIC ..)
target_link_libraries(lhlld_test_host PUBLIC lhlld::lhlld PRIVATE lhlld_fast lhlld_warnings)
