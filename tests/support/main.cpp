// Catch2 version 2 is a single header, compiled here.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
