# Compiles data files into a target: cmscheck_embed(TARGET FUNCTION FOLDER PATTERN...) defines FUNCTION of
# common/support/embedded.hpp. Run as a script, this file writes that source.
if(CMAKE_SCRIPT_MODE_FILE)
  file(STRINGS "${LIST}" files)
  set(assembly "")
  set(declarations "")
  set(entries "")
  set(count 0)
  foreach(file IN LISTS files)
    math(EXPR count "${count} + 1")
    set(symbol "cmscheck_${FUNCTION}_${count}")
    file(SIZE "${FOLDER}/${file}" size)
    file(SHA1 "${FOLDER}/${file}" hash) # so that a compiler cache sees a change of content
    string(APPEND assembly "    \".ident \\\"${hash}\\\"\\n${symbol}: .incbin \\\"${FOLDER}/${file}\\\"\\n\"\n")
    string(APPEND declarations "extern \"C\" __attribute__((visibility(\"hidden\"))) const char ${symbol}[];\n")
    string(APPEND entries "      {\"${file}\", {${symbol}, ${size}}},\n")
  endforeach()
  file(WRITE "${OUTPUT}" "#include \"common/support/embedded.hpp\"
asm(\".pushsection .rodata\\n\"\n${assembly}    \".popsection\\n\");
${declarations}
const cmscheck::EmbeddedFiles& cmscheck::${FUNCTION}() {
  static const EmbeddedFiles files = {\n${entries}  };
  return files;
}
")
  return()
endif()

function(cmscheck_embed target function folder)
  list(TRANSFORM ARGN PREPEND "${folder}/" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${folder}" ${patterns})
  list(TRANSFORM files PREPEND "${folder}/" OUTPUT_VARIABLE paths)
  list(JOIN files "\n" listing)
  set(stem "${CMAKE_CURRENT_BINARY_DIR}/${function}")
  file(CONFIGURE OUTPUT "${stem}.txt" CONTENT "${listing}\n")
  add_custom_command(
    OUTPUT "${stem}.cpp"
    COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DFOLDER=${folder}" "-DLIST=${stem}.txt"
            "-DOUTPUT=${stem}.cpp" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    DEPENDS ${paths} "${stem}.txt" "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    VERBATIM)
  target_sources(${target} PRIVATE "${stem}.cpp")
endfunction()
