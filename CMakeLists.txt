# For FetchContent and add_subdirectory. It builds the library with cargo, and defines the targets of the installed package.
cmake_minimum_required(VERSION 3.16)

file(READ Cargo.toml manifest)
string(REGEX MATCH "\nrust-version = \"([0-9.]+)\"" found "${manifest}")
set(oldest_rust ${CMAKE_MATCH_1})
string(REGEX MATCH "\nversion = \"([0-9.]+)\"" found "${manifest}")
project(boxicity VERSION ${CMAKE_MATCH_1} LANGUAGES NONE)

find_program(BOXICITY_CARGO cargo PATHS "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin")
if(NOT BOXICITY_CARGO)
  message(FATAL_ERROR "boxicity needs cargo, from Rust ${oldest_rust} or later. Install it from https://rustup.rs.")
endif()
execute_process(COMMAND "${BOXICITY_CARGO}" --version OUTPUT_VARIABLE cargo_says)
if(NOT cargo_says MATCHES "^cargo ([0-9.]+)" OR CMAKE_MATCH_1 VERSION_LESS oldest_rust)
  message(FATAL_ERROR "boxicity needs cargo, from Rust ${oldest_rust} or later, but ${BOXICITY_CARGO} says: ${cargo_says}")
endif()

# These would otherwise be inherited from the project that includes this one.
unset(for_target)
unset(import_library)
unset(binutils)
unset(finish)

set(BOXICITY_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds boxicity")
set(BOXICITY_RUST_TARGET "" CACHE STRING "The target that cargo builds for, such as aarch64-unknown-linux-gnu")
if(BOXICITY_RUST_TARGET)
  set(for_target --target ${BOXICITY_RUST_TARGET})
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "To cross-compile boxicity, set BOXICITY_RUST_TARGET to Rust's name for the target.")
endif()
get_filename_component(built "${BOXICITY_TARGET_DIR}/${BOXICITY_RUST_TARGET}/release" ABSOLUTE)

if(MSVC)
  set(shared "${built}/boxicity.dll")
  set(import_library "${built}/boxicity.dll.lib")
  set(static "${built}/boxicity.lib")
elseif(WIN32)
  set(shared "${built}/boxicity.dll")
  set(import_library "${built}/libboxicity.dll.a")
  set(static "${built}/libboxicity.a")
elseif(APPLE)
  set(shared "${built}/libboxicity.dylib")
  set(static "${built}/libboxicity.a")
else()
  set(shared "${PROJECT_BINARY_DIR}/libboxicity.so.0")
  set(static "${PROJECT_BINARY_DIR}/libboxicity.a")
  if(CMAKE_CROSSCOMPILING)
    string(REGEX REPLACE "objcopy$" "" binutils "${CMAKE_OBJCOPY}")
  endif()
  set(finish
    COMMAND "${CMAKE_COMMAND}" -E copy "${built}/libboxicity.so" "${shared}"
    COMMAND sh packaging/seal-archive "${built}/libboxicity.a" "${static}" ${binutils})
endif()
set(outputs "${shared}" "${static}" ${import_library})

file(GLOB_RECURSE sources src/*.rs)
add_custom_command(OUTPUT ${outputs}
  COMMAND "${BOXICITY_CARGO}" build --release --locked --lib --no-default-features --target-dir "${BOXICITY_TARGET_DIR}" ${for_target}
  ${finish}
  DEPENDS Cargo.toml Cargo.lock build.rs ${sources}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building boxicity with cargo"
  USES_TERMINAL VERBATIM)
add_custom_target(boxicity_build ALL DEPENDS ${outputs})

include(packaging/boxicity-targets.cmake)
boxicity_add_targets("${shared}" "${import_library}" "${static}" "${PROJECT_SOURCE_DIR}/include;${PROJECT_SOURCE_DIR}/bindings/cpp" GLOBAL)
add_dependencies(boxicity::boxicity boxicity_build)
add_dependencies(boxicity::static boxicity_build)
