# Defines boxicity::boxicity (shared) and boxicity::static, for the installed package and for a build from source alike.
function(boxicity_add_targets shared import_library static includes)
  set(system_libraries "")
  set(drop_unused "")
  if(WIN32)
    set(system_libraries ws2_32 userenv ntdll dbghelp)
  elseif(NOT APPLE)
    set(system_libraries util rt pthread m dl)
  endif()
  # The static library is one object, so only the linker can leave out what a program does not call.
  if(APPLE)
    set(drop_unused LINKER:-dead_strip)
  elseif(NOT MSVC)
    set(drop_unused LINKER:--gc-sections)
  endif()

  add_library(boxicity::boxicity SHARED IMPORTED ${ARGN})
  set_target_properties(boxicity::boxicity PROPERTIES IMPORTED_LOCATION "${shared}" IMPORTED_IMPLIB "${import_library}")
  if(NOT WIN32 AND NOT APPLE)
    set_target_properties(boxicity::boxicity PROPERTIES IMPORTED_SONAME libboxicity.so.0)
  endif()

  add_library(boxicity::static STATIC IMPORTED ${ARGN})
  set_target_properties(boxicity::static PROPERTIES
    IMPORTED_LOCATION "${static}"
    INTERFACE_LINK_LIBRARIES "${system_libraries}"
    INTERFACE_LINK_OPTIONS "${drop_unused}")

  set_target_properties(boxicity::boxicity boxicity::static PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${includes}"
    INTERFACE_COMPILE_FEATURES cxx_std_17)
endfunction()
