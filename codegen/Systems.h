// The systems that duckc makes executables for. Each is one row here, and a folder of
// runtime/system/.
#pragma once

#include <array>
#include <string_view>

namespace duck::codegen {

struct System {
  /// As --target has it.
  std::string_view name;
  /// LLVM's name for it. This chooses the object format and how calls pass their arguments.
  std::string_view triple;
  std::string_view executableExtension;
  std::string_view objectExtension;
  std::string_view runtimeExtension;
  /// The output's path is joined to the last word.
  std::string_view linkerCommand;
};

/// The first is the default.
inline constexpr std::array<System, 2> systems = {{
    {"linux", "x86_64-unknown-linux-musl", "", ".o", ".o",
     "ld.lld -static --gc-sections --threads=1 -znorelro --no-mmap-output-file --output="},
    // The symbols stay, since duckc knows its executables by them. There is no date in the file.
    {"windows", "x86_64-w64-windows-gnu", ".exe", ".obj", ".lib",
     "lld-link -lldmingw -lldignoreenv -subsystem:console -entry:duck_start -opt:ref,noicf "
     "-debug:dwarf -build-id:no -timestamp:0 -threads:1 -out:"},
}};

} // namespace duck::codegen
