# lhlld::c and lhlld::fortran, which are built only on request.

# Without a build type that it knows, CMake does not optimise, and the fluxes would be a hundred
# times slower. The flag goes first, so that an -O among the host's own options still wins.
function(lhlld_optimise target language)
  set(own "${CMAKE_${language}_FLAGS} ${CMAKE_${language}_FLAGS_${config}}")
  if(NOT CMAKE_CONFIGURATION_TYPES AND NOT config STREQUAL DEBUG AND NOT own MATCHES "(^| )[-/]O")
    target_compile_options(${target} BEFORE PRIVATE -O2)
  endif()
endfunction()

add_library(lhlld_c lhlld.cpp)
add_library(lhlld::c ALIAS lhlld_c)
set_target_properties(lhlld_c PROPERTIES EXPORT_NAME c POSITION_INDEPENDENT_CODE ON
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(lhlld_c INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
# A host in C or Fortran does not link the C++ runtime by itself.
set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
target_link_libraries(lhlld_c INTERFACE ${runtime})
set(compiled lhlld_c)

# Unless the flags ask for AVX2 already, the kernels are built for each instruction set, and one is
# chosen at run time. A generator expression may be meant for another language, so it does not count.
function(lhlld_lacks_avx2 result)
  set(${result} OFF PARENT_SCOPE)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" AND NOT MSVC)
    get_directory_property(options COMPILE_OPTIONS)
    string(GENEX_STRIP "${options}" options)
    separate_arguments(own NATIVE_COMMAND "${CMAKE_CXX_FLAGS_${config}}")
    list(APPEND options ${own})
    list(FILTER options INCLUDE REGEX "^-(m|x[A-Zh])")
    file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/lacks_avx2.cpp
      "#if !defined(__x86_64__) || defined(__AVX2__)\n#error\n#endif\nint main() {}\n")
    try_compile(lhlld_lacks_avx2 ${CMAKE_CURRENT_BINARY_DIR} ${CMAKE_CURRENT_BINARY_DIR}/lacks_avx2.cpp
      COMPILE_DEFINITIONS ${options})
    set(${result} ${lhlld_lacks_avx2} PARENT_SCOPE)
  endif()
endfunction()

string(TOUPPER "${CMAKE_BUILD_TYPE}" config)
lhlld_lacks_avx2(dispatches)
if(TARGET lhlld_arch AND NOT LHLLD_BUILD_C AND NOT LHLLD_BUILD_FORTRAN)
  # Only this project's own programs link it, and it is never installed.
  target_link_libraries(lhlld_c PRIVATE lhlld_arch lhlld_warnings)
elseif(dispatches)
  set(avx2_flags -mavx2 -mfma)
  set(avx512_flags -mavx512vl -mavx512dq -mfma)
  foreach(set avx2 avx512)
    add_library(lhlld_c_${set} OBJECT variant.cpp)
    set_target_properties(lhlld_c_${set} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_definitions(lhlld_c_${set} PRIVATE LHLLD_C_VARIANT=kernels_${set})
    target_compile_options(lhlld_c_${set} PRIVATE ${${set}_flags})
    target_sources(lhlld_c PRIVATE $<TARGET_OBJECTS:lhlld_c_${set}>)
    list(APPEND compiled lhlld_c_${set})
  endforeach()
  target_compile_definitions(lhlld_c PRIVATE LHLLD_C_DISPATCH)
endif()
foreach(target ${compiled})
  lhlld_optimise(${target} CXX)
  target_compile_features(${target} PRIVATE cxx_std_17)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" AND NOT MSVC)
    # The first undoes a host's -Ofast, under which each face would need a slow check. The others
    # change no result, and without them one face is solved with branches.
    target_compile_options(${target} PRIVATE -fno-fast-math -fno-math-errno -fno-trapping-math
      $<$<CXX_COMPILER_ID:IntelLLVM>:-no-intel-lib>)  # so that any compiler can link it
  endif()
endforeach()

if(LHLLD_BUILD_FORTRAN OR has_fortran)
  set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
  add_library(lhlld_fortran lhlld.f90)
  add_library(lhlld::fortran ALIAS lhlld_fortran)
  set_target_properties(lhlld_fortran PROPERTIES
    EXPORT_NAME fortran POSITION_INDEPENDENT_CODE ON Fortran_MODULE_DIRECTORY ${modules}
    INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>
    # A host holds the module's derived types, which a minor version may change.
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
  target_include_directories(lhlld_fortran INTERFACE $<BUILD_INTERFACE:${modules}>)
  target_link_libraries(lhlld_fortran PUBLIC lhlld_c)
  lhlld_optimise(lhlld_fortran Fortran)
  target_compile_options(lhlld_fortran PRIVATE $<$<Fortran_COMPILER_ID:GNU>:-fvisibility=default>)
endif()

if(NOT LHLLD_INSTALL AND (LHLLD_BUILD_C OR LHLLD_BUILD_FORTRAN))
  install(TARGETS lhlld_c EXPORT lhlld ${never_installed})
  if(LHLLD_BUILD_FORTRAN)
    install(TARGETS lhlld_fortran EXPORT lhlld ${never_installed})
  endif()
elseif(LHLLD_BUILD_C OR LHLLD_BUILD_FORTRAN)
  install(TARGETS lhlld_c EXPORT lhlld INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  list(TRANSFORM runtime PREPEND -l)
  list(JOIN runtime " " runtime)
  lhlld_pkg_config(lhlld "Cflags: -I\${includedir}\nLibs: -L\${libdir} -llhlld_c ${runtime}")
endif()
if(LHLLD_INSTALL AND LHLLD_BUILD_FORTRAN)
  set(module_dir ${CMAKE_INSTALL_LIBDIR}/lhlld)
  install(TARGETS lhlld_fortran EXPORT lhlld INCLUDES DESTINATION ${module_dir})
  install(DIRECTORY ${modules}/ DESTINATION ${module_dir})
  lhlld_pkg_config(lhlld-fortran
    "Requires: lhlld\nCflags: -I\${libdir}/lhlld\nLibs: -L\${libdir} -llhlld_fortran")
endif()
